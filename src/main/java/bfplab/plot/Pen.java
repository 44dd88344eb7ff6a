package bfplab.plot;

import java.util.List;

/**
 * How a layer is drawn.
 *
 * @param weight the line's width, as a multiple of the usual
 */
public record Pen(Ink ink, Dash dash, double weight) {
    /** Lengths of stroke and gap, in line widths. */
    public enum Dash {
        SOLID,
        DASHED,
        DASH_DOT,
        DOTTED;

        public double[] pattern() {
            return switch (this) {
                case SOLID -> new double[0];
                case DASHED -> new double[] {4, 1.8};
                case DASH_DOT -> new double[] {5, 1.5, 1, 1.5};
                case DOTTED -> new double[] {1, 1.5};
            };
        }
    }

    public static Pen solid(Ink ink) {
        return new Pen(ink, Dash.SOLID, 1);
    }

    /** The pen of a firm or a variable: the same in every chart, and told from its neighbours in grey too. */
    public static Pen ofVariable(int index) {
        List<Dash> dashes = List.of(Dash.values());
        return new Pen(Ink.series(index), dashes.get(index % dashes.size()), 1);
    }

    /** The pen of a pinned run. */
    public static Pen ofPinned(int slot) {
        List<Dash> dashes = List.of(Dash.DASHED, Dash.DASH_DOT, Dash.DOTTED);
        return new Pen(Ink.series(slot), dashes.get(slot % dashes.size()), 1);
    }

    public Pen weighted(double newWeight) {
        return new Pen(ink, dash, newWeight);
    }

    public Pen dashed(Dash newDash) {
        return new Pen(ink, newDash, weight);
    }
}
