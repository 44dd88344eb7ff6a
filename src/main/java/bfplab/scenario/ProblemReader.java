package bfplab.scenario;

import bfplab.problem.AffineOperator;
import bfplab.problem.Ball;
import bfplab.problem.Box;
import bfplab.problem.ConvexSet;
import bfplab.problem.FormulaOperator;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.problem.Operator;
import bfplab.problem.Polyhedron;
import bfplab.problem.Require;
import bfplab.problem.SimplexProduct;
import bfplab.problem.VariationalInequality;
import bfplab.problem.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Builds the problem that the {@code problem} section describes. */
final class ProblemReader {
    private ProblemReader() {}

    static VariationalInequality read(Section problem) {
        switch (problem.choice("type", List.of("cournot", "affine", "formula"))) {
            case "cournot" -> {
                return MarketReader.read(problem).problem();
            }
            case "affine" -> {
                problem.allow("type", "matrix", "offset", "set");
                double[][] matrix = problem.matrix("matrix");
                Operator operator = new AffineOperator(
                        matrix, problem.has("offset") ? problem.numbers("offset") : new double[matrix.length]);
                return new VariationalInequality(operator, set(problem, matrix.length));
            }
            default -> {
                problem.allow("type", "operator", "set");
                List<String> expressions = problem.list("operator").stream()
                        .map(entry -> Section.as(String.class, "operator", entry, "expressions in quotes"))
                        .toList();
                return new VariationalInequality(new FormulaOperator(expressions), set(problem, expressions.size()));
            }
        }
    }

    private static ConvexSet set(Section problem, int dimension) {
        return problem.section(
                "set", set -> switch (set.choice("type", List.of("box", "ball", "simplex", "polyhedron"))) {
                    case "box" -> box(set, dimension);
                    case "ball" -> ball(set, dimension);
                    case "simplex" -> simplex(set, dimension);
                    default -> polyhedron(set, dimension);
                });
    }

    private static ConvexSet box(Section set, int dimension) {
        set.allow("type", "lower", "upper");
        return new Box(
                bounds(set, "lower", dimension, Double.NEGATIVE_INFINITY),
                bounds(set, "upper", dimension, Double.POSITIVE_INFINITY));
    }

    private static double[] bounds(Section set, String key, int dimension, double unbounded) {
        if (!set.has(key) || !(set.value(key, "a number or a list") instanceof List<?> list)) {
            return Vectors.filled(dimension, set.number(key, unbounded));
        }
        if (list.size() != dimension) {
            throw new InvalidInputException(
                    key, "It has " + list.size() + " numbers. Give " + dimension + ", or one for all.");
        }
        return IntStream.range(0, dimension)
                .mapToDouble(i ->
                        list.get(i) == Document.Null.VALUE ? unbounded : Section.number(key + "." + i, list.get(i)))
                .toArray();
    }

    private static ConvexSet ball(Section set, int dimension) {
        set.allow("type", "radius", "center");
        return new Ball(
                set.has("center") ? Require.vector("center", set.numbers("center"), dimension) : new double[dimension],
                set.number("radius"));
    }

    private static ConvexSet simplex(Section set, int dimension) {
        set.allow("type", "sizes", "totals");
        double[] sizes = set.numbers("sizes");
        for (double size : sizes) {
            Require.that(size >= 1 && size == Math.rint(size), "sizes", size, "whole numbers from 1 up");
        }
        if (Vectors.sum(sizes) != dimension) {
            throw new InvalidInputException(
                    "sizes",
                    "They add up to " + Numbers.exact(Vectors.sum(sizes)) + ". Make that " + dimension
                            + ", the number of variables.");
        }
        return new SimplexProduct(
                Arrays.stream(sizes).mapToInt(size -> (int) size).toArray(), set.numbers("totals"));
    }

    private static ConvexSet polyhedron(Section set, int dimension) {
        set.allow("type", "matrix", "bound");
        double[][] matrix = set.matrix("matrix");
        if (matrix.length > 0) {
            Require.row(0, matrix[0], dimension);
        }
        return new Polyhedron(matrix, set.numbers("bound"));
    }
}
