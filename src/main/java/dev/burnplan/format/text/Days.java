package dev.burnplan.format.text;

import dev.burnplan.mission.InputException;
import java.time.Month;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orekit.time.DateComponents;

/** Reads the day of a date, in any order of year, month and day that leaves no doubt. */
final class Days {

    private static final String GAP = "[-/., ]+";
    private static final Pattern ORNAMENT =
            Pattern.compile("^A\\.D\\. ?|^(?:MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*,? |(?<=\\d)(?:ST|ND|RD|TH)\\b");
    private static final Pattern ORDINAL = Pattern.compile("(\\d{4})-(\\d{3})");
    private static final Pattern PACKED = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
    /** As in ISO 8601, a year of five digits has a sign: without one it is a slip of the finger. */
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(-\\d{1,5}|\\+\\d{5}|\\d{3,4})" + GAP + "(\\d\\d?|[A-Z]{3,9})" + GAP + "(\\d\\d?)");

    private static final Pattern YEAR_LAST =
            Pattern.compile("(\\d\\d?|[A-Z]{3,9})" + GAP + "(\\d\\d?|[A-Z]{3,9})" + GAP + "(\\d{4}|\\d\\d)");

    private Days() {}

    /** Reads a part, in capitals, of a node's text. */
    static DateComponents read(Node node, String written) {
        String text = ORNAMENT.matcher(written).replaceAll("");
        Matcher ordinal = ORDINAL.matcher(text);
        if (ordinal.matches()) {
            return new DateComponents(Integer.parseInt(ordinal.group(1)), Integer.parseInt(ordinal.group(2)));
        }
        Matcher first = (PACKED.matcher(text).matches() ? PACKED : YEAR_FIRST).matcher(text);
        if (first.matches()) {
            return day(node, first.group(1), first.group(2), first.group(3));
        }
        Matcher last = YEAR_LAST.matcher(text);
        if (!last.matches() || (isName(last.group(1)) && isName(last.group(2)))) {
            throw notADate(node);
        }
        if (last.group(3).length() == 2) {
            throw node.error("is ambiguous: a year of two digits could be a day, or in any century; write all four");
        }
        return isDayFirst(node, last)
                ? day(node, last.group(3), last.group(2), last.group(1))
                : day(node, last.group(3), last.group(1), last.group(2));
    }

    static InputException notADate(Node node) {
        return node.error(
                "is not a date; write it as \"2027-03-01\", \"2027-03-01T12:00:00Z\" or \"JD 2461465.5 TDB\"");
    }

    private static boolean isDayFirst(Node node, Matcher date) {
        if (isName(date.group(1)) || isName(date.group(2))) {
            return isName(date.group(2));
        }
        int left = Integer.parseInt(date.group(1));
        int right = Integer.parseInt(date.group(2));
        if (left <= 12 && right <= 12 && left != right) {
            throw node.error(String.format(
                    Locale.ROOT,
                    "is ambiguous: the day or the month may come first; write %1$s-%2$02d-%3$02d or %1$s-%3$02d-%2$02d",
                    date.group(3),
                    left,
                    right));
        }
        return right <= 12;
    }

    private static DateComponents day(Node node, String year, String month, String day) {
        return new DateComponents(Integer.parseInt(year), month(node, month), Integer.parseInt(day));
    }

    private static int month(Node node, String word) {
        if (!isName(word)) {
            return Integer.parseInt(word);
        }
        for (Month month : Month.values()) {
            if (month.name().startsWith(word)) {
                return month.getValue();
            }
        }
        throw notADate(node);
    }

    private static boolean isName(String word) {
        return Character.isLetter(word.charAt(0));
    }
}
