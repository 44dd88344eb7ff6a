package bfplab.plot;

/** The figures that can be exported. */
public enum ChartKind {
    ALL("All four charts"),
    STEP("Outer steps"),
    DELTA("Contraction"),
    PRODUCTION("Production"),
    INNER("Inner steps"),
    GEOMETRY("Geometry"),
    MARKET("Market diagram and profit"),
    DIAGRAM("Market diagram"),
    PROFIT("A firm's profit"),
    COMPARISON("Comparison of runs"),
    SWEEP("Sweep"),
    PROFILE("Performance profile");

    private final String title;

    ChartKind(String title) {
        this.title = title;
    }

    /** Whether it shows a run, and so can be animated. */
    public boolean showsARun() {
        return this != SWEEP && this != PROFILE;
    }

    public boolean needsMarket() {
        return this == MARKET || this == DIAGRAM || this == PROFIT;
    }

    public String title() {
        return title;
    }
}
