package dev.burnplan.astro;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * The forces that act besides the central body's point mass.
 *
 * @param degree of the Earth's gravity field; zero for none. Degree 2 with order 0 is J2 alone.
 * @param bodies that attract as point masses
 * @param reflectivity the coefficient of radiation pressure; zero for none
 * @param drag the coefficient of drag; zero for none
 */
public record Dynamics(int degree, int order, List<Body> bodies, double reflectivity, double drag) {

    /** Conics. */
    public static final Dynamics KEPLER = new Dynamics(0, 0, List.of(), 0, 0);

    /** The Earth's flattening, about its true pole. */
    public static final Dynamics J2 = new Dynamics(2, 0, List.of(), 0, 0);

    /** The degree and order of the embedded gravity field. */
    public static final int EMBEDDED_DEGREE = 8;

    /** Terms beyond this degree move even a very low satellite by less than the uncertainty of its drag. */
    public static final int MAX_DEGREE = 120;

    /** The usual coefficients of a satellite whose surface is not known. */
    public static final double USUAL_REFLECTIVITY = 1.5;

    public static final double USUAL_DRAG = 2.2;

    public Dynamics {
        bodies = bodies.stream().distinct().sorted().toList();
    }

    /** Returns all that burnplan models about a body; forces on a surface only about the Earth, if there is an area. */
    public static Dynamics full(Body center, boolean hasArea) {
        if (center == Body.EARTH) {
            return new Dynamics(
                    EMBEDDED_DEGREE,
                    EMBEDDED_DEGREE,
                    List.of(Body.SUN, Body.MOON),
                    hasArea ? USUAL_REFLECTIVITY : 0,
                    hasArea ? USUAL_DRAG : 0);
        }
        List<Body> bodies = center == Body.SUN
                ? Arrays.stream(Body.values())
                        .filter(body -> body == Body.MOON || (body.primary() == Body.SUN && body != Body.PLUTO))
                        .toList()
                : List.of(Body.SUN, center.primary());
        return new Dynamics(0, 0, bodies, 0, 0);
    }

    public boolean isKepler() {
        return equals(KEPLER);
    }

    /** Tells whether the Earth's gravity field is its J2 term alone. */
    public boolean isFlatteningAlone() {
        return degree == 2 && order == 0;
    }

    /** Returns these forces without the pull of some bodies. About the Sun, the Earth and its Moon go together. */
    public Dynamics without(Collection<Body> removed, Body center) {
        boolean pair = center == Body.SUN && (removed.contains(Body.EARTH) || removed.contains(Body.MOON));
        List<Body> kept = bodies.stream()
                .filter(body -> !removed.contains(body) && !(pair && (body == Body.EARTH || body == Body.MOON)))
                .toList();
        return new Dynamics(degree, order, kept, reflectivity, drag);
    }

    /** Returns these forces without those that act on a surface. */
    public Dynamics gravityAlone() {
        return new Dynamics(degree, order, bodies, 0, 0);
    }
}
