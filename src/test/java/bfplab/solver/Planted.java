package bfplab.solver;

import bfplab.Fixtures;
import bfplab.market.Demand;
import bfplab.market.Firm;
import bfplab.market.Firms;
import bfplab.market.Market;
import bfplab.problem.Ball;
import bfplab.problem.Box;
import bfplab.problem.ConvexSet;
import bfplab.problem.Operator;
import bfplab.problem.Polyhedron;
import bfplab.problem.SimplexProduct;
import bfplab.problem.VariationalInequality;
import bfplab.problem.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A random problem with a known, unique solution, restated in units that differ from variable to variable.
 *
 * @param unit each variable's natural size
 * @param condition L/β in those units
 */
public record Planted(VariationalInequality problem, double[] solution, double[] unit, double condition) {
    public enum Shape {
        BOX,
        MARKET,
        BALL,
        SIMPLICES,
        POLYHEDRON,
        OWN_SET
    }

    /** The variables' units differ over {@code spread} decades. */
    public static Planted draw(long seed, Shape shape, double spread) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        int n = 4 + random.nextInt(4);
        double common = decades(random, -8, 8);
        double[] unit = vector(n, i -> common * decades(random, shape == Shape.BALL ? 0 : -spread, 0));
        if (shape == Shape.SIMPLICES) {
            Arrays.setAll(unit, i -> unit[i < 2 ? 0 : 2]);
        }
        double[] x = vector(n, i -> unit[i] * random.nextDouble(0.5, 2));
        double money = common * decades(random, -8, 8);
        if (shape == Shape.MARKET) {
            return new Planted(market(random, x, money / common).problem(), x, unit, 20);
        }
        double[] pressure = new double[n];
        ConvexSet set = set(random, shape, x, unit, pressure);
        double condition = decades(random, 0, 4);
        double[][] matrix = Fixtures.monotoneMatrix(random, n, 1 / condition, 0.5);
        double bend = random.nextInt(2);
        Operator operator = (point, value) -> {
            double[] off = vector(n, i -> (point[i] - x[i]) / unit[i]);
            Arrays.setAll(
                    value,
                    i -> money / unit[i] * (Vectors.dot(matrix[i], off) + bend * Math.atan(off[i]) - pressure[i]));
        };
        return new Planted(new VariationalInequality(operator, set), x, unit, 5 * condition);
    }

    public boolean isConvergedBy(double[] x) {
        return IntStream.range(0, x.length).allMatch(i -> Math.abs(x[i] - solution[i]) <= 1e-6 * condition * unit[i]);
    }

    /** Writes the outward normal that holds the solution, in natural units. */
    private static ConvexSet set(Random random, Shape shape, double[] x, double[] unit, double[] pressure) {
        int n = x.length;
        double[] outward = Fixtures.gaussian(random, n, 1);
        switch (shape) {
            case BALL -> {
                Vectors.copy(outward, pressure);
                return new Ball(vector(n, i -> x[i] - unit[i] * outward[i]), unit[0] * Vectors.norm(outward));
            }
            case SIMPLICES -> {
                x[3] = 0;
                Arrays.setAll(pressure, i -> outward[i < 2 ? 0 : 2] - (i == 3 ? 0.5 : 0));
                return new SimplexProduct(
                        new int[] {2, n - 2},
                        new double[] {x[0] + x[1], Arrays.stream(x, 2, n).sum()});
            }
            case POLYHEDRON -> {
                Vectors.copy(outward, pressure);
                double[] face = vector(n, i -> outward[i] / unit[i]);
                double[] floor = vector(n, i -> i == 0 ? -1 : 0);
                return new Polyhedron(new double[][] {face, floor}, new double[] {Vectors.dot(face, x), 0});
            }
            default -> {
                Arrays.setAll(pressure, i -> i > 1 ? 0 : (2 * i - 1) * random.nextInt(2));
                Box box = new Box(
                        vector(n, i -> i == 0 ? x[i] : 0),
                        vector(n, i -> i == 1 ? x[i] : random.nextBoolean() ? 3 * x[i] : Fixtures.INFINITY));
                return shape == Shape.BOX ? box : Fixtures.knownByProjection(box);
            }
        }
    }

    private static Market market(Random random, double[] x, double price) {
        Demand demand = Demand.hyperbolic(price * Vectors.sum(x));
        return new Market(
                demand,
                Firms.from(Arrays.stream(x)
                        .mapToObj(output -> {
                            double power = List.of(0.5, 1.0, 3.0).get(random.nextInt(3));
                            return new Firm(
                                    "",
                                    price / 2 / Math.pow(output, power),
                                    demand.marginalRevenue(Vectors.sum(x), output) - price / 2,
                                    power,
                                    0,
                                    4 * output);
                        })
                        .toList()));
    }

    private static double decades(Random random, double from, double to) {
        return Math.pow(10, from + (to - from) * random.nextDouble());
    }

    private static double[] vector(int n, IntToDoubleFunction entry) {
        return IntStream.range(0, n).mapToDouble(entry).toArray();
    }
}
