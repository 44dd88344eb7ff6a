package bfplab.problem.moves;

import bfplab.problem.ConvexSet;
import bfplab.problem.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Looks for a move by which one player gains at a point that meets its first-order conditions. It tries each variable
 * alone, then moves of all of them together, and then climbs uphill from some of those. It is a search, not a proof.
 */
public final class BetterMoveSearch {
    private static final int TARGETS = 96;
    private static final int CLIMBS = 12;
    private static final int STEPS_A_CLIMB = 60;

    /** The operations that may be spent on finding allowed points. A player with many variables gets fewer trials. */
    private static final double BUDGET = 2e9;

    /** The shares of the way to a target that are tried. */
    private static final double[] SHARES = {1, 0.999, 0.97, 0.85, 0.7, 0.5, 0.35, 0.2, 0.1, 0.03, 1e-2, 1e-3, 1e-4, 1e-6
    };

    /** What the player maximises. */
    public interface Payoff {
        /** NaN where it has no value. */
        double at(double[] x);

        /** Its slopes in all variables, the others' too. */
        double[] gradient(double[] x);

        /** The size of the numbers that are added up in it. */
        double sizeOfTerms(double[] x);

        /** Numbers that change their sign where it has a kink or a jump. */
        double[] switches(double[] x);
    }

    private final Payoff payoff;
    private final OwnChoices choices;
    private final double[] x;
    private final double present;
    private final double[] slopes;
    private final int first;
    private final int count;
    private final Random random = new Random(1);
    private double[] best;
    private double bestGain;

    /** The player's variables are {@code count} neighbours in x. */
    public BetterMoveSearch(Payoff payoff, ConvexSet set, double[] x, int first, int count) {
        this.payoff = payoff;
        this.x = x;
        this.first = first;
        this.count = count;
        choices = new OwnChoices(set, x, first, count);
        present = payoff.at(x);
        slopes = payoff.gradient(x);
        best = x;
    }

    public Optional<BetterMove> find() {
        IntStream.range(first, first + count).forEach(this::tryAlone);
        if (count > 1) {
            tryTogether();
        }
        return bestGain > 0 ? Optional.of(new BetterMove(best, payoff.at(best) - present)) : Optional.empty();
    }

    private void tryAlone(int variable) {
        double[] point = x.clone();
        DoubleUnaryOperator gain = choice -> {
            point[variable] = choice;
            return choices.allows(point) ? certainGain(point) : Double.NaN;
        };
        DoubleFunction<double[]> switches = choice -> {
            point[variable] = choice;
            return payoff.switches(point);
        };
        point[variable] =
                BestOnLine.find(gain, switches, x[variable], choices.lower(variable), choices.upper(variable));
        consider(point);
    }

    private void tryTogether() {
        double effort = Math.min(1, BUDGET / choices.costOfNearest() / (TARGETS + CLIMBS * STEPS_A_CLIMB));
        for (int trial = 0; trial < Math.max(4, effort * TARGETS); trial++) {
            double[] units = units(trial);
            double[] target = choices.nearest(randomTarget(units, trial), units);
            Arrays.stream(SHARES).forEach(share -> consider(choices.between(target, share)));
            if (trial < effort * CLIMBS) {
                climb(target, units);
            }
        }
        if (bestGain > 0) {
            climb(best, units(0));
        }
    }

    /** A variable's natural size. Later trials draw other sizes, since a bound may be far wider than the payoff's features. */
    private double[] units(int trial) {
        return Arrays.stream(choices.sizes)
                .map(size -> {
                    int powers = trial < CLIMBS / 2 || (size > 0 && trial % 2 == 0) ? 0 : size > 0 ? 6 : 30;
                    return Math.scalb(size > 0 ? size : 1, random.nextInt(2 * powers + 1) - powers);
                })
                .toArray();
    }

    /** Far targets lead to corners of the set. Every fourth target moves all variables the same way. */
    private double[] randomTarget(double[] units, int trial) {
        double reach = Math.scalb(1.0, trial < CLIMBS ? 2 - trial % 6 : random.nextInt(17) - 6);
        double[] target = x.clone();
        for (int i = 0; i < count; i++) {
            double draw = random.nextGaussian();
            target[first + i] +=
                    reach * units[i] * (trial % 4 > 0 ? draw : trial % 8 == 0 ? Math.abs(draw) : -Math.abs(draw));
        }
        return target;
    }

    /** Projected gradient steps, which grow after a success and shrink after a failure. */
    private void climb(double[] start, double[] units) {
        double[] point = start;
        double height = payoff.at(point);
        double length = 0.1;
        for (int step = 0; step < STEPS_A_CLIMB && length > 1e-12; step++) {
            double[] gradient = payoff.gradient(point);
            double[] uphill = IntStream.range(0, count)
                    .mapToDouble(i -> gradient[first + i] * units[i])
                    .toArray();
            double steepness = Vectors.norm(uphill);
            if (!(steepness > 0 && Double.isFinite(steepness))) {
                break;
            }
            double[] target = point.clone();
            for (int i = 0; i < count; i++) {
                target[first + i] += length * units[i] * uphill[i] / steepness;
            }
            double[] next = choices.nearest(target, units);
            boolean isHigher = payoff.at(next) > height;
            point = isHigher ? next : point;
            height = payoff.at(point);
            length *= isHigher ? 1.5 : 0.25;
        }
        consider(point);
    }

    private void consider(double[] point) {
        double gain = certainGain(point);
        if (gain > bestGain && Double.isFinite(gain) && choices.allows(point)) {
            bestGain = gain;
            best = point;
        }
    }

    private double certainGain(double[] point) {
        double value = payoff.at(point);
        if (!(value > present)) {
            return value - present;
        }
        double[] there = payoff.gradient(point);
        double promised = 0;
        double rivalsEffect = 0;
        double terms = sizeOf(payoff.sizeOfTerms(point)) + sizeOf(payoff.sizeOfTerms(x));
        for (int i = 0; i < x.length; i++) {
            boolean isOwn = i >= first && i < first + count;
            promised += point[i] == x[i] ? 0 : slopes[i] * (point[i] - x[i]);
            rivalsEffect += isOwn ? 0 : sizeOf(x[i] * (there[i] - slopes[i]));
            terms += sizeOf(x[i] * slopes[i]) + sizeOf(point[i] * there[i]);
        }
        return BetterMove.certainPart(value - present, promised, rivalsEffect, terms);
    }

    /** A slope may be infinite at a bound, as that of a root is, and then says nothing about rounding. */
    private static double sizeOf(double term) {
        return Double.isFinite(term) ? Math.abs(term) : 0;
    }
}
