package bfplab.solver;

/** Ends a run from inside an iteration. The driver turns it into a status. */
final class Halt extends RuntimeException {
    private final Status status;

    private final String reason;

    Halt(Status status) {
        this(status, "");
    }

    /** @param reason the cause and the remedy, for the user */
    Halt(Status status, String reason) {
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
