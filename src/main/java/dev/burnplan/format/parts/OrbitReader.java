package dev.burnplan.format.parts;

import dev.burnplan.astro.Averaging;
import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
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

    /** The keys of the forms that are not elements. */
    private static final List<String> OTHER_FORMS = Stream.concat(
                    Stream.of("position", "velocity", "longitude", EntryFormat.KEY), CitedOrbit.KEYS.stream())
            .toList();

    /** An orbit this large is no orbit of the Earth: ten times its sphere of influence, 0.06 au. */
    private static final double HELIOCENTRIC_SIZE = 10 * Body.EARTH.sphereOfInfluence();

    private final Setting setting;
    private final Body center;
    private final Dynamics dynamics;
    private final Consumer<String> warnings;

    /** Reads for a mission under which mean elements are the osculating ones. */
    public OrbitReader(Setting setting, Consumer<String> warnings) {
        this(setting, Dynamics.KEPLER, warnings);
    }

    public OrbitReader(Setting setting, Dynamics dynamics, Consumer<String> warnings) {
        this.dynamics = dynamics;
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
        return Shape.samples(orbit).stream()
                .flatMap(sample -> Shape.LENGTH_KEYS.stream().flatMap(key -> sample.find(key).stream()))
                .anyMatch(length -> Quantities.read(length, Dimension.LENGTH) > HELIOCENTRIC_SIZE);
    }

    /** Reads an orbit that is at one place at each time. Angles that are left out are zero. */
    public Orbit.Moving moving(Node node) {
        if (!node.isObject()) {
            return planet(node);
        }
        if (node.has(EntryFormat.KEY)) {
            throw node.get(EntryFormat.KEY)
                    .error("can only be where a flight ends, as \"to\" of kind transfer or low_thrust");
        }
        if (node.has("longitude")) {
            return slot(node.allowing("longitude").get("longitude"));
        }
        Orbit.Moving moving = setting.cited(node)
                .map(cited -> cited.resolve(center, setting.epoch(), setting.environment()))
                .orElseGet(() -> isElements(node) ? osculating(fromElements(node), node) : fromVectors(node));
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
        return hasPosition(node)
                ? orbit
                : new Orbit.Anywhere(
                        Elements.of(fromElements(node).state(), center.mu()).at(0), isAveraged(node));
    }

    /** Reads the goal of a transfer: an entry, the elements that are given, or all of the orbit that something is on. */
    public Goal transferGoal(Node node, Orbit from) {
        if (EntryFormat.isEntry(node)) {
            Goal.Entry entry = EntryFormat.read(node, setting, dynamics);
            requireAbove(from, center.radius() + entry.altitude(), node);
            return entry;
        }
        if (!isElements(node)) {
            return onto(node);
        }
        StatedElements elements = goalElements(node, center.radius());
        keepEquatorial(elements, from, node);
        return elements.goal();
    }

    /** Reads the goal of an ascent likewise, with its altitudes above the mission's own Earth. It osculates. */
    public Goal.Transfer launchGoal(Node node, double surface) {
        if (!isElements(node)) {
            return onto(node);
        }
        if (StatedElements.isMean(node)) {
            warnings.accept(node.remark("an ascent ends on osculating elements, so these mean ones are taken for such;"
                    + " in a low orbit the two differ by up to 10 km"));
        }
        return new Goal.Transfer(goalElements(node, surface).values(), axes(node), epoch(node));
    }

    private StatedElements goalElements(Node node, double surface) {
        StatedElements elements = elements(node, surface);
        anomaly(node)
                .ifPresent(
                        anomaly -> warnings.accept(
                                anomaly.remark(
                                        "is ignored, as a transfer ends anywhere on the orbit; to meet that point, use kind rendezvous")));
        return elements;
    }

    private void requireAbove(Orbit from, double radius, Node entry) {
        double highest = from instanceof Orbit.Anywhere anywhere
                ? anywhere.elements().apoapsis()
                : from instanceof Orbit.Coasting coasting
                        ? Elements.of(coasting.state(), center.mu()).apoapsis()
                        : Double.POSITIVE_INFINITY;
        if (highest <= radius) {
            throw entry.error("lies above all of the orbit of from; lower its altitude");
        }
    }

    private Goal.Transfer onto(Node node) {
        Elements orbit = Elements.of(stateOf(moving(node), node), center.mu());
        return Goal.Transfer.onto(orbit, setting.frame().axes(), setting.epoch());
    }

    /** Tells whether an orbit says where on it its object is. */
    public boolean hasPosition(Node node) {
        return isElements(node) ? anomaly(node).isPresent() : !EntryFormat.isEntry(node);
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
    private void keepEquatorial(StatedElements goal, Orbit from, Node node) {
        boolean hasAngle = goal.gives(Element.NODE) || goal.gives(Element.ARGUMENT);
        if (hasAngle && !goal.gives(Element.INCLINATION) && !(from instanceof Orbit.Planet)) {
            double start = from instanceof Orbit.Anywhere anywhere
                    ? anywhere.elements().inclination()
                    : from instanceof Orbit.Slot
                            ? 0
                            : Elements.of(stateOf((Orbit.Moving) from, node), center.mu())
                                    .inclination();
            if (Math.sin(start) < Elements.SINGULAR) {
                goal.assume(Element.INCLINATION, start);
                warnings.accept(node.remark("has no i, and the start is equatorial, so the plane is kept"));
            }
        }
    }

    /** Tells whether an orbit is typed as elements. */
    public static boolean isElements(Node node) {
        return node.isObject() && OTHER_FORMS.stream().noneMatch(node::has);
    }

    /** Tells whether an orbit is typed as mean elements. */
    public static boolean isMean(Node node) {
        return isElements(node) && StatedElements.isMean(node);
    }

    /** Tells whether an orbit has a key that implies the true equator of date. */
    public static boolean isOfDate(Node node) {
        return isElements(node) && StatedElements.designKey(node).isPresent();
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
        StatedElements stated = elements(node, center.radius());
        stated.assume(Element.INCLINATION, 0);
        Map<Element, Double> given = stated.values();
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

    /** Mean elements hold at the orbit's epoch, and from there its object coasts like any other. */
    private Orbit.Coasting osculating(Orbit.Coasting orbit, Node node) {
        try {
            return isAveraged(node)
                    ? new Orbit.Coasting(
                            orbit.epoch(),
                            new Averaging(dynamics, setting.environment()).toOsculating(orbit.state(), orbit.epoch()),
                            orbit.name())
                    : orbit;
        } catch (OutOfSpanException e) {
            throw node.error(e.getMessage() + "; move the epoch");
        }
    }

    private boolean isAveraged(Node node) {
        return StatedElements.isMean(node)
                && center == Body.EARTH
                && !dynamics.gravityAlone().isKepler();
    }

    private StatedElements elements(Node node, double surface) {
        node.allowing(Stream.of(Shape.LENGTH_KEYS, StatedElements.KEYS, List.of("name"), OTHER_FORMS, ANOMALIES)
                .flatMap(List::stream)
                .toList());
        if (axes(node) == Axes.ITRF) {
            throw node.get("frame").error("turns with the Earth, so it has no elements; give position and velocity");
        }
        return new StatedElements(node, surface, setting, dynamics);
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
        return StatedElements.epoch(node, setting);
    }

    private Axes axes(Node node) {
        return StatedElements.axes(node, setting);
    }
}
