package dev.burnplan.format.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as people write them: grouped in thousands, with a decimal comma, with a typographic minus. */
public final class Numerals {

    /** Digits with any marks among them, and an exponent, which Fortran writes with a D. */
    static final String NUMERAL = "[-+]?[.,]?\\d(?:[\\d.,']++| (?=\\d{3}(?!\\d)))*+(?:[eE][-+]?\\d++|[dD][-+]\\d++)?";

    /** No double needs more characters, however it is grouped. */
    private static final int LONGEST = 400;

    private static final Pattern ANY = Pattern.compile(NUMERAL);
    private static final Pattern BARE = Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");
    private static final Pattern WITH_POINT = grouped("[,' ]", "\\.");
    private static final Pattern WITH_COMMA = grouped("[.' ]", ",");

    private Numerals() {}

    /** Strips a text, and puts ASCII in place of typographic minus signs, spaces and apostrophes. */
    public static String plain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return text.replaceAll("[\\u2010-\\u2015\\u2212]", "-")
                        .replaceAll("\\p{Zs}", " ")
                        .replaceAll("\\p{Cf}", "")
                        .replace('’', '\'')
                        .strip();
            }
        }
        return text.strip();
    }

    /** Tells whether a text is written as a number, even an ambiguous one. */
    public static boolean isNumeral(String text) {
        return text.length() <= LONGEST && ANY.matcher(plain(text)).matches();
    }

    /** Reads a finite number, and blames a node if it is none or could be either of two. */
    static double read(String text, DecimalMark mark, Node blamed) {
        String numeral = plain(text);
        double value = mark != DecimalMark.COMMA && BARE.matcher(numeral).matches()
                ? Double.parseDouble(numeral)
                : readMarked(numeral, mark, blamed);
        if (!Double.isFinite(value)) {
            throw blamed.error(Double.isNaN(value) ? "expected a plain number, such as 0.25" : "is too large");
        }
        return value;
    }

    /** Returns the only decimal mark with which a text can be read, if there is just one. */
    static DecimalMark markShownBy(String text) {
        boolean point = !Double.isNaN(value(WITH_POINT, plain(text)));
        boolean comma = !Double.isNaN(value(WITH_COMMA, plain(text)));
        return point == comma ? DecimalMark.UNSETTLED : point ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    private static double readMarked(String numeral, DecimalMark mark, Node blamed) {
        double point = value(WITH_POINT, numeral);
        double comma = value(WITH_COMMA, numeral);
        if (Double.isNaN(point) || Double.isNaN(comma) || point == comma) {
            return Double.isNaN(point) ? comma : point;
        }
        String whole = numeral.replaceAll("[.,]", "");
        if (numeral.indexOf(',') < 0) {
            // Among decimal commas, a point is as often a slip of the hand as a mark of thousands.
            throw blamed.error("is ambiguous: this file has decimal commas, so the point may mark thousands; write "
                    + whole + " or " + numeral.replace('.', ','));
        }
        if (mark == DecimalMark.UNSETTLED) {
            throw blamed.error("is ambiguous: the comma may mark thousands or decimals, and no other number settles"
                    + " which; write " + whole + " or " + numeral.replace(',', '.'));
        }
        return mark == DecimalMark.POINT ? point : comma;
    }

    private static double value(Pattern style, String numeral) {
        Matcher parts = style.matcher(numeral);
        if (numeral.length() > LONGEST || !parts.matches()) {
            return Double.NaN;
        }
        return Double.parseDouble(parts.group(1) + "0" + parts.group(2).replaceAll("\\D", "") + "."
                + (parts.group(3) == null ? "" : parts.group(3).replace(" ", ""))
                + (parts.group(4) == null ? "" : "e" + parts.group(4)));
    }

    private static Pattern grouped(String thousands, String decimal) {
        return Pattern.compile("([-+]?)(?=" + decimal + "?\\d)([1-9]\\d{0,2}(?:" + thousands + "\\d{3})++|\\d*+)(?:"
                + decimal + "([\\d ]*+))?(?:(?:[eE]|[dD](?=[-+]))([-+]?\\d++))?");
    }
}
