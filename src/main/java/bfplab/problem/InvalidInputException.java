package bfplab.problem;

import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message gives the cause and the remedy, and is meant for the user. */
public final class InvalidInputException extends IllegalArgumentException {
    private final String key;
    private final String reason;

    /**
     * Creates an exception with the message “key: reason”, or with the reason alone if the key is empty.
     *
     * @param key where the fault is, such as {@code solver.tolerance}, or empty if it has no one place
     * @param reason what is wrong and how to correct it, in full sentences
     */
    public InvalidInputException(String key, String reason) {
        this(key, reason, null);
    }

    /**
     * Creates an exception that has another one as its cause.
     *
     * @param key where the fault is, such as {@code solver.tolerance}, or empty if it has no one place
     * @param reason what is wrong and how to correct it, in full sentences
     * @param cause the exception that led to this one, or null
     */
    public InvalidInputException(String key, String reason, @Nullable Throwable cause) {
        super(key.isEmpty() ? reason : key + ": " + reason, cause);
        this.key = key;
        this.reason = reason;
    }

    /** {@return where the fault is, such as {@code solver.tolerance}, or an empty text if it has no one place} */
    public String key() {
        return key;
    }

    /** {@return what is wrong and how to correct it, without the key} */
    public String reason() {
        return reason;
    }

    /**
     * Puts a section's name before the key, so that {@code tolerance} under {@code solver} becomes
     * {@code solver.tolerance}.
     *
     * @param section the section that holds the key
     * @return a new exception with the longer key and the same reason, or this one if the section is empty
     */
    public InvalidInputException under(String section) {
        if (section.isEmpty()) {
            return this;
        }
        return new InvalidInputException(key.isEmpty() ? section : section + "." + key, reason, this);
    }
}
