package bfplab.problem;

/** The points within a radius of a centre. */
public final class Ball implements ConvexSet {
    private final double[] centre;
    private final double radius;

    public Ball(double[] centre, double radius) {
        this.centre = Require.vector("center", centre, centre.length);
        this.radius = Require.positive("radius", radius);
    }

    public double radius() {
        return radius;
    }

    @Override
    public int dimension() {
        return centre.length;
    }

    @Override
    public void project(double[] x, double[] nearest) {
        if (Vectors.distance(x, centre) <= radius) {
            Vectors.copy(x, nearest);
            return;
        }
        Vectors.descend(x, 1, centre, nearest);
        Vectors.descend(centre, -radius / Vectors.norm(nearest), nearest, nearest);
    }

    @Override
    public double[] centre() {
        return centre.clone();
    }
}
