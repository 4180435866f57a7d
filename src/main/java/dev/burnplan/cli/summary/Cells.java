package dev.burnplan.cli.summary;

import java.util.Locale;

/** Words and numbers as the terminal shows them. */
public final class Cells {

    private Cells() {}

    /** Returns users' text with nothing in it that could move the cursor or change the terminal. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** A value that rounds to zero has no sign. */
    static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value).replaceFirst("^-(?=[0.]*$)", "");
    }

    /** Writes nine significant digits. */
    static String number(double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%.9g", value) : "undefined";
    }
}
