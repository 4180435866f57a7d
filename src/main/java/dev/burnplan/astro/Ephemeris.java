package dev.burnplan.astro;

import org.orekit.utils.PVCoordinates;

/** Where the bodies are. Times are TDB seconds from J2000. Safe across threads. */
public interface Ephemeris {

    /** Returns the name by which messages and plans refer to it. */
    String name();

    /** Returns the first time covered. */
    double start();

    /** Returns the last time covered. */
    double end();

    /** Returns position, velocity and acceleration about the solar system's barycentre, in ICRF axes. */
    PVCoordinates barycentric(Body body, double time);
}
