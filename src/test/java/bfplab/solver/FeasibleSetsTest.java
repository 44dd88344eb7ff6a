package bfplab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bfplab.problem.Constraints;
import bfplab.problem.ConvexSet;
import bfplab.problem.Numbers;
import bfplab.problem.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A set that has a point is accepted, whatever the rounding and the units, and one that has none is refused. */
class FeasibleSetsTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 4, 7})
    void aSetWithAPlantedPointIsAccepted(double decades) {

        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            int n = 2 + random.nextInt(4);
            double[] units = MixedUnits.draw(random, n, decades);
            double[] x =
                    random.ints(n, 0, 30).mapToDouble(tenths -> tenths / 10.0).toArray();
            List<String> lines = new ArrayList<>();
            boolean isCurved = seed % 4 == 0;
            for (int row = 1 + random.nextInt(2 * n); row > 0; row--) {
                double[] normal = random.ints(n, -9, 10)
                        .mapToDouble(tenths -> tenths / 10.0)
                        .toArray();
                int kind = random.nextInt(3);
                double bound =
                        Numbers.round(Math.round(100 * Vectors.dot(normal, x)) / 100.0 + (kind == 2 ? 0.5 : 0), 12);
                lines.add(MixedUnits.linear(normal, units, 1) + (kind == 0 ? " = " : " <= ") + bound);
            }
            IntStream.rangeClosed(1, n).forEach(i -> lines.add("x" + i + " >= 0"));
            if (isCurved) {
                lines.add(IntStream.range(0, n)
                        .mapToObj(i -> "(x" + (i + 1) + "/" + units[i] + " - " + x[i] + ")^2")
                        .collect(Collectors.joining(" + ", "", " <= 0.04")));
            }
            ConvexSet set = Constraints.of(lines, MixedUnits.names(n));
            double[] point = IntStream.range(0, n)
                    .mapToDouble(i -> units[i] * random.nextDouble(-3, 6))
                    .toArray();
            set.project(point, point);
            assertThat(set.description().orElseThrow().constraints())
                    .as("seed %d", seed)
                    .allSatisfy(limit -> assertThat(limit.violation(point)).isLessThan(1e-6));
            lines.add(MixedUnits.linear(Vectors.filled(n, 1), units, 1) + " <= -0.001");
            assertThatThrownBy(() -> Constraints.of(lines, MixedUnits.names(n))).hasMessageContaining("No point meets");
        }
    }

    @ParameterizedTest
    @CsvSource({"3*x1 = 0.3, x1 >= 0.1, 0.1", "x1 + 1000.1 = 1000.2, x1 <= 0.1, 0.1", "0.1 + 0.2 = 0.3, x1 = 7, 7"})
    void boundsThatDifferOnlyByRoundingMeet(String first, String second, double only) {
        assertThat(Constraints.of(List.of(first, second), MixedUnits.names(1)).centre())
                .containsExactly(only);
    }
}
