package dev.burnplan.astro;

import org.hipparchus.analysis.differentiation.Gradient;

/** A smooth function of a spacecraft's state, such as its distance from a planet, that a limit can bound. */
@FunctionalInterface
public interface PathFunction {

    /** The place of the derivative by the time, which follows those by the position and the velocity. */
    int TIME = 6;

    int MASS = 7;

    /** The number of derivatives. */
    int ARGUMENTS = 8;

    /** Returns the value, with its derivatives by the position, the velocity, the time and the mass, all in SI. */
    Gradient at(FlightState state);
}
