package bfplab.problem.constrained;

import bfplab.problem.Box;
import bfplab.problem.ConvexSet;
import bfplab.problem.Description;
import bfplab.problem.HalfSpaces;
import bfplab.problem.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Bounds with linear and smooth convex constraints. With none that is curved, it projects as a polyhedron does. */
public final class ConstrainedSet implements ConvexSet {
    private final Description description;
    private final HalfSpaces linear;
    private final List<Curved> curved;
    private final double[] inside;

    public ConstrainedSet(Description description) {
        this.description = description;
        linear = HalfSpaces.of(description);
        curved = description.constraints().stream()
                .filter(Curved.class::isInstance)
                .map(Curved.class::cast)
                .toList();
        curved.forEach(constraint -> constraint.checkConvex(
                x -> linear.nearest(x).orElseThrow(InteriorSearch::empty).point()));
        inside = InteriorSearch.find(description, curved);
    }

    @Override
    public int dimension() {
        return inside.length;
    }

    @Override
    public double[] centre() {
        return inside.clone();
    }

    @Override
    public void project(double[] x, double[] nearest) {
        double[] point = linear.nearest(x)
                .map(found -> new CurvedProjection(linear, curved, inside, x).from(found.point()))
                .orElseGet(() -> Vectors.filled(x.length, Double.NaN));
        // Drawing a point back inside lifts it off its bounds by rounding.
        Box bounds = description.bounds();
        double rounding = curved.isEmpty() ? 0 : 4 * Math.ulp(Vectors.norm(point) + Vectors.norm(inside));
        Arrays.setAll(
                nearest,
                i -> point[i] <= bounds.lower(i) + rounding
                        ? bounds.lower(i)
                        : point[i] >= bounds.upper(i) - rounding ? bounds.upper(i) : point[i]);
    }

    @Override
    public boolean tangent(double[] x, double[] scale, double[] v, boolean keepsToFaces) {
        Stream<double[]> bent = curved.stream()
                .filter(constraint -> Description.touches(constraint.value(x), constraint.gradient(x), x))
                .map(constraint -> constraint.gradient(x));
        HalfSpaces.tangent(Stream.concat(linear.touchedAt(x).stream(), bent).toList(), scale, v, keepsToFaces);
        return true;
    }

    @Override
    public boolean curvature(double[] x, double[] value, double[] slopes) {
        if (curved.isEmpty()) {
            return false;
        }
        double[] multipliers = description.multipliers(x, value);
        double[][] hessian = new double[x.length][x.length];
        IntStream.range(0, multipliers.length)
                .forEach(face -> description.constraints().get(face).addHessian(x, multipliers[face], hessian));
        Arrays.setAll(slopes, i -> Math.abs(hessian[i][i]));
        return true;
    }

    @Override
    public Optional<Description> description() {
        return Optional.of(description);
    }
}
