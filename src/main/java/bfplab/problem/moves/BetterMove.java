package bfplab.problem.moves;

import bfplab.problem.Numbers;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A choice by which one player gains while the others keep theirs.
 *
 * @param point all variables after the move
 */
public record BetterMove(double[] point, double gain) {
    private static final int MOST_LISTED = 4;
    private static final int USUAL_DIGITS = 6;
    private static final int ALL_DIGITS = 17;

    /** The relative error that the others' choices are taken to have. A gain that it could explain is a tie. */
    private static final double RIVALS_ERROR = 1e-7;

    private static final double ROUNDING = 1e-12;

    /**
     * The part of a gain that no inaccuracy explains. A concave payoff never gains more than its slope promises, so
     * this is positive only for a payoff that is not concave, whatever the tolerance and the units.
     *
     * @param promised the gain that the slopes at the present choice predict for the move
     * @param rivalsEffect how much the gain changes when the others' choices change by their own sizes
     * @param terms the size of the terms in the two payoffs
     */
    public static double certainPart(double gain, double promised, double rivalsEffect, double terms) {
        return gain - Math.max(0, promised) - RIVALS_ERROR * rivalsEffect - ROUNDING * terms;
    }

    /** The warning for a run that has ended at x. A variable's name may be empty. */
    public String warning(String player, double[] x, IntFunction<String> names) {
        int[] moved = IntStream.range(0, x.length).filter(i -> point[i] != x[i]).toArray();
        // An undercut by a hair must not print as the same number.
        int digits = IntStream.range(USUAL_DIGITS, ALL_DIGITS)
                .filter(count -> Arrays.stream(moved)
                        .anyMatch(i -> Numbers.round(point[i], count) != Numbers.round(x[i], count)))
                .findFirst()
                .orElse(ALL_DIGITS);
        Function<double[], String> listed = values -> Arrays.stream(moved)
                .limit(MOST_LISTED)
                .mapToObj(i ->
                        (names.apply(i).isEmpty() ? "" : names.apply(i) + " = ") + Numbers.rounded(values[i], digits))
                .collect(Collectors.joining(", ", "", moved.length > MOST_LISTED ? ", …" : ""));
        return "This point meets the first-order conditions, but it is not a Nash equilibrium: " + player + " gains "
                + Numbers.brief(gain) + " by choosing " + listed.apply(point) + " in place of " + listed.apply(x)
                + ". Its payoff is not concave, so there may be no equilibrium.";
    }
}
