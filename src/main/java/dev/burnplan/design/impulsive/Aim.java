package dev.burnplan.design.impulsive;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The direction of a burn, as two coordinates about a first guess: a stereographic chart, singular only at the reverse
 * of that guess. The chart is fixed in the RTN frame, so a burn that moves in time keeps its attitude to the orbit.
 */
public final class Aim {

    private final Vector3D centre;
    private final Vector3D first;
    private final Vector3D second;

    /** The RTN frame of a state. */
    record Triad(Vector3D radial, Vector3D transverse, Vector3D normal, double radius, double momentum) {

        static Triad of(double[] state) {
            Vector3D position = new Vector3D(state[0], state[1], state[2]);
            Vector3D momentum = position.crossProduct(new Vector3D(state[3], state[4], state[5]));
            Vector3D radial = position.scalarMultiply(1 / position.getNorm());
            Vector3D normal = momentum.scalarMultiply(1 / momentum.getNorm());
            return new Triad(radial, normal.crossProduct(radial), normal, position.getNorm(), momentum.getNorm());
        }

        Vector3D toInertial(Vector3D parts) {
            return new Vector3D(parts.getX(), radial, parts.getY(), transverse, parts.getZ(), normal);
        }

        Vector3D toLocal(Vector3D inertial) {
            return new Vector3D(
                    inertial.dotProduct(radial), inertial.dotProduct(transverse), inertial.dotProduct(normal));
        }

        /**
         * Adds to a quantity's derivatives by the state what comes through the turning of this frame, which takes the
         * jump with it.
         *
         * @param torque the jump crossed with the quantity's derivatives by it, in this frame
         */
        void addTurning(Vector3D torque, double[] state, double[] byState) {
            double radialSpeed = state[3] * radial.getX() + state[4] * radial.getY() + state[5] * radial.getZ();
            Vector3D byPosition = new Vector3D(
                    torque.getZ() / radius,
                    transverse,
                    -torque.getY() / radius - torque.getX() * radialSpeed / momentum,
                    normal);
            double byNormalSpeed = torque.getX() * radius / momentum;
            byState[0] += byPosition.getX();
            byState[1] += byPosition.getY();
            byState[2] += byPosition.getZ();
            byState[3] += byNormalSpeed * normal.getX();
            byState[4] += byNormalSpeed * normal.getY();
            byState[5] += byNormalSpeed * normal.getZ();
        }
    }

    /** A unit vector in the RTN frame, and its derivatives by the two coordinates. */
    public record Direction(Vector3D unit, Vector3D byFirst, Vector3D bySecond) {}

    /** Centres the chart on a jump, given in the RTN frame; on the transverse direction if that is zero. */
    public Aim(Vector3D guess) {
        centre = guess.getNormSq() > 0 ? guess.normalize() : Vector3D.PLUS_J;
        // With one axis in the orbit's plane, a planar problem stays exactly planar.
        Vector3D inPlane = Vector3D.PLUS_K.crossProduct(centre);
        first = inPlane.getNormSq() > 0 ? inPlane.normalize() : Vector3D.PLUS_I;
        second = centre.crossProduct(first);
    }

    /** Returns the direction at two coordinates, which near the centre are angles in radians. */
    public Direction at(double a, double b) {
        double spread = (a * a + b * b) / 4;
        double shrink = 1 / (1 + spread);
        Vector3D unit = new Vector3D((1 - spread) * shrink, centre, a * shrink, first, b * shrink, second);
        Vector3D both = centre.add(unit);
        return new Direction(
                unit,
                new Vector3D(shrink, first, -a * shrink / 2, both),
                new Vector3D(shrink, second, -b * shrink / 2, both));
    }
}
