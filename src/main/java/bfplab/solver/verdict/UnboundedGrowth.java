package bfplab.solver.verdict;

/**
 * Notices a run whose iterates grow by many orders of magnitude while the residual does not fall. A method with long
 * steps does this on a problem that has no solution, and then stalls where rounding hides F.
 */
final class UnboundedGrowth {
    /** The ends of the near and the far stretch of the way, in sizes of the first iterate. F is still accurate on both. */
    private static final double NEAR = 1e5;

    private static final double FAR = 1e11;

    /** The residual has not fallen if its least value far out is above this share of its least value nearby. */
    private static final double UNCHANGED = 0.1;

    private double firstSize;
    private double latestSize;
    private double leastNear = Double.POSITIVE_INFINITY;
    private double leastFar = Double.POSITIVE_INFINITY;

    void observe(double size, double residual) {
        firstSize = firstSize > 0 ? firstSize : size;
        latestSize = size;
        if (size <= NEAR * firstSize) {
            leastNear = Math.min(leastNear, residual);
        } else if (size <= FAR * firstSize) {
            leastFar = Math.min(leastFar, residual);
        }
    }

    boolean hasHappened() {
        return latestSize > FAR * firstSize && Double.isFinite(leastFar) && leastFar > UNCHANGED * leastNear;
    }
}
