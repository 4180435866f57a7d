package dev.burnplan.mission;

/** The user's input cannot be used. The message says where, what was found and the cure, and is fit to be shown. */
public final class InputException extends RuntimeException {

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
