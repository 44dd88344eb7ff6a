package bfplab.problem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the λ in F + Σ λ ∇g = 0 at a point. Each variable gives one equation, which is weighed in that variable's own units. */
final class Multipliers {
    /** An equation holds if it is off by no more than this share of its terms. */
    private static final double HOLDS = 1e-6;

    private final Box bounds;
    private final double[] x;
    private final double[] value;
    private final List<Constraint> constraints;

    /** The indices of the constraints that have no slack, and their gradients. */
    private final int[] active;

    private final List<double[]> gradients;

    /** The variables that those constraints involve. */
    private final int[] involved;

    Multipliers(Description set, double[] x, double[] value) {
        bounds = set.bounds();
        constraints = set.constraints();
        this.x = x;
        this.value = value;
        active = IntStream.range(0, constraints.size())
                .filter(face -> constraints.get(face).isActiveAt(x))
                .toArray();
        gradients = Arrays.stream(active)
                .mapToObj(face -> constraints.get(face).gradient(x))
                .toList();
        involved = IntStream.range(0, x.length)
                .filter(i -> gradients.stream().anyMatch(gradient -> gradient[i] != 0))
                .toArray();
    }

    /**
     * The constraints' coefficients show the units, unless one of them is only the rounding of a 0. The variables' sizes
     * show them too, unless a variable is 0. So several weightings are tried, and the one that fits best is kept.
     */
    double[] find() {
        double[] best = Vectors.filled(active.length, Double.NaN);
        double leastMisfit = Double.POSITIVE_INFINITY;
        for (double[] weights : List.of(
                Units.of(gradients, x.length),
                Arrays.stream(x).map(Math::abs).toArray(),
                Vectors.filled(x.length, 1))) {
            double[] candidate = fit(weights);
            double misfit = Arrays.stream(involved)
                    .mapToDouble(i -> Math.sqrt(Math.max(0, relativeError(i, candidate) - HOLDS)))
                    .sum();
            if (misfit < leastMisfit) {
                best = candidate;
                leastMisfit = misfit;
            }
            if (leastMisfit == 0) {
                break;
            }
        }
        double[] all = new double[constraints.size()];
        for (int face = 0; face < active.length; face++) {
            all[active[face]] = best[face];
        }
        IntStream.range(0, all.length)
                .filter(face -> !constraints.get(face).isSmoothAt(x))
                .forEach(face -> all[face] = Double.NaN);
        return all;
    }

    /** Whether the active constraints are independent in the variables that are not on a bound. If so, λ is unique. */
    boolean areUnique() {
        double[] units = Units.of(gradients, x.length);
        ActiveNormals span = new ActiveNormals();
        for (double[] gradient : gradients) {
            double[] normal = Arrays.stream(involved)
                    .filter(this::isFree)
                    .mapToDouble(i -> gradient[i] * units[i])
                    .toArray();
            ActiveNormals.Split split = span.split(normal);
            if (!(Vectors.norm(split.rest()) > DualSteps.DEPENDENT * Vectors.norm(normal))) {
                return false;
            }
            span.add(split);
        }
        return true;
    }

    /** A variable on a bound gives only an inequality. It is taken into the fit once the fit breaks that inequality. */
    private double[] fit(double[] weights) {
        int[] kept = Arrays.stream(involved).filter(this::isFree).toArray();
        while (true) {
            double[] found = leastSquares(kept, weights);
            int[] fitted = kept;
            int[] broken = Arrays.stream(involved)
                    .filter(i -> Arrays.binarySearch(fitted, i) < 0 && relativeError(i, found) > 1e-12)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> -relativeError(i, found)))
                    .limit(active.length + 10L)
                    .mapToInt(i -> i)
                    .toArray();
            if (broken.length == 0) {
                return found;
            }
            kept = IntStream.concat(Arrays.stream(kept), Arrays.stream(broken))
                    .sorted()
                    .toArray();
        }
    }

    /** The multipliers are the weights of the faces in the projection of −F onto the cone of feasible directions. */
    private double[] leastSquares(int[] kept, double[] weights) {
        HalfSpaces cone = new HalfSpaces();
        for (int face = 0; face < active.length; face++) {
            double[] gradient = gradients.get(face);
            double opposite = constraints.get(active[face]).isEquality() ? -1 : 0;
            cone.add(
                    Arrays.stream(kept)
                            .mapToDouble(i -> gradient[i] * weights[i])
                            .toArray(),
                    0);
            cone.add(
                    Arrays.stream(kept)
                            .mapToDouble(i -> opposite * gradient[i] * weights[i])
                            .toArray(),
                    0);
        }
        Arrays.stream(kept)
                .filter(i -> !isFree(i))
                .forEach(variable -> cone.add(
                        Arrays.stream(kept)
                                .mapToDouble(i -> i != variable ? 0 : x[i] <= bounds.lower(i) ? -1 : 1)
                                .toArray(),
                        0));
        return cone.nearest(Arrays.stream(kept)
                        .mapToDouble(i -> -value[i] * weights[i])
                        .toArray())
                .map(nearest -> IntStream.range(0, active.length)
                        .mapToDouble(face -> nearest.weights()[2 * face] - nearest.weights()[2 * face + 1])
                        .toArray())
                .orElse(Vectors.filled(active.length, Double.NaN));
    }

    private boolean isFree(int i) {
        return x[i] > bounds.lower(i) && x[i] < bounds.upper(i);
    }

    /** What is left of one variable's equation that its bounds cannot take up, as a share of the equation's terms. */
    private double relativeError(int i, double[] multipliers) {
        double sum = value[i];
        double terms = Math.abs(value[i]);
        for (int face = 0; face < active.length; face++) {
            sum += multipliers[face] * gradients.get(face)[i];
            terms += Math.abs(multipliers[face] * gradients.get(face)[i]);
        }
        boolean isTakenUp = sum == 0 || (sum > 0 ? x[i] <= bounds.lower(i) : sum < 0 && x[i] >= bounds.upper(i));
        return isTakenUp ? 0 : Math.abs(sum) / terms;
    }
}
