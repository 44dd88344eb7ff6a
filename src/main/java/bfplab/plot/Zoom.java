package bfplab.plot;

/** The ranges that a plot's two axes show. */
public record Zoom(Span x, Span y) {
    public boolean suits(Plot plot) {
        return isDrawable(plot.x(), x) && isDrawable(plot.y(), y);
    }

    private static boolean isDrawable(Scale scale, Span span) {
        return span.length() > 1e-12 * Math.abs(span.to())
                && span.length() < 1e300
                && (!scale.isLog() || span.from() > 1e-300);
    }
}
