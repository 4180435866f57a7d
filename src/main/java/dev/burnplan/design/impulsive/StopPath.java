package dev.burnplan.design.impulsive;

import dev.burnplan.design.core.Boundary;
import dev.burnplan.design.core.OrbitalPath;
import dev.burnplan.optim.Quantity;

/** A path that is a series of stops, with coasts between them. */
public interface StopPath extends OrbitalPath {

    /** Returns the spacecraft as a stop begins. */
    Boundary before(int stop);

    /** Returns the spacecraft as a stop ends. */
    Boundary after(int stop);

    /** Returns what the engine pays at a burn. */
    Quantity cost(int burn);

    /** Returns the index of the arc that is the coast after a stop, or the one point of a flight of one stop. */
    int coastArc(int stop);

    /** Returns the least altitude of the conic on which the flight ends, for all time to come. */
    Quantity finalAltitude();
}
