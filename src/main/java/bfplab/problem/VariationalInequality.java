package bfplab.problem;

import java.util.Random;

/** Find x* in the set with ⟨F(x*), x − x*⟩ ≥ 0 for every x in it. */
public record VariationalInequality(Operator operator, ConvexSet set) {
    private static final int DIRECTIONS_TRIED = 40;

    public int dimension() {
        return set.dimension();
    }

    /** The set's centre, or a feasible point near it if F is undefined there. */
    public double[] defaultStart() {
        double[] centre = set.centre();
        double[] point = centre.clone();
        double[] value = new double[centre.length];
        Random random = new Random(0);
        for (int attempt = 0; attempt < DIRECTIONS_TRIED; attempt++) {
            operator.evaluate(point, value);
            if (Vectors.isFinite(value)) {
                return point;
            }
            double reach = Math.scalb(attempt % 2 == 0 ? 1.0 : -1.0, attempt / 4);
            for (int i = 0; i < point.length; i++) {
                point[i] = centre[i] + reach * (attempt % 4 < 2 ? 1 : random.nextGaussian());
            }
            set.project(point, point);
        }
        return centre;
    }
}
