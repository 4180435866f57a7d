package dev.burnplan.plan;

/** One entry of a trajectory's timeline. The spacecraft coasts between steps. */
public sealed interface Step permits Maneuver, ThrustArc, Flyby {

    /** Has a method for each kind of step, so that the compiler finds any code that omits a new kind. */
    interface Visitor<R> {

        R burn(Burn burn);

        R finiteBurn(FiniteBurn burn);

        R arc(ThrustArc arc);

        R flyby(Flyby flyby);
    }

    /** Returns when it begins. */
    double time();

    /** Returns when it ends, which for an instantaneous step is when it begins. */
    double end();

    /** Returns the delta-v that the spacecraft's engine supplies. */
    double cost();

    <R> R accept(Visitor<R> visitor);
}
