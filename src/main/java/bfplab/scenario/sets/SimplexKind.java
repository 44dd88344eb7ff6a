package bfplab.scenario.sets;

import bfplab.parameter.Option;
import bfplab.parameter.Parameter;
import bfplab.parameter.Resizing;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.problem.Require;
import bfplab.problem.SimplexProduct;
import bfplab.problem.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Consecutive blocks of variables, each 0 or more with a given sum. */
final class SimplexKind {
    private static final Parameter<double[]> SIZES = Parameter.vector("sizes", "Block sizes")
            .resizes((sizes, n, beside) -> blocks(sizes, n))
            .uncaptioned()
            .starter(now -> List.of(now.dimension()))
            .help("How many consecutive variables each simplex has.");
    private static final Parameter<double[]> TOTALS = Parameter.vector("totals", "Block totals")
            .resizes((totals, n, beside) -> Resizing.padded(i -> 1.0)
                    .resized(totals, blocks(beside.apply("sizes"), n).size(), beside))
            .uncaptioned()
            .starter(now -> List.of(1))
            .help("The sum of the variables in each block. Every variable is 0 or more.");

    static final Option<Sets.Factory> OPTION = Option.of(
            "simplex",
            "Simplices",
            given -> Sets.sized(n -> new SimplexProduct(sizes(given.get(SIZES), n), given.get(TOTALS))),
            SIZES,
            TOTALS);

    private SimplexKind() {}

    /** The blocks that begin within n variables. The last of them takes up the difference. */
    private static List<Double> blocks(List<?> sizes, int n) {
        List<Double> kept = new ArrayList<>();
        double left = n;
        for (int block = 0; left > 0; block++) {
            kept.add(
                    block < sizes.size() - 1 && sizes.get(block) instanceof Double size && size >= 1
                            ? Math.min(size, left)
                            : left);
            left -= kept.get(block);
        }
        return kept;
    }

    private static int[] sizes(double[] sizes, int dimension) {
        for (double size : sizes) {
            Require.that(size >= 1 && size == Math.rint(size), SIZES.key(), size, "whole numbers from 1 up");
        }
        if (Vectors.sum(sizes) != dimension) {
            throw new InvalidInputException(
                    SIZES.key(),
                    "They add up to " + Numbers.exact(Vectors.sum(sizes)) + ". Make their sum " + dimension
                            + ", the number of variables.");
        }
        return Arrays.stream(sizes).mapToInt(size -> (int) size).toArray();
    }
}
