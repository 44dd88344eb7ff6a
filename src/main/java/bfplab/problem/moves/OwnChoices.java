package bfplab.problem.moves;

import bfplab.problem.Box;
import bfplab.problem.Constraint;
import bfplab.problem.ConvexSet;
import bfplab.problem.Description;
import bfplab.problem.HalfSpaces;
import bfplab.problem.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The points that one player can reach from x while the others keep their choices. */
final class OwnChoices {
    private static final int MOST_CUTS = 5;
    private static final int BISECTIONS = 50;
    private static final double ROUNDING = 1e-12;

    /** The player's variables are those from this index on. */
    final int first;

    /** The natural size of each of the player's variables, or 0 where nothing shows one. */
    final double[] sizes;

    private final ConvexSet set;
    private final double[] x;
    private final Box bounds;

    /** The constraints that the player's variables may enter. */
    private final List<Constraint> constraints;

    private final boolean isDescribed;

    OwnChoices(ConvexSet set, double[] x, int first, int count) {
        this.set = set;
        this.x = x;
        this.first = first;
        isDescribed = set.description().isPresent();
        Description description = set.description().orElseGet(() -> Description.unbounded(x.length, List.of()));
        bounds = description.bounds();
        constraints = description.constraints().stream()
                .filter(limit -> !limit.isLinear()
                        || Arrays.stream(limit.gradient(x), first, first + count)
                                .anyMatch(entry -> entry != 0))
                .toList();
        sizes = IntStream.range(first, first + count).mapToDouble(this::size).toArray();
    }

    double lower(int variable) {
        return bounds.lower(variable);
    }

    double upper(int variable) {
        return bounds.upper(variable);
    }

    /** About how many operations {@link #nearest} takes. */
    double costOfNearest() {
        double count = sizes.length;
        return constraints.isEmpty() ? count : count * count * (2 * count + constraints.size());
    }

    /** The least of its range and of the distance in which it alone would use up a constraint; else its present size. */
    private double size(int variable) {
        DoubleStream limits = constraints.stream().mapToDouble(limit -> {
            double[] gradient = limit.gradient(x);
            return (Math.abs(limit.value(x)) + Vectors.absoluteDot(gradient, x)) / Math.abs(gradient[variable]);
        });
        return DoubleStream.concat(limits, DoubleStream.of(upper(variable) - lower(variable)))
                .filter(size -> size > 0 && Double.isFinite(size))
                .min()
                .orElse(Math.abs(x[variable]));
    }

    /** Whether a point within the bounds breaks no constraint by more than x does, or than rounding would. */
    boolean allows(double[] point) {
        if (!isDescribed) {
            double[] nearest = new double[point.length];
            set.project(point, nearest);
            return IntStream.range(0, point.length)
                    .allMatch(i -> Math.abs(nearest[i] - point[i]) <= ROUNDING * Math.abs(point[i]));
        }
        return constraints.stream()
                .allMatch(limit -> limit.violation(point)
                        <= limit.violation(x)
                                + (limit.isLinear() ? ROUNDING * Vectors.absoluteDot(limit.gradient(x), point) : 0));
    }

    /** An allowed point near a target, where distance is measured in the given unit of each of the player's variables. */
    double[] nearest(double[] target, double[] units) {
        if (constraints.isEmpty()) {
            return lastAllowedTowards(withinBounds(target));
        }
        HalfSpaces faces = new HalfSpaces();
        for (int i = 0; i < units.length; i++) {
            for (int sign : new int[] {-1, 1}) {
                double room = sign > 0 ? upper(first + i) - x[first + i] : x[first + i] - lower(first + i);
                double[] axis = new double[units.length];
                axis[i] = sign * units[i];
                if (Double.isFinite(room)) {
                    faces.add(axis, Math.max(0, room));
                }
            }
        }
        constraints.stream().filter(Constraint::isLinear).forEach(limit -> addTangent(limit, x, units, faces));
        double[] move = IntStream.range(0, units.length)
                .mapToDouble(i -> (target[first + i] - x[first + i]) / units[i])
                .toArray();
        double[] point = x;
        for (int cuts = 0; cuts <= MOST_CUTS; cuts++) {
            double[] found = faces.nearest(move).map(HalfSpaces.Nearest::point).orElse(new double[units.length]);
            double[] moved = x.clone();
            IntStream.range(0, units.length).forEach(i -> moved[first + i] += units[i] * found[i]);
            double[] trial = withinBounds(moved);
            point = trial;
            int before = faces.size();
            constraints.stream()
                    .filter(limit -> !limit.isLinear() && limit.value(trial) > 0)
                    .forEach(limit -> addTangent(limit, trial, units, faces));
            if (faces.size() == before) {
                break;
            }
        }
        return lastAllowedTowards(point);
    }

    /** Adds a constraint's tangent plane at a point, as a condition on the move from x. */
    private void addTangent(Constraint limit, double[] at, double[] units, HalfSpaces faces) {
        double[] gradient = limit.gradient(at);
        double[] normal = IntStream.range(0, units.length)
                .mapToDouble(i -> gradient[first + i] * units[i])
                .toArray();
        double room = -limit.value(at)
                + IntStream.range(first, first + units.length)
                        .mapToDouble(i -> gradient[i] * (at[i] - x[i]))
                        .sum();
        if (!Vectors.isFinite(normal) || !Double.isFinite(room)) {
            return;
        }
        faces.add(normal, limit.isEquality() ? 0 : Math.max(0, room));
        if (limit.isEquality()) {
            Vectors.negate(normal, normal);
            faces.add(normal, 0);
        }
    }

    private double[] withinBounds(double[] point) {
        double[] clipped = x.clone();
        IntStream.range(first, first + sizes.length)
                .forEach(i -> clipped[i] = Math.max(lower(i), Math.min(upper(i), point[i])));
        return clipped;
    }

    private double[] lastAllowedTowards(double[] target) {
        if (allows(target)) {
            return target;
        }
        double allowed = 0;
        double refused = 1;
        for (int step = 0; step < BISECTIONS; step++) {
            double share = (allowed + refused) / 2;
            if (allows(between(target, share))) {
                allowed = share;
            } else {
                refused = share;
            }
        }
        return between(target, allowed);
    }

    /** The point at a share of the way from x to a target. */
    double[] between(double[] target, double share) {
        double[] point = x.clone();
        IntStream.range(first, first + sizes.length).forEach(i -> point[i] += share * (target[i] - x[i]));
        return withinBounds(point);
    }
}
