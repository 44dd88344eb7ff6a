package bfplab.solver;

/** Ends a run from inside an iteration. The driver turns it into a status. */
final class Halt extends RuntimeException {
    private final Status status;

    Halt(Status status) {
        super(status.id(), null, false, false);
        this.status = status;
    }

    Status status() {
        return status;
    }
}
