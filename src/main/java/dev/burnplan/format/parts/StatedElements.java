package dev.burnplan.format.parts;

import dev.burnplan.astro.Averaging;
import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.MeanSun;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Numerals;
import dev.burnplan.format.text.Quantities;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Drift;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.NearestOrbit;
import dev.burnplan.mission.Window;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/** Reads the elements of an orbit: values, windows, and the conditions on its drift that stand for values. */
final class StatedElements {

    /** The keys besides the sizes, the place on the orbit and its name. */
    static final List<String> KEYS =
            List.of("e", "i", "raan", "argp", "epoch", "frame", "mean", "ltan", "frozen", "repeat");

    static final String SUN_SYNCHRONOUS = "sun_synchronous";

    private static final Pattern CLOCK =
            Pattern.compile("(\\d{1,2})[:h](\\d{2})(?::(\\d{2}(?:\\.\\d+)?))?\\s*(?i:([ap])\\.?m\\.?)?");

    /** No mission's cycle is longer than a year or so. */
    private static final int MAX_DAYS = 1000;

    /** More than this in a day would be under the ground. */
    private static final int MAX_REVOLUTIONS_PER_DAY = 17;

    /** The frozen eccentricity comes of a theory that is linear in it, and is about 0.001 but near 63.4 degrees. */
    private static final double MAX_FROZEN_ECCENTRICITY = 0.02;

    /** An ordinary low orbit, from which to look for one that has what is stated. */
    private static final Elements ANY = new Elements(Body.EARTH.radius() + 500e3, 0, 1, 0, 0, 0);

    private final Node node;
    private final Setting setting;
    private final Dynamics dynamics;
    private final Map<Element, Double> fixed = new EnumMap<>(Element.class);
    private final Map<Element, Window> windows = new EnumMap<>(Element.class);
    private final Drift drift;

    /** Reads an orbit whose altitudes count from a sphere of the radius {@code surface}. */
    StatedElements(Node node, double surface, Setting setting, Dynamics dynamics) {
        this.node = node;
        this.setting = setting;
        this.dynamics = dynamics;
        drift = new Drift(
                node.find("i").filter(StatedElements::isSunSynchronous).isPresent(),
                isTrue(node, "frozen"),
                node.find("repeat").map(StatedElements::repeat).orElse(null));
        designKey(node).ifPresent(this::checkDesign);
        readShape(surface);
        if (!drift.sunSynchronous()) {
            readInclination();
        }
        readAngle("raan", Element.NODE, value -> Quantities.read(value, Dimension.ANGLE));
        readAngle("ltan", Element.NODE, StatedElements::localTime);
        readAngle("argp", Element.ARGUMENT, value -> Quantities.read(value, Dimension.ANGLE));
    }

    /** Tells whether an orbit's elements are mean ones: by its word, or by a key that implies it. */
    static boolean isMean(Node orbit) {
        return isTrue(orbit, "mean") || designKey(orbit).isPresent();
    }

    /** Returns the axes of an orbit's angles or vectors. A node drifts about the true pole, so its keys imply that. */
    static Axes axes(Node orbit, Setting setting) {
        return orbit.find("frame")
                .map(frame -> frame.choice(List.of(Axes.values()), Axes::name))
                .orElse(
                        designKey(orbit).isPresent()
                                ? Axes.TOD
                                : setting.frame().axes());
    }

    static AbsoluteDate epoch(Node orbit, Setting setting) {
        return orbit.find("epoch").map(setting::date).orElse(setting.epoch());
    }

    /** Tells whether an element has a value or a window. */
    boolean gives(Element element) {
        return fixed.containsKey(element)
                || windows.containsKey(element)
                || drift.elements().contains(element);
    }

    /** Fixes an element that is not given. */
    void assume(Element element, double value) {
        if (!gives(element)) {
            fixed.put(element, value);
        }
    }

    /** Returns the goal of reaching any orbit that has these elements. */
    Goal.Transfer goal() {
        if (Stream.of(Element.values()).noneMatch(this::gives)
                && Stream.of("e", "i").noneMatch(node::has)) {
            throw node.error("no element is given; add one, such as \"altitude\": \"500 km\"");
        }
        Goal.Transfer goal = new Goal.Transfer(
                fixed, windows, drift, axes(node, setting), epoch(node, setting), isMean(node), node.has("ltan"));
        if (goal.localTime() && Math.sin(fixed.getOrDefault(Element.INCLINATION, 1.0)) < Elements.SINGULAR) {
            throw node.get("ltan").error("an equatorial orbit has no node; give i, as in \"i\": \"sun_synchronous\"");
        }
        if (goal.elements().isEmpty() && goal.windows().isEmpty() && drift.equals(Drift.FREE)) {
            throw node.error("every orbit lies within these windows; narrow one");
        }
        check(nearest(goal));
        return goal;
    }

    /** Returns a value for each element that is given, with the node as a right ascension at the orbit's epoch. */
    Map<Element, Double> values() {
        node.fields().values().stream().filter(Node::isList).findFirst().ifPresent(window -> {
            throw window.error("expected a single value; only the orbit at which a transfer ends may have a window");
        });
        Goal.Transfer goal = goal();
        if (!drift.equals(Drift.FREE) && !goal.fixesShapeAndInclination()) {
            throw node.error("does not fix the size, the shape and the inclination; add altitude, or i");
        }
        Map<Element, Double> values = new EnumMap<>(Element.class);
        values.putAll(drift.equals(Drift.FREE) ? fixed : nearest(goal));
        if (goal.localTime()) {
            values.merge(Element.NODE, MeanSun.midnight(goal.axesEpoch(), setting.environment()), Double::sum);
        }
        return values;
    }

    private Map<Element, Double> nearest(Goal.Transfer goal) {
        return NearestOrbit.to(ANY, goal, drift.under(dynamics, setting.environment()))
                .orElseThrow(() -> node.error(
                        drift.equals(Drift.FREE)
                                ? "no ellipse has all these sizes; widen a window, or remove a key"
                                : "no ellipse has these sizes and this drift; remove a size, or check repeat"));
    }

    /** Refuses a drift that no orbit has, and mean elements where there are none. */
    private void check(Map<Element, Double> orbit) {
        double periapsis = orbit.getOrDefault(Element.PERIAPSIS, ANY.periapsis());
        double eccentricity = orbit.getOrDefault(Element.ECCENTRICITY, 0.0);
        double inclination = orbit.getOrDefault(Element.INCLINATION, ANY.inclination());
        if (drift.repeat() != null && !(periapsis > Body.EARTH.radius())) {
            throw node.get("repeat").error("puts the periapsis under the ground; ask for fewer revolutions a day");
        }
        if (drift.sunSynchronous() && !(inclination < Math.PI)) {
            throw node.get("i").error("no orbit so high is sun-synchronous: a circular one lies below 5970 km");
        }
        if (drift.frozen() && !(eccentricity < MAX_FROZEN_ECCENTRICITY)) {
            throw node.get("frozen")
                    .error("at the critical inclination the periapsis stands still for any e; give e and argp instead");
        }
        Elements elements = new Elements(periapsis, eccentricity, inclination, 0, 0, 0);
        boolean differs =
                setting.center() == Body.EARTH && !dynamics.gravityAlone().isKepler();
        if (isMean(node) && differs && !Averaging.covers(elements.toState(Body.EARTH.mu()))) {
            throw node.error("has no mean elements: they need an ellipse that lies above the ground on average and"
                    + " within 150000 km, and an i under 179 deg; give osculating ones");
        }
    }

    private void checkDesign(Node key) {
        if (setting.center() != Body.EARTH) {
            throw key.error("needs the Earth's flattening, and the mission is about "
                    + setting.center().key());
        }
        if (node.has("mean") && !isTrue(node, "mean")) {
            throw node.get("mean").error(key.path() + " is stated in mean elements; remove one of the two");
        }
        if (axes(node, setting) != Axes.TOD) {
            throw node.get("frame").error(key.path() + " counts from the true equator; write TOD, or remove frame");
        }
        refuseBoth(node.has("ltan"), "ltan", "raan");
        refuseBoth(drift.frozen(), "frozen", "e", "argp");
        refuseBoth(drift.repeat() != null, "repeat", "a", "radius", "altitude");
    }

    private void refuseBoth(boolean given, String key, String... others) {
        for (String other : others) {
            if (given && node.has(other)) {
                throw node.get(other).error("is already fixed by " + key + "; keep one of the two");
            }
        }
    }

    private void readShape(double surface) {
        Map<Element, Window> given = Shape.windows(node, setting.center(), surface);
        boolean isCircle = node.has("altitude") || node.has("radius");
        if (given.isEmpty()) {
            fixed.putAll(Shape.read(node, setting.center(), surface));
        } else {
            given.forEach(this::put);
            if (fixed.size() == 2) {
                Map<Element, Double> whole = Shape.complete(fixed, node);
                fixed.clear();
                fixed.putAll(whole);
            }
        }
        if (drift.frozen() && isCircle) {
            // The circle's altitude is then the mean one.
            fixed.remove(Element.ECCENTRICITY);
            Optional.ofNullable(fixed.remove(Element.PERIAPSIS))
                    .ifPresent(radius -> fixed.put(Element.SEMI_MAJOR_AXIS, radius));
        }
        int sizes = fixed.size() + (drift.frozen() ? 1 : 0) + (drift.repeat() == null ? 0 : 1);
        if (sizes > 2) {
            throw node.error("the size and the shape are given more than once; keep two of a (or repeat), e (or"
                    + " frozen), periapsis and apoapsis");
        }
        if (drift.repeat() != null && sizes == 1 && windows.isEmpty()) {
            // The cheapest orbit of that period would be an eccentric one, which nobody means.
            fixed.put(Element.ECCENTRICITY, 0.0);
        }
    }

    private void readInclination() {
        node.find("i").ifPresent(given -> {
            Window window = Shape.window(given, side -> {
                double angle = Quantities.read(side, Dimension.ANGLE);
                if (angle < 0 || angle > Math.PI) {
                    throw side.error("must lie between 0 and 180 deg");
                }
                return angle;
            });
            put(Element.INCLINATION, Shape.openedAt(window, 0, Math.PI));
        });
    }

    private void readAngle(String key, Element element, ToDoubleFunction<Node> value) {
        node.find(key).ifPresent(given -> put(element, Shape.arc(given, value)));
    }

    private void put(Element element, Window window) {
        if (window.width() == 0) {
            fixed.put(element, window.low());
        } else if (!window.equals(Window.OPEN)) {
            windows.put(element, window);
        }
    }

    /** Reads a time of day, as 22:30, 10:30 pm or 22.5 h, and returns it as an angle. */
    private static double localTime(Node time) {
        Matcher clock = CLOCK.matcher(Numerals.plain(time.text()));
        double seconds = Double.NaN;
        if (clock.matches()) {
            int hours = Integer.parseInt(clock.group(1));
            if (clock.group(4) != null && hours <= 12) {
                hours = hours % 12 + (clock.group(4).equalsIgnoreCase("p") ? 12 : 0);
            }
            double minutes = Double.parseDouble(clock.group(2));
            double rest = clock.group(3) == null ? 0 : Double.parseDouble(clock.group(3));
            seconds = minutes < 60 && rest < 60 ? 3600.0 * hours + 60 * minutes + rest : Double.NaN;
        } else if (Quantities.isWrittenAs(time, Dimension.DURATION) && !Numerals.isNumeral(time.text())) {
            seconds = Quantities.read(time, Dimension.DURATION);
        }
        if (!(0 <= seconds && seconds <= Constants.JULIAN_DAY)) {
            throw time.error("expected the mean solar time at the ascending node, from \"00:00\" to \"24:00\"");
        }
        return seconds / MeanSun.SECONDS_PER_RADIAN;
    }

    private static Drift.Repeat repeat(Node cycle) {
        if (!cycle.isObject()) {
            throw cycle.error("expected the cycle, such as {\"days\": 16, \"revolutions\": 233}");
        }
        int days = cycle.allowing("days", "revolutions").get("days").integer(1, MAX_DAYS);
        Drift.Repeat repeat =
                new Drift.Repeat(days, cycle.get("revolutions").integer(1, MAX_REVOLUTIONS_PER_DAY * days));
        if (repeat.revolutionsPerDay() < 0.25) {
            throw cycle.error("is an orbit of more than four days; are days and revolutions swapped?");
        }
        return repeat;
    }

    /** Returns the first key that says how the orbit is to drift, or where its node is from the Sun. */
    static Optional<Node> designKey(Node orbit) {
        return orbit.find("i")
                .filter(StatedElements::isSunSynchronous)
                .or(() -> orbit.find("ltan"))
                .or(() -> orbit.find("repeat"))
                .or(() -> orbit.find("frozen").filter(key -> isTrue(orbit, "frozen")));
    }

    /** A word that is near enough is taken for a slip, and named. */
    private static boolean isSunSynchronous(Node inclination) {
        if (!(inclination.content() instanceof Node.Scalar word) || !word.text().matches("(?i)\\s*(sun|sso).*")) {
            return false;
        }
        return inclination.is("sun-synchronous")
                || !inclination.choice(SUN_SYNCHRONOUS).isEmpty();
    }

    private static boolean isTrue(Node orbit, String key) {
        return orbit.find(key)
                .filter(flag -> flag.choice("true", "false").equals("true"))
                .isPresent();
    }
}
