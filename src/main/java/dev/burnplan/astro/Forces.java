package dev.burnplan.astro;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;

/**
 * The forces under which the design flies about a body. {@code astro.force.Perturbations} evaluates them.
 *
 * @param area in square metres; it counts only for radiation pressure and drag
 */
public record Forces(Body center, Dynamics dynamics, double area, SpaceEnvironment environment) {

    /** The Earth's second zonal harmonic, for a radius of 6378.137 km. */
    public static final double J2 = 1.08262668e-3;

    /** The pressure of sunlight at 1 au, in N/m2. */
    public static final double SOLAR_PRESSURE = 4.56e-6;

    /** Returns the pole about which the Earth's gravity field turns, in EME2000. */
    public Vector3D pole(AbsoluteDate date) {
        return environment.earth().pole(date);
    }
}
