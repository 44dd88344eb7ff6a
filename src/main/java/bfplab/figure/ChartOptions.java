package bfplab.figure;

/**
 * The user's choices for the convergence charts.
 *
 * @param allInnerSteps whether the inner chart shows the whole run, rather than the few iterations that can be told apart
 */
public record ChartOptions(Abscissa abscissa, boolean logAbscissa, boolean allInnerSteps) {
    public static final ChartOptions DEFAULT = new ChartOptions(Abscissa.ITERATIONS, false, false);
}
