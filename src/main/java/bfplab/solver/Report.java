package bfplab.solver;

import bfplab.solver.run.Totals;
import bfplab.support.Internal;
import java.util.List;

/** A {@link Result} with the work that the method itself did, and with what a reader of the answer should know. */
public final class Report {
    private final Result result;
    private final Totals totals;
    private final List<String> notes;

    Report(Result result, Totals totals, List<String> notes) {
        this.result = result;
        this.totals = totals;
        this.notes = List.copyOf(notes);
    }

    /** {@return how the run ended, and where} */
    public Result result() {
        return result;
    }

    /** {@return the number of values of F that the method's formulas asked for} The solver's checks are not counted. */
    public long methodEvaluations() {
        return totals.own().evaluations();
    }

    /** {@return the number of projections that the method's formulas asked for} */
    public long projections() {
        return totals.own().projections();
    }

    /** {@return the number of full Jacobians that the method used, exact or from differences} */
    public long jacobians() {
        return totals.own().jacobians();
    }

    /**
     * {@return remarks that are not warnings, such as the methods that {@link Method#AUTO} tried} The list may be
     * empty, and cannot be changed.
     */
    public List<String> notes() {
        return notes;
    }

    @Internal
    public Totals totals() {
        return totals;
    }
}
