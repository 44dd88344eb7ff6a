package bfplab.solver.run;

/**
 * What a run has spent so far.
 *
 * @param evaluations every call of F, the checks' included
 */
public record Totals(int outerIterations, long innerIterations, long evaluations, Work own, long nanos) {
    public static final Totals ZERO = new Totals(0, 0, 0, Work.NONE, 0);

    public Totals plus(Totals other) {
        return new Totals(
                outerIterations + other.outerIterations,
                innerIterations + other.innerIterations,
                evaluations + other.evaluations,
                own.plus(other.own),
                nanos + other.nanos);
    }

    public Totals minus(Totals other) {
        return new Totals(
                outerIterations - other.outerIterations,
                innerIterations - other.innerIterations,
                evaluations - other.evaluations,
                own.minus(other.own),
                nanos - other.nanos);
    }
}
