package dev.burnplan.design.core;

import dev.burnplan.astro.PathFunction;
import dev.burnplan.optim.Quantity;
import dev.burnplan.plan.Limit.Side;

/** A flight about one body, as limits and links see it: a series of smooth arcs. Its quantities are in SI. */
public interface OrbitalPath {

    /** Returns the spacecraft just before its first burn. */
    Boundary start();

    /** Returns the spacecraft just after its last burn, or at its encounter. */
    Boundary end();

    default Quantity duration() {
        return end().time().minus(start().time());
    }

    /** Returns the velocity change that the engine pays for. */
    Quantity deltaV();

    int arcs();

    /** Returns the point a share of the way along an arc, from zero to one. */
    Boundary at(int arc, double share);

    /** Returns by how much the least ({@code MIN}) or the greatest radius of an arc exceeds a datum. It is found from the apsides. */
    Quantity radius(int arc, Side side, double datum);

    /**
     * Returns the least ({@code MIN}) or the greatest value of a function on an arc. Inside the arc that is stationary,
     * so its derivatives are those at a fixed point of the arc (Danskin 1967). It is found by sampling,
     * so the function must change little over a few degrees of the orbit. It has a corner where two
     * extrema of one arc tie.
     */
    default Quantity along(int arc, Side side, PathFunction function) {
        return at(arc, Extremum.share(this, arc, side, function)).of(function);
    }
}
