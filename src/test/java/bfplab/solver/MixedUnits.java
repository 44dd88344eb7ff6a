package bfplab.solver;

import bfplab.problem.Names;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Random units for the variables and the rows of a problem whose answer is known in natural units. */
final class MixedUnits {
    private MixedUnits() {}

    static double[] draw(Random random, int count, double decades) {
        return random.doubles(count, -1, 1)
                .map(share -> Math.pow(10, share * decades))
                .toArray();
    }

    /** Σ factor · coefficientᵢ · xᵢ/unitᵢ as a formula. */
    static String linear(double[] coefficients, double[] units, double factor) {
        return IntStream.range(0, units.length)
                .mapToObj(i -> "(" + factor * coefficients[i] / units[i] + ")*x" + (i + 1))
                .collect(Collectors.joining(" + "));
    }

    static Names names(int count) {
        return new Names(Names.numbered(count), Map.of());
    }
}
