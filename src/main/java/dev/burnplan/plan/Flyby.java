package dev.burnplan.plan;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * One gravity assist: an instant turn at a planet's centre, with no burn. The hyperbola that it stands for follows from
 * the turn (Vallado 2013, section 12.4).
 *
 * @param deltaV the change in velocity about the mission's centre
 * @param excess the velocity relative to the planet on the way in
 */
public record Flyby(double time, Body body, State before, Vector3D deltaV, Vector3D excess) implements Step {

    /** Where the incoming asymptote pierces the B-plane. T lies in the plane of the mission's frame, and R is S x T. */
    public record Aim(double alongT, double alongR) {}

    @Override
    public double end() {
        return time;
    }

    @Override
    public double cost() {
        return 0;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.flyby(this);
    }

    public State after() {
        return before.kicked(deltaV);
    }

    public double excessSpeed() {
        return excess.getNorm();
    }

    /** Returns the angle between the ways in and out. */
    public double turn() {
        Vector3D out = excess.add(deltaV);
        return Math.atan2(excess.crossProduct(out).getNorm(), excess.dotProduct(out));
    }

    public double eccentricity() {
        return 1 / Math.sin(turn() / 2);
    }

    /** Returns the least distance from the planet's centre. */
    public double periapsis() {
        return (eccentricity() - 1) * body.mu() / excess.getNormSq();
    }

    public double altitude() {
        return periapsis() - body.radius();
    }

    /** Returns the B-plane point, which lies on the side away from which the path bends. */
    public Aim aim() {
        Vector3D s = unit(excess);
        Vector3D t = unit(s.crossProduct(Vector3D.PLUS_K));
        double distance = body.mu() / excess.getNormSq() / Math.tan(turn() / 2);
        Vector3D b = unit(deltaV.subtract(deltaV.dotProduct(s), s)).scalarMultiply(-distance);
        return new Aim(b.dotProduct(t), b.dotProduct(s.crossProduct(t)));
    }

    /** Unlike {@code normalize}, it does not throw on the zero that an edited plan may hold. */
    private static Vector3D unit(Vector3D vector) {
        return vector.scalarMultiply(1 / vector.getNorm());
    }
}
