package dev.burnplan.astro;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The Sun, the planets and the Moon. Mars and the planets beyond it stand for their system's barycentre and mass.
 *
 * <p>Gravitational parameters are DE405's, but for the Earth's (EGM96) and the Sun's, which is DE405's rounded. Poles
 * are those of the IAU's 2009 report on cartographic coordinates, evaluated at J2000.
 */
// The check wants the digits that Java prints, and JDK 17 and 25 print different ones for Jupiter and Saturn.
@SuppressWarnings("FloatingPointLiteralPrecision")
public enum Body {
    SUN(1.32712440018e20, 695700, 0, 286.13, 63.87),
    MERCURY(2.2032080486417914e13, 2439.7, 0.38710, 281.0097, 61.4143),
    VENUS(3.248585988264596e14, 6051.8, 0.72334, 272.76, 67.16),
    EARTH(3.986004418e14, 6378.137, 1.00000, 0, 90),
    MOON(4.902800582147763e12, 1737.4, 0.0025696, 266.8577, 65.6411),
    MARS(4.28283142580671e13, 3396.19, 1.52371, 317.68143, 52.8865),
    JUPITER(1.2671276785779594e17, 71492, 5.20289, 268.0572, 64.4958),
    SATURN(3.794062606113726e16, 60268, 9.53668, 40.589, 83.537),
    URANUS(5.794549007071872e15, 25559, 19.18916, 257.311, -15.175),
    NEPTUNE(6.836534063879259e15, 24764, 30.06992, 299.3337, 42.9504),
    PLUTO(9.81600887707004e11, 1188.3, 39.48212, 132.993, -6.163),
    /** The barycentre of the solar system, with the mass of the whole and no surface. */
    SSB(1.32890518666e20, 0, 0, 0, 90);

    /** The astronomical unit, in metres. */
    public static final double AU = 149597870700.0;

    private final double mu;
    private final double radius;
    private final double meanDistance;
    private final double poleRightAscension;
    private final double poleDeclination;

    Body(double mu, double radiusKm, double meanDistanceAu, double poleRightAscensionDeg, double poleDeclinationDeg) {
        this.mu = mu;
        this.radius = radiusKm * 1000;
        this.meanDistance = meanDistanceAu * AU;
        this.poleRightAscension = Math.toRadians(poleRightAscensionDeg);
        this.poleDeclination = Math.toRadians(poleDeclinationDeg);
    }

    /** Finds a body by its name, in any case. */
    public static Optional<Body> named(String name) {
        return Arrays.stream(values())
                .filter(body -> body.name().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    /** Returns the name that files and commands use. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the gravitational parameter. */
    public double mu() {
        return mu;
    }

    /** Returns the radius of the sphere above which altitudes are measured. */
    public double radius() {
        return radius;
    }

    /** Returns the north pole at J2000, in ICRF axes. */
    public Vector3D pole() {
        return new Vector3D(poleRightAscension, poleDeclination);
    }

    /** Returns the body that this one orbits: the barycentre for the Sun, and for itself. */
    public Body primary() {
        return switch (this) {
            case SUN, SSB -> SSB;
            case MOON -> EARTH;
            default -> SUN;
        };
    }

    /** Returns Laplace's radius of the sphere of influence at the mean distance; the Sun's is infinite. */
    public double sphereOfInfluence() {
        return meanDistance == 0 ? Double.POSITIVE_INFINITY : meanDistance * Math.pow(mu / primary().mu, 0.4);
    }
}
