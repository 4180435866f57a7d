package dev.burnplan.astro;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.LOFType;
import org.orekit.utils.PVCoordinates;

/** A position and a velocity. Whoever holds it knows the frame and the date. */
public record State(Vector3D position, Vector3D velocity) {

    /** Takes the position and the velocity of Orekit's coordinates. */
    public static State of(PVCoordinates coordinates) {
        return new State(coordinates.getPosition(), coordinates.getVelocity());
    }

    /** Reads (x, y, z, vx, vy, vz). */
    public static State of(double[] state) {
        return new State(new Vector3D(state[0], state[1], state[2]), new Vector3D(state[3], state[4], state[5]));
    }

    public PVCoordinates toCoordinates() {
        return new PVCoordinates(position, velocity);
    }

    /** Returns (x, y, z, vx, vy, vz). */
    public double[] toArray() {
        return new double[] {
            position.getX(), position.getY(), position.getZ(), velocity.getX(), velocity.getY(), velocity.getZ()
        };
    }

    /** Returns the state just after an impulse. */
    public State kicked(Vector3D deltaV) {
        return new State(position, velocity.add(deltaV));
    }

    /** Returns the state with position and velocity multiplied by a factor. */
    public State scaled(double factor) {
        return new State(position.scalarMultiply(factor), velocity.scalarMultiply(factor));
    }

    /** Returns the same state in other inertial axes. */
    public State rotated(Rotation rotation) {
        return new State(rotation.applyTo(position), rotation.applyTo(velocity));
    }

    /** Returns the angular momentum for each unit of mass. */
    public Vector3D momentum() {
        return position.crossProduct(velocity);
    }

    /** Returns the radial, transverse and normal parts of a vector. */
    public Vector3D toRtn(Vector3D inertial) {
        return LOFType.QSW.rotationFromInertial(toCoordinates()).applyTo(inertial);
    }

    /** Returns the vector that has these radial, transverse and normal parts. */
    public Vector3D fromRtn(Vector3D parts) {
        return LOFType.QSW.rotationFromInertial(toCoordinates()).applyInverseTo(parts);
    }

    /** Returns the state of a point that keeps its place in this state's turning RTN frame. */
    public State holdPoint(Vector3D rtnOffset) {
        if (rtnOffset.getNormSq() == 0) {
            return this;
        }
        Vector3D offset = fromRtn(rtnOffset);
        Vector3D spin = momentum().scalarMultiply(1 / position.getNormSq());
        return new State(position.add(offset), velocity.add(spin.crossProduct(offset)));
    }
}
