package dev.burnplan.format.text;

import java.util.regex.Pattern;

/** Writes users' text into comma-separated values. */
public final class Csv {

    private static final Pattern FORMULA = Pattern.compile("\\s*+[=+@-]");
    private static final Pattern BREAK = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;]");

    private Csv() {}

    /**
     * Returns a cell that stays text: on one line, quoted as RFC 4180 asks, and behind an apostrophe where a spreadsheet
     * would take it for a formula.
     */
    public static String text(String text) {
        String line = BREAK.matcher(text).replaceAll(" ");
        String inert = FORMULA.matcher(line).lookingAt() ? "'" + line : line;
        return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
