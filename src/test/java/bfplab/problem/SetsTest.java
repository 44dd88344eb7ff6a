package bfplab.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import bfplab.Fixtures;
import bfplab.solver.Method;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SetsTest {
    private static double[] projected(ConvexSet set, double... x) {
        double[] nearest = new double[x.length];
        set.project(x, nearest);
        return nearest;
    }

    @Property(seed = "11", tries = 300)
    void projectionIsTheNearestPointAtAnyScale(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 7) int n,
            @ForAll @IntRange(min = -12, max = 12) int exponent) {
        Random random = new Random(seed);
        double size = Math.pow(10, exponent);
        ConvexSet set = Fixtures.anySet(random, n, size);
        double[] x = Fixtures.gaussian(random, n, 3 * size);
        double[] nearest = projected(set, x);
        assertThat(Vectors.distance(projected(set, nearest), nearest)).isLessThan(1e-13 * size);
        for (int trial = 0; trial < 10; trial++) {
            double[] other = projected(set, Fixtures.gaussian(random, n, 3 * size));
            assertThat(IntStream.range(0, n)
                            .mapToDouble(i -> (x[i] - nearest[i]) * (other[i] - nearest[i]))
                            .sum())
                    .isLessThan(1e-11 * size * size);
        }
    }

    /** Points on the ray from the projection through x project to the same point, however far out they are. */
    @Property(seed = "14", tries = 500)
    void aDistantPointProjectsOntoAPolyhedronToItsOwnPrecision(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 6) int n,
            @ForAll @IntRange(min = 2, max = 9) int exponent) {
        Random random = new Random(seed);
        boolean degenerate = random.nextBoolean();
        double[][] faces = IntStream.range(0, 3 * n)
                .mapToObj(row -> Arrays.stream(Fixtures.gaussian(random, n, 2))
                        .map(entry -> degenerate ? Math.rint(entry) : entry)
                        .toArray())
                .toArray(double[][]::new);
        ConvexSet set = new Polyhedron(
                faces,
                random.ints(3L * n, degenerate ? 0 : 1, 4).asDoubleStream().toArray());
        double[] x = Fixtures.gaussian(random, n, 5);
        double[] nearest = projected(set, x);
        double stretch = Math.pow(10, exponent);
        double[] far = IntStream.range(0, n)
                .mapToDouble(i -> nearest[i] + stretch * (x[i] - nearest[i]))
                .toArray();
        assertThat(Vectors.distance(projected(set, far), nearest)).isLessThan(1e-11 * stretch);
    }

    @Example
    void linearProgramsReachTheirVertex() {
        Polyhedron wedge =
                new Polyhedron(new double[][] {{2, 0}, {-1, 0}, {0, -1}, {1, 1}}, new double[] {1, 0, 0, 10});
        Operator cost = new AffineOperator(new double[2][2], new double[] {2, -3});
        Fixtures.assertNear(
                Fixtures.solve(new VariationalInequality(cost, wedge), Method.BFP_ADAPTIVE)
                        .x(),
                new double[] {0, 10},
                1e-9);
        assertThat(projected(
                        new Polyhedron(new double[][] {{3, -1}, {1, 2}, {-1, 0}, {0, -1}}, new double[] {8, 3, 0, 0}),
                        0,
                        -1e6))
                .containsExactly(new double[] {0, 0}, within(1e-8));
    }

    @Example
    void knownProjections() {
        assertThat(projected(new Ball(new double[2], 5), 6, 8)).containsExactly(3, 4);
        assertThat(projected(new SimplexProduct(new int[] {3}, new double[] {1}), 1, 0.5, -4))
                .containsExactly(0.75, 0.25, 0);
        assertThat(projected(new SimplexProduct(new int[] {2}, new double[] {1}), 1e30, 0))
                .containsExactly(1, 0);
        assertThat(projected(new SimplexProduct(new int[] {2}, new double[] {0}), 3, 4))
                .containsExactly(0, 0);
        Polyhedron line = new Polyhedron(new double[][] {{1, 1}, {-1, -1}}, new double[] {2, -2});
        Fixtures.assertNear(projected(line, 5, 3), new double[] {2, 0}, 1e-13);
    }

    @Example
    void anEmptyPolyhedronIsRefused() {
        assertThatThrownBy(() -> new Polyhedron(new double[][] {{1}, {-1}}, new double[] {1, -2}))
                .hasMessageContaining("empty");
        assertThatThrownBy(() -> new Polyhedron(new double[][] {{0, 0}}, new double[] {-1}))
                .hasMessageContaining("empty");
    }

    @Example
    void affineConstantsAreTheSpectrumsOrSafeBounds() {
        Operator small = new AffineOperator(new double[][] {{3, 4}, {-4, 3}}, new double[2]);
        assertThat(small.lipschitz()).isCloseTo(5, within(1e-12));
        assertThat(small.modulus()).isCloseTo(3, within(1e-12));
        double[][] banded = new double[500][500];
        for (int i = 0; i < 500; i++) {
            banded[i][i] = 4;
            banded[i][(i + 1) % 500] = -1;
        }
        Operator large = new AffineOperator(banded, new double[500]);
        assertThat(large.lipschitz()).isCloseTo(5, within(1e-12));
        assertThat(large.modulus()).isCloseTo(3, within(1e-12));
    }
}
