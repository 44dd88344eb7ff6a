package bfplab.problem;

import bfplab.problem.constrained.ConstrainedSet;
import bfplab.problem.constrained.ConstraintReader;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Sets from lines such as {@code x1 + x2 = 5}, {@code 0 <= x3 <= 9} or {@code x1^2 + 0.4*x2^2 <= 1}. */
public final class Constraints {
    private Constraints() {}

    /**
     * Creates the set of points that meet all the given constraints.
     *
     * @param lines the constraints, each an equation or an inequality
     * @param names the variables, in the order of the coordinates, and the parameters that the lines may use
     * @return the set. It is a {@link Box} or a {@link SimplexProduct} if the lines state one
     * @throws InvalidInputException if a line cannot be read, if a constraint is found not to be smooth and convex, if
     *     an equation is not linear, or if no point meets all the constraints
     */
    public static ConvexSet of(List<String> lines, Names names) {
        Description description = ConstraintReader.read(lines, names);
        if (description.constraints().isEmpty()) {
            return description.bounds();
        }
        return asSimplices(description).orElseGet(() -> new ConstrainedSet(description));
    }

    private static Optional<ConvexSet> asSimplices(Description description) {
        Box bounds = description.bounds();
        List<Constraint.Linear> sums = description.constraints().stream()
                .filter(Constraint::isEquality)
                .map(Constraint.Linear.class::cast)
                .sorted(Comparator.comparingInt(sum -> IntStream.range(0, bounds.dimension())
                        .filter(i -> sum.normal()[i] != 0)
                        .findFirst()
                        .orElse(0)))
                .toList();
        int[] sizes = sums.stream()
                .mapToInt(sum -> (int)
                        Arrays.stream(sum.normal()).filter(entry -> entry != 0).count())
                .toArray();
        if (sums.size() < description.constraints().size()
                || Arrays.stream(sizes).sum() != bounds.dimension()) {
            return Optional.empty();
        }
        double[] totals = new double[sizes.length];
        for (int block = 0, from = 0; block < sizes.length; from += sizes[block++]) {
            double[] normal = sums.get(block).normal();
            double weight = normal[from];
            double total = sums.get(block).bound() / weight;
            if (weight == 0
                    || !(total >= 0)
                    || !IntStream.range(from, from + sizes[block])
                            .allMatch(i -> normal[i] == weight && bounds.lower(i) == 0 && bounds.upper(i) >= total)) {
                return Optional.empty();
            }
            totals[block] = total;
        }
        return Optional.of(new SimplexProduct(sizes, totals));
    }
}
