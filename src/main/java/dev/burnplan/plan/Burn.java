package dev.burnplan.plan;

import dev.burnplan.astro.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * One impulse.
 *
 * @param deltaV the change in velocity about the mission's centre
 * @param cost the delta-v that the engine supplies, which differs from its size for an escape, a launch or a capture
 */
public record Burn(double time, State before, Vector3D deltaV, double cost) implements Maneuver {

    @Override
    public double duration() {
        return 0;
    }

    @Override
    public State after() {
        return before.kicked(deltaV);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.burn(this);
    }
}
