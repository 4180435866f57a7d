package dev.burnplan.format.text;

import dev.burnplan.astro.Sky;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orekit.errors.OrekitIllegalArgumentException;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.DateTimeComponents;
import org.orekit.time.TimeComponents;
import org.orekit.time.TimeScale;
import org.orekit.utils.Constants;

/** Reads and writes dates: ISO 8601, {@code JD ...} or {@code MJD ...}, in UTC unless TAI, TT or TDB follows. */
public final class Dates {

    private static final Pattern SCALED = Pattern.compile("(.*?)\\s*+(UTC|TAI|TT|TDB)?", Pattern.DOTALL);
    private static final Pattern JULIAN = Pattern.compile("(M?JD)\\s*(-?\\d{1,7}(?:\\.\\d*)?)");
    private static final Pattern ISO = Pattern.compile("\\d{4}-(?:\\d\\d-\\d\\d|\\d{3})(?:[T ]\\d\\d:\\d\\d.*)?");
    private static final BigDecimal MJD_ZERO = new BigDecimal("2400000.5");

    private Dates() {}

    /** Reads a date. */
    public static AbsoluteDate read(Node node, Sky sky) {
        Matcher scaled = SCALED.matcher(node.text().strip().toUpperCase(Locale.ROOT));
        if (scaled.matches()) {
            TimeScale scale = scale(String.valueOf(scaled.group(2)), sky);
            String text = scaled.group(1);
            Matcher julian = JULIAN.matcher(text);
            if (julian.matches()) {
                BigDecimal days = new BigDecimal(julian.group(2));
                return modifiedJulian(julian.group(1).equals("JD") ? days.subtract(MJD_ZERO) : days, scale);
            }
            if (ISO.matcher(text).matches()) {
                return iso(node, text, scale);
            }
        }
        throw node.error("is not a date; write it as \"2027-03-01\", \"2027-03-01T12:00:00Z\" or \"JD 2461465.5 TDB\"");
    }

    /** Writes a date in UTC with every digit that it has. */
    public static String exact(AbsoluteDate date, Sky sky) {
        return date.toStringRfc3339(sky.timeScales().getUTC());
    }

    /** Writes a date in UTC for people, to the second. */
    public static String show(AbsoluteDate date, Sky sky) {
        return date.toStringWithoutUtcOffset(sky.timeScales().getUTC(), 0).replace('T', ' ');
    }

    private static AbsoluteDate iso(Node node, String text, TimeScale scale) {
        try {
            // Orekit takes the seconds for granted.
            String whole = text.replace(' ', 'T').replaceFirst("(T\\d\\d:\\d\\d)(?!:)", "$1:00");
            DateTimeComponents components = DateTimeComponents.parseDateTime(whole);
            AbsoluteDate date = new AbsoluteDate(components, scale);
            if (components.getTime().getSecond() >= 60 && !scale.insideLeap(date)) {
                throw node.error("there is no leap second at that time");
            }
            return date;
        } catch (OrekitIllegalArgumentException e) {
            throw node.error("is not a date: " + e.getMessage(Locale.ENGLISH));
        }
    }

    private static AbsoluteDate modifiedJulian(BigDecimal days, TimeScale scale) {
        BigDecimal day = days.setScale(0, RoundingMode.FLOOR);
        DateComponents date = new DateComponents(DateComponents.MODIFIED_JULIAN_EPOCH, day.intValue());
        double seconds = days.subtract(day).doubleValue() * Constants.JULIAN_DAY;
        return new AbsoluteDate(
                date, new TimeComponents(Math.min(seconds, Math.nextDown(Constants.JULIAN_DAY))), scale);
    }

    private static TimeScale scale(String name, Sky sky) {
        return switch (name) {
            case "TAI" -> sky.timeScales().getTAI();
            case "TT" -> sky.timeScales().getTT();
            case "TDB" -> sky.timeScales().getTDB();
            default -> sky.timeScales().getUTC();
        };
    }
}
