package bfplab.ui.market;

import bfplab.experiment.words.Answer;
import bfplab.market.Firms;
import bfplab.market.MarketState;
import bfplab.problem.Box;
import bfplab.problem.Numbers;
import java.util.Comparator;
import java.util.stream.IntStream;

/** A column of the firms' results. */
enum FirmColumn {
    FIRM("Firm"),
    OUTPUT("Output"),
    POSITION("Between its bounds"),
    SHARE("Share"),
    PROFIT("Profit"),
    MARK_UP("Mark-up"),
    GAIN("Gain by deviating"),
    FORCE("F"),
    HOLDER("Held by");

    private final String title;

    FirmColumn(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    /** The number that the column sorts by. A firm with no upper bound is placed against the largest output. */
    double value(MarketState state, int firm) {
        Box box = state.market().set();
        return switch (this) {
            case FIRM -> firm;
            case OUTPUT -> state.output(firm);
            case POSITION ->
                state.output(firm) == box.lower(firm)
                        ? 0
                        : (state.output(firm) - box.lower(firm))
                                / (Double.isFinite(box.upper(firm))
                                        ? box.upper(firm) - box.lower(firm)
                                        : 1.5 * state.largestOutput());
            case SHARE -> state.share(firm);
            case PROFIT -> state.profit(firm);
            case MARK_UP -> state.markUp(firm);
            case GAIN -> state.gainFromDeviating(firm);
            case FORCE -> state.force(firm);
            case HOLDER -> state.output(firm) <= box.lower(firm) ? -1 : state.output(firm) >= box.upper(firm) ? 1 : 0;
        };
    }

    String text(MarketState state, int firm) {
        return switch (this) {
            case FIRM -> state.market().firms().label(firm);
            case POSITION -> "";
            case SHARE, MARK_UP ->
                Double.isFinite(value(state, firm)) ? Numbers.brief(100 * value(state, firm)) + "%" : "undefined";
            case GAIN ->
                Answer.Amount.of(value(state, firm), state.price() * state.output(firm))
                        .rounded(3);
            case FORCE -> Answer.Amount.of(value(state, firm), state.price()).rounded(3);
            case HOLDER -> value(state, firm) == 0 ? "" : value(state, firm) < 0 ? "lower bound" : "upper bound";
            default -> Numbers.rounded(value(state, firm), 5);
        };
    }

    /** The firms' indices in this column's order. */
    int[] order(MarketState state, boolean ascending) {
        Firms firms = state.market().firms();
        if (this == FIRM && ascending && firms.get(0).name().isEmpty()) {
            return IntStream.range(0, firms.size()).toArray();
        }
        double[] keys = IntStream.range(0, firms.size())
                .mapToDouble(firm -> value(state, firm))
                .toArray();
        Comparator<Integer> byValue = Comparator.comparingDouble(firm -> keys[firm]);
        Comparator<Integer> rising = this == FIRM
                ? Comparator.<Integer, String>comparing(firm -> firms.get(firm).name(), String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(byValue)
                : byValue;
        return IntStream.range(0, keys.length)
                .boxed()
                .sorted(ascending ? rising : rising.reversed())
                .mapToInt(firm -> firm)
                .toArray();
    }
}
