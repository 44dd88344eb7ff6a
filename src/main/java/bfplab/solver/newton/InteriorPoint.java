package bfplab.solver.newton;

import bfplab.problem.Vectors;
import java.util.Arrays;

/** Mehrotra's predictor and corrector, until the bounds that hold are clear enough for {@link ActiveSet} to finish on them. */
final class InteriorPoint {
    private static final int MOST_STEPS = 100;
    private static final double TO_THE_BOUNDARY = 0.995;
    /** The gap, as a share of the first, from which a guess is worth a try. */
    private static final double PROMISING = 1e-3;

    private static final double FIRST_DEPTH = 0.05;
    private static final double EXHAUSTED = 1e-24;

    private final AffineProblem problem;
    private final double[] d;
    private final double[] w;
    private final double[] move;
    private final double[] added;
    private final Side[] sides;
    private final byte[] guess;
    private final int pairs;
    private double depth;

    /** The lower or the upper bounds: the distance to each, and its multiplier. No bound is at distance ∞ with multiplier 0. */
    private static final class Side {
        final double sign;
        final double[] room;
        final double[] price;
        /** What room × price is to become. */
        final double[] aim;

        final double[] priceMove;

        Side(double sign, int size) {
            this.sign = sign;
            room = new double[size];
            price = new double[size];
            aim = new double[size];
            priceMove = new double[size];
        }
    }

    InteriorPoint(AffineProblem problem, double[] d) {
        this.problem = problem;
        this.d = d;
        w = new double[d.length];
        move = new double[d.length];
        added = new double[d.length];
        guess = new byte[d.length];
        sides = new Side[] {new Side(1, d.length), new Side(-1, d.length)};
        depth = Math.max(Vectors.largest(problem.offset()), 1e-140) * FIRST_DEPTH;
        begin();
        pairs = (int) Arrays.stream(sides)
                .flatMapToDouble(side -> Arrays.stream(side.price))
                .filter(price -> price > 0)
                .count();
    }

    /** Starts on the central path's scale: as far inside as a share of the largest force would move a variable. */
    private void begin() {
        double[] lower = problem.lower();
        double[] upper = problem.upper();
        for (int i = 0; i < d.length; i++) {
            double inset = Math.min(depth, (upper[i] - lower[i]) / 2);

            d[i] = Math.max(lower[i] + inset, Math.min(upper[i] - inset, 0));
            sides[0].room[i] = inset > 0 ? Math.max(inset, d[i] - lower[i]) : Double.POSITIVE_INFINITY;
            sides[1].room[i] = inset > 0 ? Math.max(inset, upper[i] - d[i]) : Double.POSITIVE_INFINITY;
        }
        problem.evaluate(d, w);
        double force = Math.max(depth, Vectors.norm(w) / Math.sqrt(d.length));
        for (Side side : sides) {
            Arrays.setAll(side.price, i -> force * Math.min(1, depth / side.room[i]));
        }
    }

    /** Moves d to the solution, or as near as rounding lets it come. Returns false if it finds none. */
    boolean solve(Phase.Listener listener) {
        double firstGap = gap(0);
        double infeasibility = 1;
        byte[] tried = {};
        for (int step = 0; step < MOST_STEPS && pairs > 0; step++) {
            double gap = gap(0);
            Matrix.Factors factors = factorise();
            problem.evaluate(d, w);
            for (Side side : sides) {
                Arrays.fill(side.aim, 0);
            }
            findMove(factors);
            int changes = updateGuess();
            double centring = Math.pow(gap(longestMove(1)) / gap, 3);
            for (Side side : sides) {
                Arrays.setAll(
                        side.aim,
                        i -> side.price[i] > 0 ? centring * gap - side.sign * move[i] * side.priceMove[i] : 0);
            }
            findMove(factors);

            double length = TO_THE_BOUNDARY * longestMove(1 / TO_THE_BOUNDARY);
            if (!(length > 1e-12) || !Vectors.isFinite(move)) {
                break;
            }
            take(length);
            infeasibility *= 1 - length;
            double share = Math.max(gap(0) / firstGap, infeasibility);
            listener.onStep(Phase.INTERIOR, d, share);
            if (share < PROMISING && changes <= d.length / 500 && !Arrays.equals(guess, tried)) {
                tried = guess.clone();
                Vectors.copy(d, move);
                if (ActiveSet.solve(problem, move, guess.clone(), 0, listener)) {
                    Vectors.copy(move, d);
                    return true;
                }
            }
            if (share > 1.5 && step < MOST_STEPS / 4) {
                // A gap that grows shows a solution far beyond the start, which short steps would take long to reach.
                depth *= 1000;
                begin();
                firstGap = gap(0);
                infeasibility = 1;
            }
            if (share < EXHAUSTED) {
                break;
            }
        }
        Arrays.setAll(
                d, i -> guess[i] == 0 ? d[i] : guess[i] == ActiveSet.LOWER ? problem.lower()[i] : problem.upper()[i]);
        return Math.max(gap(0) / firstGap, infeasibility) < 1e-12;
    }

    private Matrix.Factors factorise() {
        for (int i = 0; i < d.length; i++) {
            added[i] = problem.lower()[i] == problem.upper()[i]
                    ? Double.POSITIVE_INFINITY
                    : problem.proximal()
                            + AffineProblem.REGULARISATION
                            + sides[0].price[i] / sides[0].room[i]
                            + sides[1].price[i] / sides[1].room[i];
        }
        return problem.matrix().factorise(added, true);
    }

    private void findMove(Matrix.Factors factors) {
        for (int i = 0; i < d.length; i++) {
            move[i] = sides[0].aim[i] / sides[0].room[i] - sides[1].aim[i] / sides[1].room[i] - w[i];
        }
        factors.solve(move);
        for (Side side : sides) {
            for (int i = 0; i < d.length; i++) {
                side.priceMove[i] = (side.aim[i] - side.price[i] * side.sign * move[i]) / side.room[i] - side.price[i];
            }
        }
    }

    /** Tapia's indicator: a bound holds if the predictor takes away more than half of its room. */
    private int updateGuess() {
        int changes = 0;
        for (int i = 0; i < d.length; i++) {
            byte side = problem.lower()[i] == problem.upper()[i] || -move[i] > sides[0].room[i] / 2
                    ? ActiveSet.LOWER
                    : move[i] > sides[1].room[i] / 2 ? ActiveSet.UPPER : 0;
            changes += side == guess[i] ? 0 : 1;
            guess[i] = side;
        }
        return changes;
    }

    private double longestMove(double most) {
        double inverse = 1 / most;
        for (Side side : sides) {
            for (int i = 0; i < d.length; i++) {
                if (side.price[i] > 0) {
                    inverse = Math.max(
                            inverse, Math.max(-side.sign * move[i] / side.room[i], -side.priceMove[i] / side.price[i]));
                }
            }
        }
        return 1 / inverse;
    }

    /** The mean of room × price after a share of the move. */
    private double gap(double length) {
        double sum = 0;
        for (Side side : sides) {
            for (int i = 0; i < d.length; i++) {
                if (side.price[i] > 0) {
                    sum += length == 0
                            ? side.room[i] * side.price[i]
                            : (side.room[i] + length * side.sign * move[i])
                                    * (side.price[i] + length * side.priceMove[i]);
                }
            }
        }
        return sum / pairs;
    }

    private void take(double length) {
        Vectors.descend(d, -length, move, d);
        for (Side side : sides) {
            Vectors.descend(side.room, -length * side.sign, move, side.room);
            Vectors.descend(side.price, -length, side.priceMove, side.price);
        }
    }
}
