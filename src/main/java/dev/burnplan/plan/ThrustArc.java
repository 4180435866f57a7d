package dev.burnplan.plan;

import dev.burnplan.astro.State;
import dev.burnplan.mission.ThrustFrame;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A time during which the engine pushes with a constant force. A plan file lists these as its {@code segments}.
 *
 * @param thrust the force, whose parts stay constant in {@code frame}
 * @param mass of the spacecraft when the arc begins
 */
public record ThrustArc(
        double time, double duration, Vector3D thrust, ThrustFrame frame, double mass, double exhaustSpeed)
        implements Step {

    @Override
    public double end() {
        return time + duration;
    }

    @Override
    public double cost() {
        return deltaV();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.arc(this);
    }

    /** Returns the mass at a time within the arc. */
    public double massAt(double moment) {
        return mass - flow() * (moment - time);
    }

    public double propellant() {
        return flow() * duration;
    }

    /** Returns the integral of the acceleration's size, by the rocket equation. */
    public double deltaV() {
        return -exhaustSpeed * Math.log1p(-propellant() / mass);
    }

    /** Returns the force in the mission's axes, at a state on the arc. */
    public Vector3D inertialThrust(State state) {
        return frame == ThrustFrame.RTN ? state.fromRtn(thrust) : thrust;
    }

    private double flow() {
        return thrust.getNorm() / exhaustSpeed;
    }
}
