package dev.hybrid.problem;

/** A file, problem or setting that cannot be used. The message says where, why, and what to do. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** Takes a message written for the person who supplied the input. */
    public InputException(String message) {
        super(message);
    }
}
