package dev.burnplan.design.core;

import dev.burnplan.optim.Quantity;
import java.util.List;

/** A phase of flight in orbit, which a {@link PhaseLink} can join to another. */
public record OrbitalPhase(OrbitalPath path, Quantity objective, List<Requirement> requirements) implements Phase {}
