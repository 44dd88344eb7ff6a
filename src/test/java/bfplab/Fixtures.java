package bfplab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bfplab.io.Examples;
import bfplab.io.Json;
import bfplab.io.Lesson;
import bfplab.io.OwnFile;
import bfplab.market.Demand;
import bfplab.market.Firm;
import bfplab.market.Firms;
import bfplab.market.Market;
import bfplab.problem.Ball;
import bfplab.problem.Box;
import bfplab.problem.ConvexSet;
import bfplab.problem.Polyhedron;
import bfplab.problem.SimplexProduct;
import bfplab.problem.VariationalInequality;
import bfplab.problem.Vectors;
import bfplab.scenario.Defaults;
import bfplab.scenario.Document;
import bfplab.scenario.Scenario;
import bfplab.solver.Method;
import bfplab.solver.Observer;
import bfplab.solver.Result;
import bfplab.solver.Solver;
import bfplab.solver.SolverSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Scenarios and random problems that several tests share. */
public final class Fixtures {
    public static final Path CASES = Path.of("src/test/resources/cases");
    public static final double INFINITY = Double.POSITIVE_INFINITY;

    private Fixtures() {}

    /** JSON written with single quotes. */
    public static Document json(String text) {
        return Json.parse(text.replace('\'', '"'));
    }

    public static Document example(String name) {
        return Defaults.complete(Examples.get(name));
    }

    public static Result solve(Document document) {
        return Scenario.of(document).solve(Observer.NONE);
    }

    public static Result solve(VariationalInequality problem, Method method) {
        return new Solver(problem, SolverSettings.of(method)).solve();
    }

    /** Example 4.1's firms with ξ = 500n. */
    public static Market benchmarkMarket(int firms, long seed) {
        return new Market(
                Demand.hyperbolic(500.0 * firms),
                Firms.random(firms, new Random(seed), Firms.Range.PAPER, Firms.Range.PAPER));
    }

    /** A market of any demand and cost shape. One seed gives the same market in any units. */
    public static Market anyMarket(long seed, double quantity, double price) {
        Random random = new Random(seed);
        int count = 2 + random.nextInt(random.nextBoolean() ? 5 : 40);
        boolean curved = random.nextBoolean();
        List<Firm> firms = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double power = curved ? 0.4 + 2 * random.nextDouble() : 1;
            double slope = random.nextInt(5) == 0 ? 0 : price * 5 * random.nextDouble() / Math.pow(quantity, power);
            double lower = random.nextInt(3) == 0 ? random.nextDouble() : 0;
            double upper = random.nextBoolean() ? INFINITY : lower + 10 * random.nextDouble();
            firms.add(new Firm(
                    "", slope, price * (0.1 + 20 * random.nextDouble()), power, quantity * lower, quantity * upper));
        }
        double gamma = 1 + random.nextDouble();
        double size = 0.05 + random.nextDouble();
        Demand demand = switch (random.nextInt(3)) {
            case 0 -> Demand.hyperbolic(price * quantity * 100 * count * size);
            case 1 -> new Demand.Isoelastic(Math.pow(price, gamma) * quantity * 300 * count * size, gamma);
            default -> new Demand.Linear(price * (30 + 70 * random.nextDouble()), price / quantity * size);
        };
        return new Market(demand, Firms.from(firms));
    }

    /** stiffness · (I + AAᵀ/n) + spin · (A − Aᵀ), which is monotone. */
    public static double[][] monotoneMatrix(Random random, int n, double stiffness, double spin) {
        double[][] a = new double[n][];
        Arrays.setAll(a, row -> gaussian(random, n, 1));
        double[][] matrix = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                matrix[i][j] =
                        stiffness * ((i == j ? 1 : 0) + Vectors.dot(a[i], a[j]) / n) + spin * (a[i][j] - a[j][i]);
            }
        }
        return matrix;
    }

    public static double[] gaussian(Random random, int n, double scale) {
        return IntStream.range(0, n)
                .mapToDouble(i -> scale * random.nextGaussian())
                .toArray();
    }

    /** One of the four kinds of set, of about the given size. */
    public static ConvexSet anySet(Random random, int n, double size) {
        return switch (random.nextInt(4)) {
            case 0 -> Box.of(n, -size, random.nextBoolean() ? size : INFINITY);
            case 1 -> new Ball(gaussian(random, n, size), size);
            case 2 -> new SimplexProduct(new int[] {1, n - 1}, new double[] {size, 2 * size});
            default ->
                new Polyhedron(
                        IntStream.range(0, 2 * n)
                                .mapToObj(row -> gaussian(random, n, 1))
                                .toArray(double[][]::new),
                        Vectors.filled(2 * n, size));
        };
    }

    /** The same set as a user's own class would give it. */
    public static ConvexSet knownByProjection(ConvexSet set) {
        return new ConvexSet() {
            @Override
            public int dimension() {
                return set.dimension();
            }

            @Override
            public void project(double[] x, double[] nearest) {
                set.project(x, nearest);
            }
        };
    }

    public static void assertNear(double[] actual, double[] expected, double relative) {
        assertThat(actual)
                .containsExactly(expected, within(relative * Math.max(Vectors.largest(expected), Double.MIN_NORMAL)));
    }

    public static Lesson lesson(Path file) {
        return ((OwnFile.OfLesson) OwnFile.read(file, warning -> {})).lesson();
    }
}
