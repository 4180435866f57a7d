package dev.burnplan.plan;

import dev.burnplan.astro.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A burn at the engine's full thrust in one inertial direction, and the states at its two ends. */
public record FiniteBurn(ThrustArc arc, State before, State after) implements Maneuver {

    @Override
    public double time() {
        return arc.time();
    }

    @Override
    public double duration() {
        return arc.duration();
    }

    @Override
    public Vector3D deltaV() {
        return arc.thrust().scalarMultiply(cost() / arc.thrust().getNorm());
    }

    @Override
    public double cost() {
        return arc.deltaV();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.finiteBurn(this);
    }
}
