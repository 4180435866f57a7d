package dev.burnplan.present;

import dev.burnplan.astro.Body;
import dev.burnplan.mission.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers, units and names as the terminal and the report show them. */
public final class Show {

    /** More digits than a figure has pixels, even when zoomed, and half of the bytes of a whole double. */
    private static final int DRAWN_DIGITS = 7;

    private Show() {}

    /** A value that rounds to zero has no sign, and one that does not exist is empty. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? String.format(Locale.ROOT, "%." + decimals + "f", value).replaceFirst("^-(?=[0.]*$)", "")
                : "";
    }

    public static String degrees(double angle, int decimals) {
        return fixed(Math.toDegrees(angle), decimals);
    }

    public static String kilometres(double length) {
        return fixed(Unit.KM.fromSi(length), 1);
    }

    /** Writes nine significant digits, trailing zeros included. */
    static String number(double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%.9g", value) : "undefined";
    }

    /** Writes at most so many significant digits. */
    public static String digits(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "";
        }
        BigDecimal number = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        return Math.abs(value) >= 1e-4 && Math.abs(value) < 1e12
                ? number.toPlainString()
                : number.toString().replace('E', 'e');
    }

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    public static double rounded(double value) {
        return rounded(value, DRAWN_DIGITS);
    }

    public static double rounded(double value, int digits) {
        return Double.isFinite(value) ? new BigDecimal(value, new MathContext(digits)).doubleValue() : Double.NaN;
    }

    public static String name(Body body) {
        return body == Body.SSB
                ? "Barycentre"
                : body.name().charAt(0) + body.key().substring(1);
    }
}
