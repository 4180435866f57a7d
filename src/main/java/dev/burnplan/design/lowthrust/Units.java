package dev.burnplan.design.lowthrust;

import dev.burnplan.astro.State;
import java.util.Arrays;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.geometry.euclidean.threed.FieldRotation;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.FieldPVCoordinates;

/**
 * The model's units and axes.
 *
 * @param axes turns the mission's axes into the model's
 */
public record Units(double length, double time, Rotation axes) {

    /** Returns those in which a state is at x = 1, and its orbit in the plane z = 0. */
    public static Units of(State state, double mu) {
        double length = state.position().getNorm();
        // Two pairs of vectors, as the rotation between one pair loses its digits where they are nearly opposite.
        Rotation axes = new Rotation(state.momentum(), state.position(), Vector3D.PLUS_K, Vector3D.PLUS_I);
        return new Units(length, length * Math.sqrt(length / mu), axes);
    }

    public double speed() {
        return length / time;
    }

    /** Returns the elements and the true longitude of an SI state, with whatever derivatives that has. */
    public Gradient[] elements(Gradient[] state) {
        return Equinoctial.of(
                FieldRotation.applyTo(
                        axes, new FieldVector3D<>(state[0], state[1], state[2]).scalarMultiply(1 / length)),
                FieldRotation.applyTo(
                        axes, new FieldVector3D<>(state[3], state[4], state[5]).scalarMultiply(1 / speed())));
    }

    /** Returns the elements and the true longitude of a state. */
    public double[] elements(State state) {
        Gradient[] plain = Arrays.stream(state.toArray())
                .mapToObj(part -> Gradient.constant(0, part))
                .toArray(Gradient[]::new);
        return Arrays.stream(elements(plain)).mapToDouble(Gradient::getValue).toArray();
    }

    /** Returns the SI state at a true longitude, with its derivatives by the five elements. */
    public Gradient[] coordinates(double[] elements, double longitude) {
        FieldPVCoordinates<Gradient> own = Equinoctial.toCoordinates(elements, longitude);
        FieldVector3D<Gradient> position =
                FieldRotation.applyInverseTo(axes, own.getPosition()).scalarMultiply(length);
        FieldVector3D<Gradient> velocity =
                FieldRotation.applyInverseTo(axes, own.getVelocity()).scalarMultiply(speed());
        return new Gradient[] {
            position.getX(), position.getY(), position.getZ(), velocity.getX(), velocity.getY(), velocity.getZ()
        };
    }

    public State state(double[] elements, double longitude) {
        return State.of(Arrays.stream(coordinates(elements, longitude))
                .mapToDouble(Gradient::getValue)
                .toArray());
    }
}
