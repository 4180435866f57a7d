package dev.burnplan.design.impulsive;

import dev.burnplan.design.motion.Arc;
import dev.burnplan.design.motion.Integration;
import dev.burnplan.mission.ThrustFrame;
import dev.burnplan.plan.ThrustArc;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** How the engine gives a velocity change: at full thrust, in one inertial direction, for as long as that takes. */
public record Firing(Integration motion, double thrust, double exhaustSpeed) {

    double flow() {
        return thrust / exhaustSpeed;
    }

    /** Returns the time that a velocity change takes, by the rocket equation. */
    public double duration(double mass, double size) {
        return -mass * Math.expm1(-size / exhaustSpeed) / flow();
    }

    /** Returns the arc of the burn that begins at a time and a state. */
    public Arc fly(double time, double[] state, double mass, double duration, Vector3D deltaV) {
        return motion.burn(time, state, mass, duration, force(deltaV), flow());
    }

    ThrustArc toArc(double time, double mass, double duration, Vector3D deltaV) {
        return new ThrustArc(time, duration, force(deltaV), ThrustFrame.INERTIAL, mass, exhaustSpeed);
    }

    private Vector3D force(Vector3D deltaV) {
        return deltaV.getNormSq() == 0 ? deltaV : deltaV.scalarMultiply(thrust / deltaV.getNorm());
    }
}
