package bfplab.plot;

import bfplab.problem.Box;
import bfplab.problem.Constraint;
import bfplab.problem.ConvexSet;
import bfplab.problem.Description;
import bfplab.problem.SimplexProduct;
import bfplab.problem.VariationalInequality;
import bfplab.problem.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The plane of two variables through a point, with the problem as it appears there. */
final class Slice {
    private static final int CIRCLE_POINTS = 180;

    private static final int MOST_CUTS = 600;
    /** As a share of the outline's size. */
    private static final double HAIR = 1e-4;

    private final VariationalInequality problem;
    private final Optional<Description> description;
    private final IdentityHashMap<double[], List<double[]>> cuts = new IdentityHashMap<>();
    private final double[] base;
    private final int across;
    private final int up;

    Slice(VariationalInequality problem, double[] base, GeometryOptions options) {
        this.problem = problem;
        this.description = problem.set().description();
        this.base = base;
        this.across = options.across();
        this.up = options.up();
    }

    /** The whole point with these two coordinates. On a simplex the rest of each block gives way, to keep its sum. */
    double[] lift(double x, double y) {
        double[] point = base.clone();
        point[across] = x;
        point[up] = y;
        if (problem.set() instanceof SimplexProduct) {
            rebalance(point, block(across));
            rebalance(point, block(up));
        }
        return point;
    }

    /** −F in the plane and the size of all of F, or nothing outside the set, where F is never evaluated. On a simplex, the part along it. */
    Optional<double[]> field(double x, double y) {
        double[] point = lift(x, y);
        if (!contains(point)) {
            return Optional.empty();
        }
        double[] value = new double[point.length];
        problem.operator().evaluate(point, value);
        double[] arrow = IntStream.of(across, up)
                .mapToDouble(i -> (problem.set() instanceof SimplexProduct ? blockMean(value, block(i)) : 0) - value[i])
                .toArray();
        return Vectors.isFinite(arrow)
                ? Optional.of(new double[] {arrow[0], arrow[1], Vectors.largest(value)})
                : Optional.empty();
    }

    /** Present if the two variables and one more make up a simplex. */
    Optional<Triangle> triangle() {
        if (!(problem.set() instanceof SimplexProduct) || !block(across).equals(block(up))) {
            return Optional.empty();
        }
        Block block = block(across);
        return Optional.of(new Triangle(block.total(), 3 * block.from() + 3 - across - up))
                .filter(any -> block.to() - block.from() == 3 && block.total() > 0);
    }

    /** The sum of the two variables, if they make up a simplex by themselves and the set is a segment. */
    OptionalDouble segmentTotal() {
        boolean isSegment = problem.set() instanceof SimplexProduct
                && block(across).equals(block(up))
                && block(up).to() - block(up).from() == 2;
        return isSegment ? OptionalDouble.of(block(up).total()) : OptionalDouble.empty();
    }

    /** The set's outline, cut off at a frame. */
    List<double[]> outline(Span xFrame, Span yFrame) {
        List<double[]> polygon = List.of(
                new double[] {xFrame.from(), yFrame.from()},
                new double[] {xFrame.to(), yFrame.from()},
                new double[] {xFrame.to(), yFrame.to()},
                new double[] {xFrame.from(), yFrame.to()});

        if (problem.set() instanceof SimplexProduct) {
            Block first = block(across);
            if (first.equals(block(up))) {
                List<double[]> triangle =
                        List.of(new double[] {first.total(), 0}, new double[] {0, first.total()}, new double[] {0, 0});
                return triangle.subList(0, segmentTotal().isPresent() ? 2 : 3);
            }
        }
        for (double[] face : faces()) {
            polygon = clipped(polygon, face);
        }
        return carved(polygon);
    }

    /** Cuts off corners that a curved or undescribed boundary excludes, until each is within a hair of the set. */
    private List<double[]> carved(List<double[]> start) {
        List<double[]> polygon = start;
        for (int made = 0; made < MOST_CUTS && !polygon.isEmpty(); made++) {
            double[] first = polygon.get(0);
            double hair = HAIR
                    * polygon.stream()
                            .mapToDouble(corner -> Vectors.distance(corner, first))
                            .max()
                            .orElseThrow();
            Optional<double[]> cut = polygon.stream()
                    .flatMap(this::cutsAt)
                    .filter(face -> face[3] > hair)
                    .max(Comparator.comparingDouble(face -> face[3]));
            if (cut.isEmpty()) {
                break;
            }
            polygon = clipped(polygon, cut.get());
        }
        return polygon;
    }

    /** Faces that hold the set and may exclude the corner, each with the corner's distance beyond it. */
    private Stream<double[]> cutsAt(double[] corner) {
        return cuts
                .computeIfAbsent(corner, unseen -> {
                    double[] point = lift(corner[0], corner[1]);
                    if (description.isPresent()) {
                        return description.get().constraints().stream()
                                .filter(constraint -> !constraint.isLinear())
                                .map(constraint -> face(corner, constraint.gradient(point), constraint.value(point)))
                                .toList();
                    }
                    double[] away = new double[point.length];
                    problem.set().project(point, away);
                    Vectors.descend(point, 1, away, away);
                    return List.of(face(corner, away, Vectors.dot(away, away)));
                })
                .stream();
    }

    /** The half-plane in which a constraint with this value and gradient at the corner is met, to first order. */
    private double[] face(double[] corner, double[] gradient, double value) {
        double a = gradient[across];
        double b = gradient[up];
        return new double[] {a, b, a * corner[0] + b * corner[1] - value, value / Math.hypot(a, b)};
    }

    static List<double[]> circle(double x, double y, double radius) {
        return IntStream.range(0, CIRCLE_POINTS)
                .mapToDouble(i -> 2 * Math.PI * i / CIRCLE_POINTS)
                .mapToObj(angle -> new double[] {x + radius * Math.cos(angle), y + radius * Math.sin(angle)})
                .toList();
    }

    /** Each is {a, b, c} for a·x + b·y ≤ c. */
    private List<double[]> faces() {
        if (description.isEmpty()) {
            return List.of();
        }
        double[] origin = lift(0, 0);
        Stream<double[]> linear = description.get().constraints().stream()
                .filter(Constraint::isLinear)
                .flatMap(constraint -> sides(constraint, origin))
                .filter(face -> face[0] != 0 || face[1] != 0);
        Span x = bounds(across);
        Span y = bounds(up);
        return Stream.concat(
                        linear,
                        Stream.of(
                                new double[] {-1, 0, -x.from()},
                                new double[] {1, 0, x.to()},
                                new double[] {0, -1, -y.from()},
                                new double[] {0, 1, y.to()}))
                .filter(face -> Double.isFinite(face[2]))
                .toList();
    }

    /** An equality is a strip as thin as rounding, whose outline is its line. A simplex keeps its sums by giving way. */
    private Stream<double[]> sides(Constraint constraint, double[] origin) {
        double[] face = face(new double[2], constraint.gradient(origin), constraint.value(origin));
        double width = 1e-9 * (Math.abs(face[2]) + Math.hypot(face[0], face[1]) * Vectors.norm(base));
        return !constraint.isEquality()
                ? Stream.of(face)
                : problem.set() instanceof SimplexProduct
                        ? Stream.empty()
                        : Stream.of(face, new double[] {-face[0], -face[1], width - face[2]});
    }

    private Span bounds(int i) {
        if (!(problem.set() instanceof SimplexProduct)) {
            Box box = description.orElseThrow().bounds();
            return new Span(box.lower(i), box.upper(i));
        }
        Block block = block(i);
        return new Span(block.to() - block.from() == 1 ? block.total() : 0, block.total());
    }

    /** Sutherland and Hodgman's clipping by one half-plane. */
    private static List<double[]> clipped(List<double[]> polygon, double[] face) {
        List<double[]> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            double[] from = polygon.get(i);
            double[] to = polygon.get((i + 1) % polygon.size());
            double here = face[2] - face[0] * from[0] - face[1] * from[1];
            double there = face[2] - face[0] * to[0] - face[1] * to[1];
            if (here >= 0) {
                kept.add(from);
            }
            if ((here < 0) != (there < 0)) {
                double share = here / (here - there);
                kept.add(new double[] {from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])});
            }
        }
        return kept;
    }

    private boolean contains(double[] point) {
        double[] nearest = new double[point.length];
        description.<ConvexSet>map(Description::bounds).orElse(problem.set()).project(point, nearest);
        double rounding = 1e-14 * Vectors.norm(point);
        return description
                .map(known -> Arrays.equals(point, nearest)
                        && known.constraints().stream().allMatch(constraint -> {
                            double value = constraint.value(point);
                            return (constraint.isEquality() ? Math.abs(value) : value)
                                    <= rounding * Vectors.norm(constraint.gradient(point));
                        }))
                .orElseGet(() -> Vectors.distance(point, nearest) <= rounding);
    }

    private void rebalance(double[] point, Block block) {
        int[] others = IntStream.range(block.from(), block.to())
                .filter(i -> i != across && i != up)
                .toArray();
        double held = Arrays.stream(others).mapToDouble(i -> point[i]).sum();
        double room = Math.max(
                0,
                block.total() - (Arrays.stream(point, block.from(), block.to()).sum() - held));
        for (int i : others) {
            point[i] = room * (held > 0 ? point[i] / held : 1.0 / others.length);
        }
    }

    private static double blockMean(double[] value, Block block) {
        return Arrays.stream(value, block.from(), block.to()).average().orElse(0);
    }

    private Block block(int variable) {
        SimplexProduct simplices = (SimplexProduct) problem.set();
        int from = 0;
        int block = 0;
        while (from + simplices.size(block) <= variable) {
            from += simplices.size(block++);
        }
        return new Block(from, from + simplices.size(block), simplices.total(block));
    }

    private record Block(int from, int to, double total) {}
}
