package bfplab.problem;

import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message gives the cause and the remedy, and is meant for the user. */
public final class InvalidInputException extends IllegalArgumentException {
    private final String key;
    private final String reason;

    public InvalidInputException(String key, String reason) {
        this(key, reason, null);
    }

    public InvalidInputException(String key, String reason, @Nullable Throwable cause) {
        super(key.isEmpty() ? reason : key + ": " + reason, cause);
        this.key = key;
        this.reason = reason;
    }

    /** Where the fault is, such as {@code solver.tolerance}; empty if it has no one place. */
    public String key() {
        return key;
    }

    public String reason() {
        return reason;
    }

    /** The same fault, seen from the section that holds its key. */
    public InvalidInputException under(String section) {
        if (section.isEmpty()) {
            return this;
        }
        return new InvalidInputException(key.isEmpty() ? section : section + "." + key, reason, this);
    }
}
