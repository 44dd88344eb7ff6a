package bfplab.problem;

/** A non-empty closed convex set, known by its projection. */
public interface ConvexSet {
    int dimension();

    /** Writes the point of the set nearest to x. The two arrays may be the same. */
    void project(double[] x, double[] nearest);

    /** A finite point of the set, central where that has a meaning. */
    default double[] centre() {
        double[] point = new double[dimension()];
        project(point, point);
        return point;
    }

    /** Writes x − P(x − value) to {@code gap}, and returns its norm. */
    default double residual(double[] x, double[] value, double[] gap) {
        Vectors.descend(x, 1, value, gap);
        project(gap, gap);
        Vectors.descend(x, 1, gap, gap);
        return Vectors.norm(gap);
    }
}
