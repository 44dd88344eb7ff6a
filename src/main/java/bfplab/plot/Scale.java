package bfplab.plot;

import java.util.Optional;

/** An axis: its label, its kind, and a range if the data are not to set it. */
public record Scale(String label, Kind kind, Optional<Span> fixed) {
    public enum Kind {
        LINEAR,
        /** Linear, with ticks at whole numbers only. */
        WHOLE,
        LOG,
        /** Linear, and not drawn, as for a diagram. */
        BARE
    }

    public Scale(String label, Kind kind) {
        this(label, kind, Optional.empty());
    }

    public Scale showing(Span span) {
        return new Scale(label, kind, Optional.of(span));
    }

    public boolean isLog() {
        return kind == Kind.LOG;
    }

    /** The value on the scale on which equal differences are equal lengths. */
    public double flatten(double value) {
        return isLog() ? Math.log10(value) : value;
    }

    double unflatten(double flat) {
        return isLog() ? Math.pow(10, flat) : flat;
    }

    /** The value at a share of the way along a span. The share may lie outside 0 to 1. */
    public double at(Span span, double share) {
        return unflatten(flatten(span.from()) + share * (flatten(span.to()) - flatten(span.from())));
    }

    public double shareOf(Span span, double value) {
        return (flatten(value) - flatten(span.from())) / (flatten(span.to()) - flatten(span.from()));
    }
}
