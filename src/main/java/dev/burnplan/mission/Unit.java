package dev.burnplan.mission;

import dev.burnplan.astro.Body;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;

/**
 * The units that users may write. The first of each dimension is the one that plan files use. Orekit's unit parser is
 * not used: it refuses {@code au} and {@code days}, and reads {@code nm} as a nanometre.
 */
public enum Unit {
    ONE(Dimension.NONE, 1, ""),
    KM(Dimension.LENGTH, 1000, "km", "kilometer", "kilometers", "kilometre", "kilometres"),
    METRE(Dimension.LENGTH, 1, "m", "meter", "meters", "metre", "metres"),
    AU(Dimension.LENGTH, Body.AU, "au", "a.u."),
    NAUTICAL_MILE(Dimension.LENGTH, 1852, "nmi"),
    FOOT(Dimension.LENGTH, 0.3048, "ft"),
    SECOND(Dimension.DURATION, 1, "s", "sec", "secs", "second", "seconds"),
    MINUTE(Dimension.DURATION, 60, "min", "mins", "minute", "minutes"),
    HOUR(Dimension.DURATION, 3600, "h", "hr", "hrs", "hour", "hours"),
    DAY(Dimension.DURATION, Constants.JULIAN_DAY, "d", "day", "days"),
    YEAR(Dimension.DURATION, Constants.JULIAN_YEAR, "yr", "y", "yrs", "year", "years"),
    DEGREE(Dimension.ANGLE, Math.PI / 180, "deg", "°", "º", "˚", "degs", "degree", "degrees"),
    RADIAN(Dimension.ANGLE, 1, "rad", "radian", "radians"),
    KM_PER_S(Dimension.SPEED, 1000, "km/s", "km/sec", "kms-1"),
    M_PER_S(Dimension.SPEED, 1, "m/s", "m/sec", "ms-1"),
    FT_PER_S(Dimension.SPEED, 0.3048, "ft/s", "ft/sec"),
    AU_PER_DAY(Dimension.SPEED, Body.AU / Constants.JULIAN_DAY, "au/d", "au/day"),
    KM2_PER_S2(Dimension.SPEED_SQUARED, 1e6, "km2/s2", "km2/sec2"),
    M2_PER_S2(Dimension.SPEED_SQUARED, 1, "m2/s2"),
    M_PER_S2(Dimension.ACCELERATION, 1, "m/s2", "m/sec2"),
    KM_PER_S2(Dimension.ACCELERATION, 1000, "km/s2", "km/sec2"),
    FT_PER_S2(Dimension.ACCELERATION, 0.3048, "ft/s2", "ft/sec2"),
    STANDARD_GRAVITY(Dimension.ACCELERATION, Constants.G0_STANDARD_GRAVITY, "g", "g0"),
    KG(Dimension.MASS, 1, "kg"),
    TONNE(Dimension.MASS, 1000, "t"),
    NEWTON(Dimension.FORCE, 1, "N"),
    KILONEWTON(Dimension.FORCE, 1000, "kN"),
    MEGANEWTON(Dimension.FORCE, 1e6, "MN"),
    MILLINEWTON(Dimension.FORCE, 0.001, "mN"),
    M2(Dimension.AREA, 1, "m2"),

    KILOPASCAL(Dimension.PRESSURE, 1000, "kPa", "kpa"),
    PASCAL(Dimension.PRESSURE, 1, "Pa", "pa", "n/m2"),

    KG_PER_M3(Dimension.DENSITY, 1, "kg/m3"),

    RAD_PER_S(Dimension.ANGULAR_RATE, 1, "rad/s"),
    DEG_PER_S(Dimension.ANGULAR_RATE, Math.PI / 180, "deg/s"),

    KM3_PER_S2(Dimension.GRAVITATIONAL_PARAMETER, 1e9, "km3/s2"),
    M3_PER_S2(Dimension.GRAVITATIONAL_PARAMETER, 1, "m3/s2");

    private final Dimension dimension;
    private final double size;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> spellings;

    Unit(Dimension dimension, double size, String... spellings) {
        this.dimension = dimension;
        this.size = size;
        this.spellings = List.of(spellings);
    }

    /** Finds a unit by a spelling. Case counts only where it is the prefix: Mm is not mm, nor MN mN. */
    public static Optional<Unit> spelled(String text) {
        String plain = text.replaceAll("\\s|\\^|\\*\\*", "")
                .replace('²', '2')
                .replace('³', '3')
                .replace("⁻¹", "-1");
        for (Unit unit : values()) {
            if (unit.spellings.contains(unit.dimension == Dimension.FORCE ? plain : plain.toLowerCase(Locale.ROOT))) {
                return Optional.of(unit);
            }
        }
        return Optional.empty();
    }

    /** Returns the units of a dimension, that of plan files first. */
    public static List<Unit> of(Dimension dimension) {
        return Arrays.stream(values())
                .filter(unit -> unit.dimension == dimension)
                .toList();
    }

    public Dimension dimension() {
        return dimension;
    }

    public String symbol() {
        return spellings.get(0);
    }

    /** Returns a JSON key that carries this unit, such as {@code dv_km_s}. */
    public String key(String name) {
        return this == ONE ? name : name + "_" + symbol().replace('/', '_').toLowerCase(Locale.ROOT);
    }

    public double toSi(double value) {
        return value * size;
    }

    public double fromSi(double value) {
        return value / size;
    }

    /** Returns a vector's three parts in this unit. */
    public List<Double> fromSi(Vector3D vector) {
        return List.of(fromSi(vector.getX()), fromSi(vector.getY()), fromSi(vector.getZ()));
    }
}
