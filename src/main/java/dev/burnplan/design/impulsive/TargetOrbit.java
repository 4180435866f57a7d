package dev.burnplan.design.impulsive;

import dev.burnplan.mission.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.geometry.euclidean.threed.FieldRotation;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Any orbit that has some given elements. The conditions are written in the angular momentum and the eccentricity
 * vector, so that they stay regular on circular, equatorial and retrograde orbits.
 *
 * @param axes turns the mission's axes into those to which the angles refer
 */
public record TargetOrbit(Map<Element, Double> held, Rotation axes, double mu) implements Destination {

    /** Returns the value of an element, or NaN if it is free. */
    public double element(Element element) {
        return held.getOrDefault(element, Double.NaN);
    }

    public boolean holds(Element element) {
        return held.containsKey(element);
    }

    /** A circle takes two conditions, of which its eccentricity is one element. */
    @Override
    public int equalities() {
        return held.size() + (isCircular() ? 1 : 0);
    }

    @Override
    public List<Miss> misses(double time, double[] state, double length, double speed) {
        FieldVector3D<Gradient> position = variables(state, 0);
        FieldVector3D<Gradient> velocity = variables(state, 3);
        FieldVector3D<Gradient> momentum = position.crossProduct(velocity);
        FieldVector3D<Gradient> apse = velocity.crossProduct(momentum)
                .scalarMultiply(1 / mu)
                .subtract(position.scalarMultiply(position.getNorm().reciprocal()));
        List<Gradient> conditions = new ArrayList<>();
        addSize(conditions, position, velocity, momentum, apse);
        addShape(conditions, position, velocity, momentum, apse);
        addPlane(conditions, momentum);
        List<Miss> misses = new ArrayList<>();
        for (Gradient condition : conditions) {
            misses.add(new Miss(condition.getValue(), condition.getGradient(), 0));
        }
        return misses;
    }

    private void addSize(
            List<Gradient> conditions,
            FieldVector3D<Gradient> position,
            FieldVector3D<Gradient> velocity,
            FieldVector3D<Gradient> momentum,
            FieldVector3D<Gradient> apse) {
        Gradient latus = momentum.getNormSq().divide(mu);
        if (holds(Element.SEMI_MAJOR_AXIS)) {
            Gradient inverseAxis = position.getNorm()
                    .reciprocal()
                    .multiply(2)
                    .subtract(velocity.getNormSq().divide(mu));
            conditions.add(
                    inverseAxis.multiply(element(Element.SEMI_MAJOR_AXIS)).subtract(1));
        } else if (holds(Element.APOAPSIS)) {
            conditions.add(
                    latus.divide(element(Element.APOAPSIS)).add(size(apse)).subtract(1));
        } else if (holds(Element.PERIAPSIS) && holds(Element.ECCENTRICITY)) {
            double wanted = element(Element.PERIAPSIS) * (1 + element(Element.ECCENTRICITY));
            conditions.add(latus.divide(wanted).sqrt().subtract(1));
        } else if (holds(Element.PERIAPSIS)) {
            conditions.add(latus.divide(element(Element.PERIAPSIS))
                    .subtract(size(apse))
                    .subtract(1));
        }
    }

    private void addShape(
            List<Gradient> conditions,
            FieldVector3D<Gradient> position,
            FieldVector3D<Gradient> velocity,
            FieldVector3D<Gradient> momentum,
            FieldVector3D<Gradient> apse) {
        if (isCircular()) {
            // The parts of the eccentricity vector along the radius and across it.
            conditions.add(
                    momentum.getNormSq().divide(position.getNorm()).divide(mu).subtract(1));
            conditions.add(position.dotProduct(velocity).divide(momentum.getNorm()));
        } else if (holds(Element.ARGUMENT)) {
            FieldVector3D<Gradient> node = holds(Element.NODE)
                    ? new FieldVector3D<>(apse.getX().getField(), nodeLine())
                    : FieldVector3D.crossProduct(Vector3D.PLUS_K, momentum).normalize();
            Gradient alongNode = apse.dotProduct(node);
            Gradient ahead = apse.dotProduct(momentum.normalize().crossProduct(node));
            double cos = Math.cos(element(Element.ARGUMENT));
            double sin = Math.sin(element(Element.ARGUMENT));
            Gradient along = alongNode.multiply(cos).add(ahead.multiply(sin));
            Gradient across = ahead.multiply(cos).subtract(alongNode.multiply(sin));
            if (holds(Element.ECCENTRICITY)) {
                conditions.add(along.subtract(element(Element.ECCENTRICITY)));
                conditions.add(across);
            } else {
                conditions.add(across.atan2(along));
            }
        } else if (holds(Element.ECCENTRICITY)) {
            conditions.add(size(apse).subtract(element(Element.ECCENTRICITY)));
        }
    }

    private void addPlane(List<Gradient> conditions, FieldVector3D<Gradient> momentum) {
        if (holds(Element.NODE)) {
            Vector3D node = nodeLine();
            Vector3D behind = node.crossProduct(Vector3D.PLUS_K);
            if (holds(Element.INCLINATION)) {
                // Equinoctial elements about the wanted plane: zero on it, and singular only on its reverse.
                double inclination = element(Element.INCLINATION);
                Vector3D normal = new Vector3D(Math.sin(inclination), behind, Math.cos(inclination), Vector3D.PLUS_K);
                Gradient half =
                        momentum.getNorm().add(momentum.dotProduct(normal)).divide(2);
                conditions.add(momentum.dotProduct(node).divide(half));
                conditions.add(momentum.dotProduct(normal.crossProduct(node)).divide(half));
            } else {
                conditions.add(momentum.dotProduct(node).atan2(momentum.dotProduct(behind)));
            }
        } else if (holds(Element.INCLINATION)) {
            Gradient tilt = size(FieldVector3D.crossProduct(Vector3D.PLUS_K, momentum));
            conditions.add(tilt.atan2(momentum.getZ()).subtract(element(Element.INCLINATION)));
        }
    }

    private boolean isCircular() {
        return element(Element.ECCENTRICITY) == 0;
    }

    private Vector3D nodeLine() {
        return new Vector3D(element(Element.NODE), 0);
    }

    /** The length of a vector has a corner at zero, where any slope will do, and NaN will not. */
    private static Gradient size(FieldVector3D<Gradient> vector) {
        Gradient squared = vector.getNormSq();
        return squared.getValue() == 0 ? squared : squared.sqrt();
    }

    private FieldVector3D<Gradient> variables(double[] state, int first) {
        return FieldRotation.applyTo(
                axes,
                new FieldVector3D<>(
                        Gradient.variable(6, first, state[first]),
                        Gradient.variable(6, first + 1, state[first + 1]),
                        Gradient.variable(6, first + 2, state[first + 2])));
    }
}
