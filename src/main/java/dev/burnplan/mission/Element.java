package dev.burnplan.mission;

import dev.burnplan.astro.Elements;
import java.util.List;

/** An element that a transfer may fix or leave free. */
public enum Element {
    SEMI_MAJOR_AXIS("a", Dimension.LENGTH),
    PERIAPSIS("periapsis", Dimension.LENGTH),
    APOAPSIS("apoapsis", Dimension.LENGTH),
    ECCENTRICITY("e", Dimension.NONE),
    INCLINATION("i", Dimension.ANGLE),
    NODE("raan", Dimension.ANGLE),
    ARGUMENT("argp", Dimension.ANGLE);

    /** The five that fix any conic. */
    public static final List<Element> OF_A_WHOLE_ORBIT = List.of(PERIAPSIS, ECCENTRICITY, INCLINATION, NODE, ARGUMENT);

    private final String key;
    private final Dimension dimension;

    Element(String key, Dimension dimension) {
        this.key = key;
        this.dimension = dimension;
    }

    /** Returns its name in a mission file. */
    public String key() {
        return key;
    }

    public Dimension dimension() {
        return dimension;
    }

    /** Tells whether it is a size or the eccentricity, and no angle. */
    public boolean isOfShape() {
        return dimension != Dimension.ANGLE;
    }

    /** Returns its value on an orbit. */
    public double of(Elements orbit) {
        return switch (this) {
            case SEMI_MAJOR_AXIS -> orbit.semiMajorAxis();
            case PERIAPSIS -> orbit.periapsis();
            case APOAPSIS -> orbit.apoapsis();
            case ECCENTRICITY -> orbit.eccentricity();
            case INCLINATION -> orbit.inclination();
            case NODE -> orbit.node();
            case ARGUMENT -> orbit.argument();
        };
    }
}
