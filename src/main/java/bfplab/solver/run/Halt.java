package bfplab.solver.run;

import bfplab.solver.Status;

/** Ends a run from inside an iteration. The driver turns it into a status. */
public final class Halt extends RuntimeException {
    private final Status status;

    private final String reason;

    public Halt(Status status) {
        this(status, "");
    }

    /** @param reason the cause and the remedy, for the user */
    public Halt(Status status, String reason) {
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
