package bfplab.problem;

import bfplab.support.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A list of conditions ⟨normal, x⟩ ≤ bound, with normals of any length. */
@Internal
public final class HalfSpaces {
    private static final double ROUNDING = 1e-10;

    /** Units count as mixed if they differ by more than this factor. */
    private static final double MIXED = 1e4;

    private final List<double[]> normals = new ArrayList<>();
    private final List<Double> bounds = new ArrayList<>();
    private final List<Double> lengths = new ArrayList<>();
    private volatile double @Nullable [] units;

    /** A nearest point, and for each half-space the multiple of its normal that leads from there back to x. */
    public record Nearest(double[] point, double[] weights) {}

    /** A set's bounds and linear constraints. */
    public static HalfSpaces of(Description description) {
        HalfSpaces faces = new HalfSpaces();
        Box box = description.bounds();
        for (int i = 0; i < box.dimension(); i++) {
            for (int sign : new int[] {-1, 1}) {
                double[] axis = new double[box.dimension()];
                axis[i] = sign;
                double bound = sign > 0 ? box.upper(i) : -box.lower(i);
                if (Double.isFinite(bound)) {
                    faces.add(axis, bound);
                }
            }
        }
        for (Constraint constraint : description.constraints()) {
            if (constraint.isLinear()) {
                double[] origin = new double[box.dimension()];
                double[] normal = constraint.gradient(origin);
                faces.add(normal, 0 - constraint.value(origin));
                if (constraint.isEquality()) {
                    faces.add(Arrays.stream(normal).map(entry -> -entry).toArray(), constraint.value(origin));
                }
            }
        }
        return faces;
    }

    public void add(double[] normal, double bound) {
        double length = Vectors.norm(normal) > 0 ? Vectors.norm(normal) : 1;
        normals.add(Arrays.stream(normal).map(entry -> entry / length).toArray());
        bounds.add(bound / length);
        lengths.add(length);
        units = null;
    }

    public int size() {
        return normals.size();
    }

    /** The same half-spaces in the coordinates u of x = origin + T u, given what T's transpose makes of a normal. */
    public HalfSpaces seenFrom(double[] origin, UnaryOperator<double[]> transposed) {
        HalfSpaces moved = new HalfSpaces();
        IntStream.range(0, size())
                .forEach(i -> moved.add(
                        transposed.apply(normals.get(i)), bounds.get(i) - Vectors.dot(normals.get(i), origin)));
        return moved;
    }

    /** Empty if no point lies in them all. */
    public Optional<Nearest> nearest(double[] x) {
        double[][] rows = normals.toArray(double[][]::new);
        double[] limits = bounds.stream().mapToDouble(bound -> bound).toArray();
        DualSteps first = new DualSteps(rows, limits, x);
        // From afar, faces that are violated by less than x's rounding go unseen.
        return first.project()
                .map(point -> new DualSteps(rows, limits, point).project().orElse(point))
                .map(point -> new Nearest(
                        point,
                        IntStream.range(0, size())
                                .mapToDouble(i -> first.weight(i) / lengths.get(i))
                                .toArray()));
    }

    /** Whether some point lies in them all. The answer does not depend on the units of the variables. */
    public boolean hasAPoint() {
        if (size() == 0) {
            return true;
        }
        double[] origin = new double[normals.get(0).length];
        return nearest(origin).filter(found -> contains(found.point())).isPresent()
                || nearestInOwnUnits(origin).isPresent();
    }

    /**
     * The nearest point, or nothing if there is none. Where the units of the variables differ so much that rounding hides
     * the small ones, the point is then moved into the set in the variables' own units.
     */
    public Optional<double[]> project(double[] x) {
        Optional<double[]> point = nearest(x).map(Nearest::point);
        return point.filter(this::contains).isPresent() || !hasMixedUnits()
                ? point
                : nearestInOwnUnits(point.orElse(x));
    }

    private boolean contains(double[] x) {
        return IntStream.range(0, size())
                .allMatch(i -> Vectors.dot(normals.get(i), x) - bounds.get(i)
                        <= ROUNDING * Vectors.absoluteDot(normals.get(i), x));
    }

    private boolean hasMixedUnits() {
        DoubleSummaryStatistics spread = Arrays.stream(units()).summaryStatistics();
        return spread.getMax() > MIXED * spread.getMin();
    }

    private double[] units() {
        double[] known = units;
        if (known == null) {
            known = Units.of(normals, normals.get(0).length);
            units = known;
        }
        return known;
    }

    private Optional<double[]> nearestInOwnUnits(double[] x) {
        double[] unit = units();
        UnaryOperator<double[]> scaled = v ->
                IntStream.range(0, x.length).mapToDouble(i -> v[i] * unit[i]).toArray();
        double[] own =
                IntStream.range(0, x.length).mapToDouble(i -> x[i] / unit[i]).toArray();
        return seenFrom(new double[x.length], scaled).nearest(own).map(found -> scaled.apply(found.point()));
    }

    /** The outward normals of those whose slack at x is no more than the rounding of its terms. */
    public List<double[]> touchedAt(double[] x) {
        return IntStream.range(0, size())
                .filter(i -> Description.touches(Vectors.dot(normals.get(i), x) - bounds.get(i), normals.get(i), x))
                .mapToObj(normals::get)
                .toList();
    }

    /** {@link ConvexSet#tangent} for the outward normals of the faces that x lies on. It writes NaN if it fails. */
    public static void tangent(List<double[]> touched, double[] scale, double[] v, boolean keepsToFaces) {
        List<double[]> cone = new ArrayList<>();
        for (double[] normal : touched) {
            double[] scaled = new double[v.length];
            Arrays.setAll(scaled, i -> normal[i] * scale[i]);
            double length = Math.max(Vectors.norm(scaled), Double.MIN_NORMAL);
            Arrays.setAll(scaled, i -> scaled[i] / length);
            cone.add(scaled);
        }
        if (keepsToFaces) {
            ActiveNormals span = new ActiveNormals();
            cone.stream()
                    .map(span::split)
                    .filter(split -> Vectors.norm(split.rest()) > DualSteps.DEPENDENT)
                    .forEach(span::add);
            Vectors.copy(span.split(v).rest(), v);
        } else {
            Vectors.copy(
                    new DualSteps(cone.toArray(double[][]::new), new double[cone.size()], v)
                            .project()
                            .orElseGet(() -> Vectors.filled(v.length, Double.NaN)),
                    v);
        }
    }
}
