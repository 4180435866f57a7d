package dev.burnplan.export;

/** A plan is not exported for flying, because it does not do what its mission asks. The message says how. */
public final class UnflyableException extends RuntimeException {

    UnflyableException(String message) {
        super(message);
    }
}
