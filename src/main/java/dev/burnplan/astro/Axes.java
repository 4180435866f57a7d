package dev.burnplan.astro;

/** The directions of a frame's axes. */
public enum Axes {
    /** The Earth's mean equator and equinox of J2000. */
    EME2000,
    /** The ecliptic of J2000: {@link #ICRF} turned about x by 84381.448 arcseconds. */
    ECLIPJ2000,
    ICRF,
    /** The equator of the frame's centre at J2000, with x at its ascending node on the ICRF equator. */
    EQUATOR,
    /** The true equator and mean equinox of date, in which SGP4 works. */
    TEME,
    /** The Earth's true equator and equinox of date. */
    TOD,
    /** Fixed to the Earth. */
    ITRF
}
