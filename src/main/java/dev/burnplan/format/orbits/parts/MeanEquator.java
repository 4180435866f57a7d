package dev.burnplan.format.orbits.parts;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.SpaceEnvironment;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/**
 * A body's mean equator of date, with x at its ascending node on the equator of the ICRF. The poles are those of
 * Archinal and others (2011), the IAU's report for 2009, without their periodic terms. They need no ephemeris.
 */
final class MeanEquator {

    private MeanEquator() {}

    /** Returns the rotation of vectors from these axes into those of the ICRF. */
    static Rotation toIcrf(Body body, AbsoluteDate date, SpaceEnvironment environment) {
        Vector3D pole =
                pole(body, date.durationFrom(environment.timeScales().getJ2000Epoch()) / Constants.JULIAN_CENTURY);
        return new Rotation(Vector3D.PLUS_K, Vector3D.PLUS_I, pole, new Vector3D(pole.getAlpha() + Math.PI / 2, 0));
    }

    private static Vector3D pole(Body body, double centuries) {
        return switch (body) {
            case MERCURY -> degrees(281.0097 - 0.0328 * centuries, 61.4143 - 0.0049 * centuries);
            case MOON -> degrees(269.9949 + 0.0031 * centuries, 66.5392 + 0.0130 * centuries);
            case MARS -> degrees(317.68143 - 0.1061 * centuries, 52.8865 - 0.0609 * centuries);
            case JUPITER -> degrees(268.056595 - 0.006499 * centuries, 64.495303 + 0.002413 * centuries);
            case SATURN -> degrees(40.589 - 0.036 * centuries, 83.537 - 0.004 * centuries);
            case NEPTUNE -> degrees(299.36, 43.46);
            default -> body.pole();
        };
    }

    private static Vector3D degrees(double rightAscension, double declination) {
        return new Vector3D(Math.toRadians(rightAscension), Math.toRadians(declination));
    }
}
