package bfplab.solver.newton;

import bfplab.problem.Vectors;

/** Guesses which bounds hold, solves the equations that are left, and swaps every guess that turns out wrong. */
final class ActiveSet {
    static final byte LOWER = -1;
    static final byte UPPER = 1;

    private static final int MOST_REFINEMENTS = 4;
    private static final double RELATIVE = 1e-12;

    private ActiveSet() {}

    /** The bounds that d = 0 is pressed against. */
    static byte[] guessAtZero(AffineProblem problem) {
        byte[] sides = new byte[problem.size()];
        for (int i = 0; i < sides.length; i++) {
            double w = problem.offset()[i];
            sides[i] = problem.lower()[i] == 0 && (w >= 0 || problem.upper()[i] == 0)
                    ? LOWER
                    : problem.upper()[i] == 0 && w <= 0 ? UPPER : 0;
        }
        return sides;
    }

    /**
     * Moves d to the solution and returns true, or gives up once the wrong guesses stop getting fewer. Where the solution
     * is not unique, it stays as near to the given d as it can.
     */
    static boolean solve(AffineProblem problem, double[] d, byte[] sides, int patience, Phase.Listener listener) {
        double[] w = new double[d.length];
        double[] added = new double[d.length];
        int fewest = Integer.MAX_VALUE;
        for (int left = patience; left >= 0; ) {
            for (int i = 0; i < d.length; i++) {
                d[i] = sides[i] == LOWER ? problem.lower()[i] : sides[i] == UPPER ? problem.upper()[i] : d[i];
                added[i] = sides[i] == 0 ? problem.proximal() + AffineProblem.REGULARISATION : Double.POSITIVE_INFINITY;
            }
            Matrix.Factors factors = problem.matrix().factorise(added, false);
            problem.evaluate(d, w);
            int wrong = 0;
            double slack = 0;
            for (int pass = 0; pass < MOST_REFINEMENTS && wrong == 0; pass++) {
                factors.solve(w);
                Vectors.descend(d, 1, w, d);
                slack = RELATIVE * Vectors.largest(d) + problem.noise();
                boolean isRefined = Vectors.largest(w) <= 1e-5 * Vectors.largest(d) && pass > 0;
                problem.evaluate(d, w);
                // The regularisation blurs the first pass, so only clear faults count in it.
                wrong = swapWrongGuesses(
                        problem, d, w, sides, isRefined || pass == MOST_REFINEMENTS - 1 ? slack : 1e5 * slack);
                if (isRefined) {
                    break;
                }
            }
            if (!Vectors.isFinite(d)) {
                return false;
            }
            listener.onStep(Phase.ACTIVE_SET, d, wrong);
            if (wrong == 0) {
                snap(problem, d, slack);
                return true;
            }
            left -= wrong < 0.8 * fewest ? 0 : 1;
            fewest = Math.min(fewest, wrong);
        }
        return false;
    }

    private static int swapWrongGuesses(AffineProblem problem, double[] d, double[] w, byte[] sides, double slack) {
        int wrong = 0;
        for (int i = 0; i < d.length; i++) {
            byte side = sides[i] == 0
                    ? (d[i] < problem.lower()[i] - slack ? LOWER : d[i] > problem.upper()[i] + slack ? UPPER : 0)
                    : sides[i] * w[i] > slack && problem.lower()[i] < problem.upper()[i] ? 0 : sides[i];
            wrong += side == sides[i] ? 0 : 1;
            sides[i] = side;
        }
        return wrong;
    }

    /** A variable that only rounding keeps from its bound is put on it. */
    private static void snap(AffineProblem problem, double[] d, double slack) {
        for (int i = 0; i < d.length; i++) {
            double near = Math.min(slack, RELATIVE * Math.abs(d[i]));
            d[i] = d[i] <= problem.lower()[i] + near
                    ? problem.lower()[i]
                    : d[i] >= problem.upper()[i] - near ? problem.upper()[i] : d[i];
        }
    }
}
