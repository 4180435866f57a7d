package dev.burnplan.design.core;

/** A phase of flight in orbit, which a {@link PhaseLink} can join to another. */
public interface OrbitalPhase extends Phase {

    OrbitalPath path();
}
