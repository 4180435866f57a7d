package dev.burnplan.design.motion;

/** A piece of a path along which the forces are smooth. Its arrays must not be changed; they hold NaN if it failed. */
public interface Arc {

    /** The columns of a burn's {@link #transition} that belong to the three parts of the thrust, and to the mass. */
    int THRUST = 6;

    int MASS = 9;

    /** Returns position, velocity and acceleration at the start. */
    double[] start();

    /** Returns position, velocity and acceleration at the end. */
    double[] end();

    /** Returns the derivatives of the end state by the start state; for a burn, then by the thrust and the first mass. */
    double[][] transition();

    /** Returns the part that ends this long after the start, on the same side of it. */
    Arc until(double elapsed);

    /** Returns the time from the start to the lowest or the highest apsis; infinite, or beyond the end, if it has none. */
    double timeToApsis(boolean lowest);
}
