package dev.burnplan.astro;

/** A state was asked for at a date that its data do not cover. */
public final class OutOfSpanException extends IllegalArgumentException {

    /** Names the date, the data and their span. */
    public OutOfSpanException(String date, String data, String first, String last) {
        super(date + " is outside " + data + ", which covers " + first + " to " + last);
    }

    /** Says in full why the data give no state, where it is not that they end. */
    public OutOfSpanException(String message) {
        super(message);
    }
}
