package bfplab.plot;

/** The figures that can be exported. */
public enum ChartKind {
    ALL("All four charts"),
    STEP("Outer steps"),
    DELTA("Contraction"),
    PRODUCTION("Production"),
    INNER("Inner steps"),
    GEOMETRY("Geometry"),
    COMPARISON("Comparison of runs"),
    SWEEP("Sweep");

    private final String title;

    ChartKind(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
