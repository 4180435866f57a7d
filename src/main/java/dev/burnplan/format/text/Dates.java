package dev.burnplan.format.text;

import dev.burnplan.astro.SpaceEnvironment;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orekit.errors.OrekitIllegalArgumentException;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.TimeComponents;
import org.orekit.time.TimeScale;
import org.orekit.utils.Constants;

/**
 * Reads and writes dates. A date is ISO 8601, {@code JD ...}, {@code MJD ...} or another spelling that can mean only
 * one day, in UTC unless TAI, TT or TDB follows. Days before 1582-10-15 are Julian, and 1 BC is the year 0.
 */
public final class Dates {

    private static final int LONGEST = 100;
    private static final Pattern SCALED = Pattern.compile("(.*?) ?\\(?(UTCG?|UT|GMT|TAI|TT|TDT|TDB)?\\)?");
    private static final Pattern JULIAN = Pattern.compile("(M?JD) ?(.+)");
    private static final Pattern CLOCK = Pattern.compile("(.+?)(?:T|,? |_)(\\d\\d?):(\\d\\d)(?::(\\d\\d(?:[.,]\\d*)?))?"
            + " ?([AP]M)? ?(?:Z|(?:UTC|GMT)?([-+]\\d\\d)(?::?(\\d\\d))?)?");
    private static final Pattern FRACTION = Pattern.compile("(-?\\d+[- ]\\w+[- ]\\d+|\\d{8})([.,]\\d+)");
    private static final Pattern PLAIN_DAYS = Pattern.compile("-?\\d{1,8}\\.\\d{1,30}");
    private static final BigDecimal MJD_ZERO = new BigDecimal("2400000.5");

    /** Some 27,000 years: beyond any orbit's date, and well inside what a count of days can hold. */
    private static final double MAX_DAYS = 1e7;

    private Dates() {}

    /** Reads a date. */
    public static AbsoluteDate read(Node node, SpaceEnvironment environment) {
        return read(node, environment.timeScales().getUTC(), environment);
    }

    /** Reads a date that is in the given scale unless it names another. */
    public static AbsoluteDate read(Node node, TimeScale usual, SpaceEnvironment environment) {
        String whole = Numerals.plain(node.text()).toUpperCase(Locale.ROOT).replaceAll("\\s+", " ");
        Matcher scaled = SCALED.matcher(whole);
        if (whole.length() > LONGEST || !scaled.matches()) {
            throw Days.notADate(node);
        }
        TimeScale scale = scaled.group(2) == null ? usual : scale(scaled.group(2), environment);
        Matcher julian = JULIAN.matcher(scaled.group(1));
        if (julian.matches()) {
            return days(node, julian.group(2), julian.group(1).equals("JD") ? MJD_ZERO : BigDecimal.ZERO, scale);
        }
        try {
            return calendar(node, scaled.group(1).replaceFirst("(?<=\\dT)(\\d\\d)(\\d\\d)(\\d\\d)", "$1:$2:$3"), scale);
        } catch (OrekitIllegalArgumentException e) {
            throw node.error("is not a date: " + e.getMessage(Locale.ENGLISH));
        }
    }

    /** Reads a bare number as a Julian date. */
    public static AbsoluteDate julian(Node node, TimeScale scale) {
        return days(node, node.text(), MJD_ZERO, scale);
    }

    /** Reads a bare number as a modified Julian date. */
    public static AbsoluteDate modifiedJulian(Node node, TimeScale scale) {
        return days(node, node.text(), BigDecimal.ZERO, scale);
    }

    /** Writes a date in UTC with every digit that it has. */
    public static String exact(AbsoluteDate date, SpaceEnvironment environment) {
        return date.toStringRfc3339(environment.timeScales().getUTC()).replaceFirst("^(?=\\d{5})", "+");
    }

    /** Writes a date in UTC for people, to the second. */
    public static String show(AbsoluteDate date, SpaceEnvironment environment) {
        return date.toStringWithoutUtcOffset(environment.timeScales().getUTC(), 0)
                .replace('T', ' ');
    }

    private static AbsoluteDate calendar(Node node, String text, TimeScale scale) {
        Matcher fraction = FRACTION.matcher(text);
        if (fraction.matches()) {
            double part = Double.parseDouble(fraction.group(2).replace(',', '.'));
            return partOf(Days.read(node, fraction.group(1)), part, scale);
        }
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches()) {
            return new AbsoluteDate(Days.read(node, text), scale);
        }
        int hour = Integer.parseInt(clock.group(2));
        if (clock.group(5) != null && hour <= 12) {
            hour = hour % 12 + (clock.group(5).equals("PM") ? 12 : 0);
        }
        // Orekit's own parser keeps every digit of the seconds.
        TimeComponents time = TimeComponents.parseTime(String.format(
                Locale.ROOT,
                "%02d:%s:%s%s",
                hour,
                clock.group(3),
                Objects.requireNonNullElse(clock.group(4), "00").replaceFirst("[.,]$", ""),
                clock.group(6) == null ? "" : clock.group(6) + ":" + Objects.requireNonNullElse(clock.group(7), "00")));
        AbsoluteDate date = new AbsoluteDate(Days.read(node, clock.group(1)), time, scale);
        if (time.getSecond() >= 60 && !scale.insideLeap(date)) {
            throw node.error("there is no leap second at that time");
        }
        return date;
    }

    /** A double holds a Julian date to 40 microseconds only, so plain digits are taken as they stand. */
    private static AbsoluteDate days(Node node, String numeral, BigDecimal zero, TimeScale scale) {
        double rough = node.number(numeral);
        if (Math.abs(rough) > MAX_DAYS) {
            throw node.error("is too far from the present to be a date");
        }
        String digits = numeral.strip().replace(',', '.');
        boolean plain = PLAIN_DAYS.matcher(digits).matches() && Double.parseDouble(digits) == rough;
        BigDecimal days = (plain ? new BigDecimal(digits) : BigDecimal.valueOf(rough)).subtract(zero);
        BigDecimal day = days.setScale(0, RoundingMode.FLOOR);
        return partOf(
                new DateComponents(DateComponents.MODIFIED_JULIAN_EPOCH, day.intValue()),
                days.subtract(day).doubleValue(),
                scale);
    }

    private static AbsoluteDate partOf(DateComponents day, double part, TimeScale scale) {
        double seconds = Math.min(part * Constants.JULIAN_DAY, Math.nextDown(Constants.JULIAN_DAY));
        return new AbsoluteDate(day, new TimeComponents(seconds), scale);
    }

    private static TimeScale scale(String name, SpaceEnvironment environment) {
        return switch (name) {
            case "TAI" -> environment.timeScales().getTAI();
            case "TT", "TDT" -> environment.timeScales().getTT();
            case "TDB" -> environment.timeScales().getTDB();
            default -> environment.timeScales().getUTC();
        };
    }
}
