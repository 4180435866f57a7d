package dev.burnplan.format.parts;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.State;
import dev.burnplan.astro.kernel.Kepler;
import dev.burnplan.format.cited.CitedOrbit;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Quantities;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Orbit;
import dev.burnplan.optim.expression.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hipparchus.util.MathUtils;
import org.orekit.orbits.KeplerianAnomalyUtility;
import org.orekit.time.AbsoluteDate;

/** Reads the orbits of a mission into its frame. */
public final class OrbitReader {

    private static final List<String> ANOMALIES =
            List.of("true_anomaly", "mean_anomaly", "eccentric_anomaly", "periapsis_time");
    private static final List<Element> ANGLES = List.of(Element.INCLINATION, Element.NODE, Element.ARGUMENT);

    /** The keys of the forms that are not elements. */
    private static final List<String> OTHER_FORMS = Stream.concat(
                    Stream.of("position", "velocity", "longitude"), CitedOrbit.KEYS.stream())
            .toList();

    /** An orbit this large is no orbit of the Earth: ten times its sphere of influence, 0.06 au. */
    private static final double HELIOCENTRIC_SIZE = 10 * Body.EARTH.sphereOfInfluence();

    private final Setting setting;
    private final Body center;
    private final Consumer<String> warnings;

    public OrbitReader(Setting setting, Consumer<String> warnings) {
        this.setting = setting;
        this.center = setting.center();
        this.warnings = warnings;
    }

    /** Tells whether an orbit can only be about the Sun. */
    static boolean isHeliocentric(Node orbit) {
        if (!orbit.isObject()) {
            return body(orbit).primary() == Body.SUN;
        }
        if (orbit.has("position")) {
            return Quantities.vector(orbit.get("position"), Dimension.LENGTH).getNorm() > HELIOCENTRIC_SIZE;
        }
        return Shape.LENGTH_KEYS.stream()
                .flatMap(key -> orbit.find(key).stream())
                .anyMatch(length -> Quantities.read(length, Dimension.LENGTH) > HELIOCENTRIC_SIZE);
    }

    /** Reads an orbit that is at one place at each time. Angles that are left out are zero. */
    public Orbit.Moving moving(Node node) {
        if (!node.isObject()) {
            return planet(node);
        }
        if (node.has("longitude")) {
            return slot(node.allowing("longitude").get("longitude"));
        }
        Orbit.Moving moving = setting.cited(node)
                .map(cited -> cited.resolve(center, setting.epoch(), setting.environment()))
                .orElseGet(() -> isElements(node) ? fromElements(node) : fromVectors(node));
        if (!(moving instanceof Orbit.Coasting orbit)) {
            return moving;
        }
        Elements elements = Elements.of(orbit.state(), center.mu());
        if (elements.periapsis() < center.radius()) {
            warnings.accept(node.remark("this orbit dips below the surface of " + center.key() + ": its periapsis is "
                    + Dimension.LENGTH.show(center.radius() - elements.periapsis()) + " under it"));
        }
        return orbit;
    }

    /** Reads the start of a transfer, whose point is free if no anomaly is given. */
    public Orbit transferStart(Node node) {
        Orbit.Moving orbit = moving(node);
        return orbit instanceof Orbit.Coasting coasting
                        && isElements(node)
                        && anomaly(node).isEmpty()
                ? new Orbit.Anywhere(Elements.of(coasting.state(), center.mu()).at(0))
                : orbit;
    }

    /** Reads the goal of a transfer: the elements that are given, or all of the orbit that something is on. */
    public Goal.Transfer transferGoal(Node node, Orbit from) {
        return goal(node, center.radius(), held -> keepEquatorial(held, from, node));
    }

    /** Reads the goal of an ascent likewise, with its altitudes above the mission's own Earth. */
    public Goal.Transfer launchGoal(Node node, double surface) {
        return goal(node, surface, held -> {});
    }

    private Goal.Transfer goal(Node node, double surface, Consumer<Map<Element, Double>> completion) {
        if (isElements(node)) {
            Map<Element, Double> held = givenElements(node, surface);
            if (held.isEmpty()) {
                throw node.error("no element is given; add one, such as \"altitude\": \"500 km\"");
            }
            anomaly(node)
                    .ifPresent(
                            anomaly -> warnings.accept(
                                    anomaly.remark(
                                            "is ignored, as a transfer ends anywhere on the orbit; to meet that point, use kind rendezvous")));
            completion.accept(held);
            return new Goal.Transfer(held, axes(node), epoch(node));
        }
        Elements orbit = Elements.of(stateOf(moving(node), node), center.mu());
        return Goal.Transfer.onto(orbit, setting.frame().axes(), setting.epoch());
    }

    /** Tells whether an orbit says where on it its object is. */
    public boolean hasPosition(Node node) {
        return !isElements(node) || anomaly(node).isPresent();
    }

    /** Reads the longitude of a slot. */
    public Orbit.Slot slot(Node longitude) {
        if (center != Body.EARTH) {
            throw longitude.error("a geostationary slot needs \"center\": \"earth\", not " + center.key());
        }
        return new Orbit.Slot(Quantities.longitude(longitude));
    }

    private State stateOf(Orbit.Moving orbit, Node node) {
        if (orbit instanceof Orbit.Coasting coasting) {
            return coasting.state();
        }
        if (orbit instanceof Orbit.Tabulated table) {
            AbsoluteDate date =
                    setting.epoch().shiftedBy(table.span(setting.epoch()).clamp(0));
            try {
                return State.of(table.ephemeris().at(date, setting.frame(), setting.environment()));
            } catch (OutOfSpanException e) {
                throw node.error(e.getMessage() + "; move the epoch");
            }
        }
        if (orbit instanceof Orbit.Planet planet) {
            try {
                return State.of(setting.environment().coordinates(planet.body(), setting.epoch(), setting.frame()));
            } catch (OutOfSpanException e) {
                throw node.error(e.getMessage() + "; move the epoch");
            }
        }
        throw node.error("a transfer ends anywhere on an orbit; to reach a longitude, use kind geostationary");
    }

    /** From the equator, the slightest tilt reaches any node and any argument, so there would be no optimum. */
    private void keepEquatorial(Map<Element, Double> held, Orbit from, Node node) {
        boolean hasAngle = held.containsKey(Element.NODE) || held.containsKey(Element.ARGUMENT);
        if (hasAngle && !held.containsKey(Element.INCLINATION) && !(from instanceof Orbit.Planet)) {
            double start = from instanceof Orbit.Anywhere anywhere
                    ? anywhere.elements().inclination()
                    : from instanceof Orbit.Slot
                            ? 0
                            : Elements.of(stateOf((Orbit.Moving) from, node), center.mu())
                                    .inclination();
            if (Math.sin(start) < Elements.SINGULAR) {
                held.put(Element.INCLINATION, start);
                warnings.accept(node.remark("has no i, and the start is equatorial, so the plane is kept"));
            }
        }
    }

    /** Tells whether an orbit is typed as elements. */
    public static boolean isElements(Node node) {
        return node.isObject() && OTHER_FORMS.stream().noneMatch(node::has);
    }

    private static Body body(Node name) {
        List<String> known = Stream.of(Body.values()).map(Body::key).toList();
        if (known.stream().noneMatch(name::is)
                && Spelling.nearest(name.text(), known).isEmpty()) {
            throw name.error("unknown name; use one of: " + String.join(", ", known)
                    + "; give anything else by its elements, or by an orbit file, as in {\"file\": \"67P.json\"}");
        }
        return name.choice(List.of(Body.values()), Body::key);
    }

    private Orbit.Planet planet(Node node) {
        Body body = body(node);
        if (body == center) {
            throw node.error("is the mission's centre; give an orbit about it, such as {\"altitude\": \"300 km\"}");
        }
        if (body.primary() != center && body.primary().primary() != center) {
            throw node.error("does not orbit " + center.key() + ", the mission's centre");
        }
        return new Orbit.Planet(body);
    }

    private Orbit.Coasting fromVectors(Node node) {
        node.allowing("position", "velocity", "name", "epoch", "frame");
        State given = new State(
                Quantities.vector(node.get("position"), Dimension.LENGTH),
                Quantities.vector(node.get("velocity"), Dimension.SPEED));
        Orbit.Coasting orbit = inMissionFrame(given, epoch(node), node);
        State state = orbit.state();
        if (state.momentum().getNorm()
                <= Elements.SINGULAR
                        * state.position().getNorm()
                        * state.velocity().getNorm()) {
            throw node.error("the position and the velocity span no plane, so this is a straight fall and no orbit");
        }
        return orbit;
    }

    private Orbit.Coasting fromElements(Node node) {
        Map<Element, Double> given = givenElements(node, center.radius());
        Double periapsis = given.get(Element.PERIAPSIS);
        Double eccentricity = given.get(Element.ECCENTRICITY);
        if (periapsis == null || eccentricity == null) {
            throw node.error("the size and the shape are not both given; write a and e, periapsis and e, periapsis and"
                    + " apoapsis (or their _altitude), or for a circle radius or altitude");
        }
        Elements elements = new Elements(
                periapsis,
                eccentricity,
                given.getOrDefault(Element.INCLINATION, 0.0),
                given.getOrDefault(Element.NODE, 0.0),
                given.getOrDefault(Element.ARGUMENT, 0.0),
                anomaly(node).isEmpty() ? 0 : trueAnomaly(node, eccentricity));
        AbsoluteDate date = node.find("periapsis_time").map(setting::date).orElseGet(() -> epoch(node));
        State state = elements.toState(center.mu());
        // Elements osculate at their epoch, so perturbations must count from there and not from the periapsis.
        return node.has("periapsis_time") && node.has("epoch")
                ? inMissionFrame(
                        Kepler.propagate(center.mu(), state, epoch(node).durationFrom(date)), epoch(node), node)
                : inMissionFrame(state, date, node);
    }

    private Map<Element, Double> givenElements(Node node, double surface) {
        List<String> keys = new ArrayList<>(Shape.LENGTH_KEYS);
        keys.addAll(List.of("e", "i", "raan", "argp", "name", "epoch", "frame"));
        keys.addAll(OTHER_FORMS);
        keys.addAll(ANOMALIES);
        node.allowing(keys);
        if (axes(node) == Axes.ITRF) {
            throw node.get("frame").error("turns with the Earth, so it has no elements; give position and velocity");
        }
        Map<Element, Double> given = Shape.read(node, center, surface);
        for (Element angle : ANGLES) {
            node.find(angle.key()).ifPresent(value -> given.put(angle, Quantities.read(value, Dimension.ANGLE)));
        }
        double inclination = given.getOrDefault(Element.INCLINATION, 0.0);
        if (inclination < 0 || inclination > Math.PI) {
            throw node.get("i").error("must lie between 0 and 180 deg");
        }
        return given;
    }

    private static Optional<Node> anomaly(Node node) {
        List<Node> given =
                ANOMALIES.stream().flatMap(key -> node.find(key).stream()).toList();
        if (given.size() > 1) {
            throw given.get(1)
                    .error("the place on the orbit is already given by "
                            + given.get(0).path() + "; keep one");
        }
        return given.stream().findFirst();
    }

    private static double trueAnomaly(Node node, double e) {
        if (node.has("periapsis_time")) {
            return 0;
        }
        Node given = anomaly(node).orElseThrow();
        double angle = Quantities.read(given, Dimension.ANGLE);
        if (node.has("true_anomaly")) {
            if (1 + e * Math.cos(angle) <= Elements.SINGULAR) {
                throw given.error("lies beyond the asymptotes, which are at +-"
                        + Dimension.ANGLE.show(Math.acos(Math.max(-1, -1 / e))));
            }
            return angle;
        }
        if (e == 1) {
            throw given.error("a parabola has no such anomaly; give true_anomaly or periapsis_time");
        }
        boolean mean = node.has("mean_anomaly");
        if (e > 1) {
            return mean
                    ? KeplerianAnomalyUtility.hyperbolicMeanToTrue(e, angle)
                    : KeplerianAnomalyUtility.hyperbolicEccentricToTrue(e, angle);
        }
        double turn = MathUtils.normalizeAngle(angle, 0);
        return mean
                ? KeplerianAnomalyUtility.ellipticMeanToTrue(e, turn)
                : KeplerianAnomalyUtility.ellipticEccentricToTrue(e, turn);
    }

    /** A frame of date stands as at the orbit's epoch, even if the state is given at its periapsis time. */
    private Orbit.Coasting inMissionFrame(State state, AbsoluteDate date, Node node) {
        ReferenceFrame given = new ReferenceFrame(center, axes(node));
        return new Orbit.Coasting(
                date,
                setting.environment().convert(state, epoch(node), given, setting.frame()),
                node.find("name").map(Node::text).orElse(""));
    }

    private AbsoluteDate epoch(Node node) {
        return node.find("epoch").map(setting::date).orElse(setting.epoch());
    }

    private Axes axes(Node node) {
        return node.find("frame")
                .map(frame -> frame.choice(List.of(Axes.values()), Axes::name))
                .orElse(setting.frame().axes());
    }
}
