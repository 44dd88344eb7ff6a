package bfplab.expression;

/**
 * One line of a typed method.
 *
 * @param target the name that an assignment sets
 * @param term the assigned value or the condition; a 0 for the other kinds
 */
public record Statement(Kind kind, String target, Term term) {
    public enum Kind {
        BLANK,
        ASSIGN,
        WHILE,
        IF,
        ELSE,
        END
    }
}
