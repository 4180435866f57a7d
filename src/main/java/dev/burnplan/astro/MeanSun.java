package dev.burnplan.astro;

import org.hipparchus.util.MathUtils;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.Constants;

/** The fictitious Sun that moves steadily along the equator, and by which mean solar time is told. */
public final class MeanSun {

    /** Its rate among the stars: one turn in a sidereal year. */
    public static final double SIDEREAL_RATE = GeostationaryRing.RATE - MathUtils.TWO_PI / Constants.JULIAN_DAY;

    /** The seconds of local time in a radian of hour angle. */
    public static final double SECONDS_PER_RADIAN = Constants.JULIAN_DAY / MathUtils.TWO_PI;

    private MeanSun() {}

    /**
     * Returns the right ascension of date, in [0, 2&pi;), of the meridian where it is mean midnight: sidereal time less
     * universal time (Meeus, Astronomical Algorithms, eq. 12.4).
     */
    public static double midnight(AbsoluteDate date, SpaceEnvironment environment) {
        TimeScale utc = environment.timeScales().getUTC();
        double days = date.offsetFrom(new AbsoluteDate(2000, 1, 1, 12, 0, 0, utc), utc) / Constants.JULIAN_DAY;
        return MathUtils.normalizeAngle(Math.toRadians(100.46061837 + 0.98564736629 * days), Math.PI);
    }

    /** Returns the mean solar time, in seconds after midnight, on the meridian at a right ascension of date. */
    public static double localTime(double rightAscension, AbsoluteDate date, SpaceEnvironment environment) {
        return SECONDS_PER_RADIAN * MathUtils.normalizeAngle(rightAscension - midnight(date, environment), Math.PI);
    }
}
