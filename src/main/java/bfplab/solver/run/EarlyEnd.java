package bfplab.solver.run;

import bfplab.solver.Status;

/** Ends a run from inside an iteration. The driver turns it into a status. */
public final class EarlyEnd extends RuntimeException {
    private final Status status;

    private final String reason;

    public EarlyEnd(Status status) {
        this(status, "");
    }

    /** @param reason the cause and the remedy, for the user */
    public EarlyEnd(Status status, String reason) {
        super(status.id(), null, false, false);
        this.status = status;
        this.reason = reason;
    }

    /** Empty if the status says it all. */
    String reason() {
        return reason;
    }

    Status status() {
        return status;
    }
}
