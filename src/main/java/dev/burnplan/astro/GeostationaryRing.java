package dev.burnplan.astro;

import java.util.function.BiFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.Constants;

/** The circle in the Earth's true equator on which a conic keeps pace with the ground. */
public final class GeostationaryRing {

    /** The rate of the Earth rotation angle (IERS Conventions 2010, eq. 5.15). */
    public static final double RATE = MathUtils.TWO_PI * 1.0027378119113546 / Constants.JULIAN_DAY;

    /** The radius of a circular orbit that has that rate: 42164.17 km. */
    public static final double RADIUS = Math.cbrt(Body.EARTH.mu() / (RATE * RATE));

    /** How far north or south of a slot counts as on it: 0.001 degrees, a hundredth of a station-keeping box. */
    public static final double LATITUDE_TOLERANCE = Math.toRadians(0.001);

    private static final ReferenceFrame GROUND = new ReferenceFrame(Body.EARTH, Axes.ITRF);
    private static final ReferenceFrame SPACE = ReferenceFrame.standard(Body.EARTH);

    private GeostationaryRing() {}

    /** Returns the state, in EME2000, of the slot at an east longitude. */
    public static State slot(double longitude, AbsoluteDate date, SpaceEnvironment environment) {
        Vector3D position = new Vector3D(RADIUS * Math.cos(longitude), RADIUS * Math.sin(longitude), 0);
        return environment.convert(new State(position, Vector3D.ZERO), date, GROUND, SPACE);
    }

    /**
     * Returns the angle by which the ground turns further than ITRF between two dates. Without Earth orientation data
     * UT1 is UTC, so ITRF steps back at each leap second, and the Earth does not.
     */
    public static double leapAngle(AbsoluteDate from, AbsoluteDate to, SpaceEnvironment environment) {
        TimeScale utc = environment.timeScales().getUTC();
        double leaps = utc.offsetFromTAI(from).subtract(utc.offsetFromTAI(to)).toDouble();
        return leaps == 0
                        || environment.earth().isOriented(from)
                        || environment.earth().isOriented(to)
                ? 0
                : RATE * leaps;
    }

    /**
     * Returns the factor on a slot's radius at which a spacecraft at rest there has no mean drift under perturbations.
     *
     * @param coast gives where a state at the date is after a time
     */
    public static double driftFreeScale(
            double longitude, AbsoluteDate date, SpaceEnvironment environment, BiFunction<State, Double, State> coast) {
        double day = MathUtils.TWO_PI / RATE;
        State slot = slot(longitude, date, environment);
        double dayLater = longitude + leapAngle(date, date.shiftedBy(day), environment);
        double scale = 1;
        for (int i = 0; i < 2; i++) {
            State later = coast.apply(slot.scaled(scale), day);
            // At rest a fraction s too high, the semi-major axis is 4 s too long, and a day loses 6 s of a turn.
            double slip = MathUtils.normalizeAngle(longitude(later, date.shiftedBy(day), environment) - dayLater, 0);
            scale += slip / (6 * MathUtils.TWO_PI);
        }
        return scale;
    }

    /** Returns the east longitude, in (-&pi;, &pi;], under a state in EME2000. */
    public static double longitude(State state, AbsoluteDate date, SpaceEnvironment environment) {
        return environment.convert(state, date, SPACE, GROUND).position().getAlpha();
    }

    /** Returns the mean eastward drift of an orbit over the ground, in radians a second. */
    public static double drift(State state) {
        return MathUtils.TWO_PI / Elements.of(state, Body.EARTH.mu()).period(Body.EARTH.mu()) - RATE;
    }
}
