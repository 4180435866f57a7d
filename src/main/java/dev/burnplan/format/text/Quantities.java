package dev.burnplan.format.text;

import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Unit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Reads and writes numbers with their unit, such as {@code "25078 km"}. */
public final class Quantities {

    private static final Pattern QUANTITY = Pattern.compile("(" + Numerals.NUMERAL + ")\\s*+(.*)", Pattern.DOTALL);

    private static final Pattern SIDE = Pattern.compile("(.*(?:deg|°|º|\\s))([EWNS])", Pattern.CASE_INSENSITIVE);

    /** Larger than anything in the solar system in SI, and small enough that no power of it overflows. */
    private static final double LARGEST = 1e18;

    /** Smaller than any mass, thrust or duration of a spacecraft in SI, and large enough that no ratio overflows. */
    private static final double SMALLEST = 1e-12;

    private Quantities() {}

    /** Reads a quantity, in SI. */
    public static double read(Node node, Dimension dimension) {
        return dimension == Dimension.NONE ? node.number() : parse(node, node.text(), dimension);
    }

    /** Reads a quantity that must be above zero. */
    public static double positive(Node node, Dimension dimension) {
        double value = read(node, dimension);
        if (value <= 0) {
            throw node.error("must be greater than zero");
        }
        if (value < SMALLEST) {
            throw node.error("is too small; check the number and its unit");
        }
        return value;
    }

    /** Reads a quantity that must not be below zero. */
    public static double nonNegative(Node node, Dimension dimension) {
        double value = read(node, dimension);
        if (value < 0) {
            throw node.error("must not be negative");
        }
        return value;
    }

    /** Reads three quantities. */
    public static Vector3D vector(Node node, Dimension dimension) {
        String one = "\"1 " + Unit.of(dimension).get(0).symbol() + "\"";
        List<Node> parts = node.items(3, "[" + one + ", 0, 0]");
        return new Vector3D(
                read(parts.get(0), dimension), read(parts.get(1), dimension), read(parts.get(2), dimension));
    }

    /** Reads an east longitude: an angle, which E or W may follow. */
    public static double longitude(Node node) {
        return sided(node, "E", "W");
    }

    /** Reads a latitude: an angle, which N or S may follow. */
    public static double latitude(Node node) {
        double latitude = sided(node, "N", "S");
        if (Math.abs(latitude) > Math.PI / 2) {
            throw node.error("must lie between -90 and 90 deg");
        }
        return latitude;
    }

    private static double sided(Node node, String positive, String negative) {
        Matcher side = SIDE.matcher(Numerals.plain(node.text()));
        if (!side.matches() || !(positive + negative).contains(side.group(2).toUpperCase(Locale.ROOT))) {
            return read(node, Dimension.ANGLE);
        }
        double angle = parse(node, side.group(1), Dimension.ANGLE);
        if (angle < 0) {
            throw node.error("has both a sign and a side; write one of the two");
        }
        return side.group(2).equalsIgnoreCase(negative) ? -angle : angle;
    }

    /** Tells whether a value is written as zero or as a number with a unit of this dimension. */
    public static boolean isWrittenAs(Node node, Dimension dimension) {
        Matcher quantity = QUANTITY.matcher(Numerals.plain(node.text()));
        return quantity.matches()
                && Unit.spelled(quantity.group(2))
                        .filter(unit -> unit.dimension() == dimension || unit == Unit.ONE)
                        .isPresent();
    }

    /** Returns the number of a text that is a number and a unit. */
    static Optional<String> numeral(String text) {
        Matcher quantity = QUANTITY.matcher(Numerals.plain(text));
        return quantity.matches()
                        && Unit.spelled(quantity.group(2))
                                .filter(unit -> unit != Unit.ONE)
                                .isPresent()
                ? Optional.of(quantity.group(1))
                : Optional.empty();
    }

    /** Writes a quantity that reads back to the same bits: in the unit of plan files if that does, or else in SI. */
    public static String exact(double value, Dimension dimension) {
        for (Unit unit : Unit.of(dimension)) {
            if (unit.toSi(unit.fromSi(value)) == value) {
                return unit.fromSi(value) + " " + unit.symbol();
            }
        }
        throw new IllegalArgumentException(value + " is not a number");
    }

    /** Writes three quantities that read back to the same bits. */
    public static List<String> exact(Vector3D vector, Dimension dimension) {
        return List.of(
                exact(vector.getX(), dimension), exact(vector.getY(), dimension), exact(vector.getZ(), dimension));
    }

    private static double parse(Node node, String text, Dimension dimension) {
        Matcher quantity = QUANTITY.matcher(Numerals.plain(text));
        String usual = Unit.of(dimension).get(0).symbol();
        if (!quantity.matches()) {
            throw node.error("expected a number and its unit, such as \"12.5 " + usual + "\"");
        }
        double number = node.number(quantity.group(1));
        if (quantity.group(2).isEmpty()) {
            if (number == 0) {
                return 0;
            }
            throw node.error(
                    "has no unit; add " + units(dimension) + " (as in \"" + quantity.group(1) + " " + usual + "\")");
        }
        Optional<Unit> unit = Unit.spelled(quantity.group(2)).filter(found -> found.dimension() == dimension);
        if (unit.isEmpty()) {
            String what = dimension.name().toLowerCase(Locale.ROOT).replace('_', ' ');
            throw node.error("the unit is not one of " + what + "; use " + units(dimension));
        }
        double value = unit.get().toSi(number);
        if (!(Math.abs(value) < LARGEST)) {
            throw node.error("is too large; check the number and its unit");
        }
        return value;
    }

    private static String units(Dimension dimension) {
        return Unit.of(dimension).stream().map(Unit::symbol).collect(Collectors.joining(", ", "one of: ", ""));
    }
}
