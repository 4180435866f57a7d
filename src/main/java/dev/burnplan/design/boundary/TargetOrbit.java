package dev.burnplan.design.boundary;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.mission.Element;
import dev.burnplan.optim.Variable;
import java.util.ArrayList;
import java.util.Arrays;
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

    @Override
    public int equalities() {
        int shape = isCircular() || hasOneApsis() || (holds(Element.ECCENTRICITY) && holds(Element.ARGUMENT))
                ? 2
                : holds(Element.ECCENTRICITY) || holds(Element.ARGUMENT) ? 1 : 0;
        return shape
                + count(
                        Element.SEMI_MAJOR_AXIS,
                        Element.PERIAPSIS,
                        Element.APOAPSIS,
                        Element.INCLINATION,
                        Element.NODE);
    }

    /**
     * The orbits that share one apsis form a cone, and the cheapest is often the circle at its tip. With the eccentricity
     * and the anomaly as unknowns that corner becomes a bound.
     */
    @Override
    public List<Variable> freedoms(double[] state) {
        if (!hasOneApsis()) {
            return List.of();
        }
        Elements orbit = Elements.of(State.of(state), mu);
        return List.of(
                new Variable("final e", orbit.eccentricity(), 0, Double.POSITIVE_INFINITY),
                Variable.free("final anomaly", orbit.trueAnomaly()));
    }

    @Override
    public List<Miss> misses(double time, double[] state, double[] freedoms, double length, double speed) {
        Gradient[] unknowns = new Gradient[6 + freedoms.length];
        Arrays.setAll(unknowns, i -> Gradient.variable(unknowns.length, i, i < 6 ? state[i] : freedoms[i - 6]));
        FieldVector3D<Gradient> position = turned(unknowns, 0);
        FieldVector3D<Gradient> velocity = turned(unknowns, 3);
        FieldVector3D<Gradient> momentum = position.crossProduct(velocity);
        Gradient radius = position.getNorm();
        Gradient latus = momentum.getNormSq().divide(mu);
        // The parts of the eccentricity vector along the radius and behind it: e cos v and e sin v.
        Gradient outward = latus.divide(radius).subtract(1);
        Gradient behind =
                position.dotProduct(velocity).multiply(momentum.getNorm()).divide(radius.multiply(mu));
        Gradient eccentricity = hasOneApsis() ? unknowns[6] : radius.newInstance(element(Element.ECCENTRICITY));

        List<Gradient> conditions = new ArrayList<>();
        if (holds(Element.SEMI_MAJOR_AXIS)) {
            Gradient inverseAxis = radius.reciprocal()
                    .multiply(2)
                    .subtract(velocity.getNormSq().divide(mu));
            conditions.add(
                    inverseAxis.multiply(element(Element.SEMI_MAJOR_AXIS)).subtract(1));
        } else if (holds(Element.PERIAPSIS)) {
            conditions.add(latus.divide(eccentricity.add(1).multiply(element(Element.PERIAPSIS)))
                    .sqrt()
                    .subtract(1));
        } else if (holds(Element.APOAPSIS)) {
            conditions.add(
                    latus.divide(element(Element.APOAPSIS)).add(eccentricity).subtract(1));
        }
        if (isCircular()) {
            conditions.addAll(List.of(outward, behind));
        } else if (holds(Element.ARGUMENT) || hasOneApsis()) {
            Gradient anomaly = holds(Element.ARGUMENT)
                    ? latitude(position, momentum).subtract(element(Element.ARGUMENT))
                    : unknowns[7];
            Gradient along = outward.multiply(anomaly.cos()).add(behind.multiply(anomaly.sin()));
            Gradient across = outward.multiply(anomaly.sin()).subtract(behind.multiply(anomaly.cos()));
            conditions.addAll(
                    holds(Element.ECCENTRICITY) || hasOneApsis()
                            ? List.of(along.subtract(eccentricity), across)
                            : List.of(across.atan2(along)));
        } else if (holds(Element.ECCENTRICITY)) {
            conditions.add(length(outward, behind).subtract(eccentricity));
        }
        addPlane(conditions, momentum);
        List<Miss> misses = new ArrayList<>();
        for (Gradient condition : conditions) {
            misses.add(new Miss(condition.getValue(), condition.getGradient(), 0));
        }
        return misses;
    }

    /** Returns the argument of latitude, from the wanted node if there is one. */
    private Gradient latitude(FieldVector3D<Gradient> position, FieldVector3D<Gradient> momentum) {
        FieldVector3D<Gradient> node = holds(Element.NODE)
                ? new FieldVector3D<>(position.getX().getField(), nodeLine())
                : FieldVector3D.crossProduct(Vector3D.PLUS_K, momentum);
        return node.crossProduct(position)
                .dotProduct(momentum)
                .divide(momentum.getNorm())
                .atan2(node.dotProduct(position));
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
            Gradient tilt = length(momentum.getX(), momentum.getY());
            conditions.add(tilt.atan2(momentum.getZ()).subtract(element(Element.INCLINATION)));
        }
    }

    private boolean isCircular() {
        return element(Element.ECCENTRICITY) == 0;
    }

    private Vector3D nodeLine() {
        return new Vector3D(element(Element.NODE), 0);
    }

    private boolean hasOneApsis() {
        return !holds(Element.ECCENTRICITY) && count(Element.PERIAPSIS, Element.APOAPSIS) > 0;
    }

    private int count(Element... elements) {
        return (int) Arrays.stream(elements).filter(this::holds).count();
    }

    /** The length of a vector has a corner at zero, where any slope will do, and NaN will not. */
    private static Gradient length(Gradient x, Gradient y) {
        Gradient squared = x.multiply(x).add(y.multiply(y));
        return squared.getValue() == 0 ? squared : squared.sqrt();
    }

    private FieldVector3D<Gradient> turned(Gradient[] unknowns, int first) {
        return FieldRotation.applyTo(
                axes, new FieldVector3D<>(unknowns[first], unknowns[first + 1], unknowns[first + 2]));
    }
}
