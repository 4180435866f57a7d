package dev.burnplan.design.boundary;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.MeanSun;
import dev.burnplan.design.boundary.Destination.Miss;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Drift;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.NearestOrbit;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Limit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * The constraints by which an orbit has some elements. They are written in the angular momentum and the eccentricity
 * vector, so that they stay regular on circular, equatorial and retrograde orbits.
 */
final class ElementConditions {

    /** The step of the central differences of the relations: in the logarithm of a, in e, and in radians of i. */
    private static final double STEP = 1e-5;

    /** The relations are for ellipses. A trial orbit that is nearly open takes those of these bounds. */
    private static final double MAX_ECCENTRICITY = 0.95;

    private static final double MAX_AXIS = 1e9;

    /** One side of a window, whose limit is in {@code scale} times the element. */
    private record Side(Element element, Window window, Limit limit, double scale) {}

    private final Map<Element, Double> fixed;
    private final Drift.@Nullable Relations relations;
    private final List<Side> sides;
    private final double mu;

    /** The elements that are held by equalities. */
    private final Set<Element> held = EnumSet.noneOf(Element.class);

    private final boolean hasFreedoms;

    /** Holds some elements at their values. */
    ElementConditions(Map<Element, Double> fixed, double mu) {
        this(fixed, null, List.of(), mu);
    }

    private ElementConditions(
            Map<Element, Double> fixed, Drift.@Nullable Relations relations, List<Side> sides, double mu) {
        this.fixed = fixed;
        this.relations = relations;
        this.sides = sides;
        this.mu = mu;
        held.addAll(fixed.keySet());
        held.addAll(relations == null ? Set.of() : relations.drift().elements());
        hasFreedoms = !held.contains(Element.ECCENTRICITY)
                && Stream.concat(held.stream(), sides.stream().map(Side::element))
                        .anyMatch(element -> element == Element.PERIAPSIS || element == Element.APOAPSIS);
    }

    /** Returns those of a goal. Where its relations leave no choice, they are replaced by an orbit that meets them. */
    static ElementConditions of(Goal.Transfer goal, Drift.Relations relations, Map<Element, Double> orbit, double mu) {
        List<Side> sides = new ArrayList<>();
        goal.windows().forEach((element, window) -> {
            boolean isTime = goal.localTime() && element == Element.NODE;
            double scale = isTime ? MeanSun.SECONDS_PER_RADIAN : 1;
            Destination.sides(
                            "to." + goal.key(element),
                            isTime ? Dimension.DURATION : element.dimension(),
                            new Window(scale * window.low(), scale * window.high()))
                    .forEach(limit -> sides.add(new Side(element, window, limit, scale)));
        });
        if (goal.drift().equals(Drift.FREE)) {
            return new ElementConditions(goal.elements(), null, sides, mu);
        }
        if (!goal.fixesShapeAndInclination()) {
            return new ElementConditions(goal.elements(), relations, sides, mu);
        }
        Map<Element, Double> fixed = new EnumMap<>(orbit);
        fixed.keySet()
                .removeIf(element -> !element.isOfShape() && goal.windows().containsKey(element));
        return new ElementConditions(fixed, null, sides, mu);
    }

    /**
     * The orbits that share one apsis form a cone, and the cheapest is often the circle at its tip. With the eccentricity
     * and the anomaly as unknowns that corner becomes a bound.
     */
    boolean hasFreedoms() {
        return hasFreedoms;
    }

    int equalities() {
        int shape = isCircular() || hasFreedoms ? 2 : count(Element.ECCENTRICITY, Element.ARGUMENT);
        return shape
                + count(
                        Element.SEMI_MAJOR_AXIS,
                        Element.PERIAPSIS,
                        Element.APOAPSIS,
                        Element.INCLINATION,
                        Element.NODE);
    }

    int inequalities() {
        return sides.size();
    }

    /** Returns the equalities and then the windows' sides, for a state in the goal's axes and the freedoms. */
    List<Miss> misses(FieldVector3D<Gradient> position, FieldVector3D<Gradient> velocity, List<Gradient> freedoms) {
        return new Orbit(position, velocity, freedoms).misses();
    }

    private boolean isCircular() {
        return fixed.getOrDefault(Element.ECCENTRICITY, Double.NaN) == 0;
    }

    private int count(Element... elements) {
        return (int) Stream.of(elements).filter(held::contains).count();
    }

    /** The length of a vector has a corner at zero, where any slope will do, and NaN will not. */
    private static Gradient length(Gradient x, Gradient y) {
        Gradient squared = x.multiply(x).add(y.multiply(y));
        return squared.getValue() == 0 ? squared : squared.sqrt();
    }

    /** The orbit of one state. */
    private final class Orbit {

        private final FieldVector3D<Gradient> position;
        private final FieldVector3D<Gradient> velocity;
        private final List<Gradient> freedoms;
        private final FieldVector3D<Gradient> momentum;
        private final Gradient radius;
        private final Gradient latus;

        /** The parts of the eccentricity vector along the radius and behind it: e cos v and e sin v. */
        private final Gradient outward;

        private final Gradient behind;

        private final Map<Element, Gradient> wanted = new EnumMap<>(Element.class);
        private final List<Miss> misses = new ArrayList<>();

        Orbit(FieldVector3D<Gradient> position, FieldVector3D<Gradient> velocity, List<Gradient> freedoms) {
            this.position = position;
            this.velocity = velocity;
            this.freedoms = freedoms;
            momentum = position.crossProduct(velocity);
            radius = position.getNorm();
            latus = momentum.getNormSq().divide(mu);
            outward = latus.divide(radius).subtract(1);
            behind = position.dotProduct(velocity).multiply(momentum.getNorm()).divide(radius.multiply(mu));
        }

        List<Miss> misses() {
            fixed.forEach((element, value) -> wanted.put(element, radius.newInstance(value)));
            if (relations != null) {
                addRelations(relations);
            }
            addSize();
            addShape();
            addPlane();
            for (Side side : sides) {
                Gradient value = value(side.element);
                double turns = NearestOrbit.within(side.window, side.element, value.getValue()) - value.getValue();
                misses.add(Miss.of(
                        side.limit,
                        side.element.dimension() == Dimension.LENGTH ? side.limit.bound() : side.scale,
                        value.add(turns).multiply(side.scale)));
            }
            return misses;
        }

        /** Asks for the elements that the relations give on this very orbit. */
        private void addRelations(Drift.Relations given) {
            Gradient axis =
                    within(inverseAxis(), 1 / MAX_AXIS, 1 / Body.EARTH.radius()).reciprocal();
            Gradient[] own = {axis.log(), within(length(outward, behind), 0, MAX_ECCENTRICITY), inclination()};
            at(given, own, 0, 0).forEach((element, value) -> wanted.put(element, radius.newInstance(value)));
            for (int k = 0; k < own.length; k++) {
                Map<Element, Double> below = at(given, own, k, -STEP);
                Gradient change = own[k].subtract(own[k].getValue());
                at(given, own, k, STEP).forEach((element, above) -> {
                    double slope = (above - Objects.requireNonNull(below.get(element))) / (2 * STEP);
                    wanted.merge(element, change.multiply(slope), Gradient::add);
                });
            }
        }

        private static Map<Element, Double> at(Drift.Relations relations, Gradient[] own, int varied, double step) {
            double[] values = {own[0].getValue(), own[1].getValue(), own[2].getValue()};
            values[varied] += step;
            return relations.at(Math.exp(values[0]), values[1], values[2]);
        }

        private static Gradient within(Gradient x, double low, double high) {
            double clamped = new Window(low, high).clamp(x.getValue());
            return clamped == x.getValue() ? x : x.newInstance(clamped);
        }

        private void addSize() {
            if (held.contains(Element.SEMI_MAJOR_AXIS)) {
                require(inverseAxis().multiply(wanted(Element.SEMI_MAJOR_AXIS)).subtract(1));
            }
            if (held.contains(Element.PERIAPSIS)) {
                require(latus.divide(eccentricity().add(1).multiply(wanted(Element.PERIAPSIS)))
                        .sqrt()
                        .subtract(1));
            }
            if (held.contains(Element.APOAPSIS)) {
                require(latus.divide(wanted(Element.APOAPSIS).getValue())
                        .add(eccentricity())
                        .subtract(1));
            }
        }

        private void addShape() {
            if (isCircular()) {
                require(outward);
                require(behind);
            } else if (held.contains(Element.ARGUMENT) || hasFreedoms) {
                Gradient anomaly = held.contains(Element.ARGUMENT)
                        ? latitude().subtract(wanted(Element.ARGUMENT).getValue())
                        : freedoms.get(1);
                Gradient along = outward.multiply(anomaly.cos()).add(behind.multiply(anomaly.sin()));
                Gradient across = outward.multiply(anomaly.sin()).subtract(behind.multiply(anomaly.cos()));
                if (held.contains(Element.ECCENTRICITY) || hasFreedoms) {
                    require(along.subtract(eccentricity()));
                    require(across);
                } else {
                    require(across.atan2(along));
                }
            } else if (held.contains(Element.ECCENTRICITY)) {
                require(length(outward, behind).subtract(eccentricity()));
            }
        }

        private void addPlane() {
            if (held.contains(Element.NODE)) {
                Vector3D node = nodeLine();
                Vector3D back = node.crossProduct(Vector3D.PLUS_K);
                if (held.contains(Element.INCLINATION)) {
                    // Equinoctial elements about the wanted plane: zero on it, and singular only on its reverse.
                    Gradient inclination = wanted(Element.INCLINATION);
                    FieldVector3D<Gradient> normal =
                            new FieldVector3D<>(inclination.sin(), back, inclination.cos(), Vector3D.PLUS_K);
                    Gradient half =
                            momentum.getNorm().add(momentum.dotProduct(normal)).divide(2);
                    require(momentum.dotProduct(node).divide(half));
                    require(momentum.dotProduct(normal.crossProduct(node)).divide(half));
                } else {
                    require(momentum.dotProduct(node).atan2(momentum.dotProduct(back)));
                }
            } else if (held.contains(Element.INCLINATION)) {
                require(inclination().subtract(wanted(Element.INCLINATION)));
            }
        }

        private Gradient value(Element element) {
            return switch (element) {
                case SEMI_MAJOR_AXIS -> inverseAxis().reciprocal();
                case PERIAPSIS -> latus.divide(eccentricity().add(1));
                case APOAPSIS -> latus.divide(eccentricity().negate().add(1));
                case ECCENTRICITY -> eccentricity();
                case INCLINATION -> inclination();
                case NODE -> momentum.getX().atan2(momentum.getY().negate());
                case ARGUMENT -> latitude().subtract(behind.atan2(outward));
            };
        }

        /** Returns the eccentricity that the equalities hold, or else the orbit's own. */
        private Gradient eccentricity() {
            return hasFreedoms
                    ? freedoms.get(0)
                    : held.contains(Element.ECCENTRICITY) ? wanted(Element.ECCENTRICITY) : length(outward, behind);
        }

        private Gradient inverseAxis() {
            return radius.reciprocal().multiply(2).subtract(velocity.getNormSq().divide(mu));
        }

        private Gradient inclination() {
            return length(momentum.getX(), momentum.getY()).atan2(momentum.getZ());
        }

        /** Returns the argument of latitude, from the wanted node if there is one. */
        private Gradient latitude() {
            FieldVector3D<Gradient> node = held.contains(Element.NODE)
                    ? new FieldVector3D<>(radius.getField(), nodeLine())
                    : FieldVector3D.crossProduct(Vector3D.PLUS_K, momentum);
            return node.crossProduct(position)
                    .dotProduct(momentum)
                    .divide(momentum.getNorm())
                    .atan2(node.dotProduct(position));
        }

        private Vector3D nodeLine() {
            return new Vector3D(wanted(Element.NODE).getValue(), 0);
        }

        private Gradient wanted(Element element) {
            return Objects.requireNonNull(wanted.get(element));
        }

        private void require(Gradient zero) {
            misses.add(new Miss(zero.getValue(), zero.getGradient(), 0));
        }
    }
}
