package bfplab.plot;

import bfplab.problem.Ball;
import bfplab.problem.Box;
import bfplab.problem.Polyhedron;
import bfplab.problem.SimplexProduct;
import bfplab.problem.VariationalInequality;
import bfplab.problem.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The plane of two variables through a point, with the problem as it appears there. */
final class Slice {
    private static final int CIRCLE_POINTS = 180;

    private final VariationalInequality problem;
    private final double[] base;
    private final int across;
    private final int up;

    Slice(VariationalInequality problem, double[] base, GeometryOptions options) {
        this.problem = problem;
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

    /** −F in the plane, or nothing outside the set, where F is never evaluated. On a simplex, the part along it. */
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
        return Vectors.isFinite(arrow) ? Optional.of(arrow) : Optional.empty();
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
        if (problem.set() instanceof Ball ball) {
            double[] centre = ball.centre();
            double offPlane = Vectors.distance(lift(centre[across], centre[up]), centre);
            return circle(
                    centre[across],
                    centre[up],
                    Math.sqrt(Math.max(0, ball.radius() * ball.radius() - offPlane * offPlane)));
        }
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
        return polygon;
    }

    static List<double[]> circle(double x, double y, double radius) {
        return IntStream.range(0, CIRCLE_POINTS)
                .mapToDouble(i -> 2 * Math.PI * i / CIRCLE_POINTS)
                .mapToObj(angle -> new double[] {x + radius * Math.cos(angle), y + radius * Math.sin(angle)})
                .toList();
    }

    /** Each is {a, b, c} for a·x + b·y ≤ c. */
    private List<double[]> faces() {
        if (problem.set() instanceof Polyhedron polyhedron) {
            double[] origin = lift(0, 0);
            return IntStream.range(0, polyhedron.faceCount())
                    .mapToObj(face -> new double[] {
                        polyhedron.normal(face, across), polyhedron.normal(face, up), polyhedron.slack(face, origin)
                    })
                    .filter(face -> face[0] != 0 || face[1] != 0)
                    .toList();
        }
        Span x = bounds(across);
        Span y = bounds(up);
        return Stream.of(
                        new double[] {-1, 0, -x.from()},
                        new double[] {1, 0, x.to()},
                        new double[] {0, -1, -y.from()},
                        new double[] {0, 1, y.to()})
                .filter(face -> Double.isFinite(face[2]))
                .toList();
    }

    private Span bounds(int i) {
        if (problem.set() instanceof Box box) {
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
        if (problem.set() instanceof Polyhedron polyhedron) {
            return IntStream.range(0, polyhedron.faceCount())
                    .allMatch(face -> polyhedron.slack(face, point) >= -1e-14 * Vectors.norm(point));
        }
        double[] nearest = new double[point.length];
        problem.set().project(point, nearest);
        return Vectors.distance(point, nearest) <= (problem.set() instanceof Box ? 0 : 1e-14 * Vectors.norm(point));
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
