package dev.burnplan.format.orbital;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.GeostationaryRing;
import dev.burnplan.format.parts.OrbitReader;
import dev.burnplan.format.parts.Setting;
import dev.burnplan.format.parts.Shape;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Numerals;
import dev.burnplan.format.text.Overrides;
import dev.burnplan.format.text.Quantities;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.Orbit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Refuses the ends that nobody can mean: a satellite's orbit that is read about the Sun, a slip between metres and
 * kilometres, an altitude given as a radius. Each would otherwise give a plan that looks like any other.
 */
record Plausibility(Setting setting, Node root, Consumer<String> warnings) {

    /** Twice the fastest approach in the solar system, and below a satellite's speed in m/s that is written as km/s. */
    private static final double FASTEST_EXCESS = 200e3;

    /** This many spheres of influence lie beyond the libration points, and within a low orbit that is 1000 times too large. */
    private static final double FURTHEST_SPHERES = 5;

    /** The same about the Sun: four times the periapsis of Sedna, and less than 1000 times that of Mercury. */
    private static final double FURTHEST_FROM_SUN = 300 * Body.AU;

    /** A state this much slower than a circular orbit has its speed in km/s written as m/s. */
    private static final double SLOWEST_SHARE = 0.002;

    /** A periapsis below this share of the radius is a low orbit's altitude; no launcher or de-orbit aims so deep. */
    private static final double DEEPEST_SHARE = 0.3;

    /** The poles of Saturn, the flattest planet, lie this far from its centre, as a share of its radius. */
    private static final double POLAR_SHARE = 0.9;

    /** An Earth orbit's altitude in km that is written as m lies below this, in metres, where nothing orbits. */
    private static final double LOWEST_ALTITUDE = 50e3;

    /** A length that is within this many metres of the ring's radius or altitude stands for it. */
    private static final double RING_WIDTH = 50e3;

    /** Nothing known stays this near to the Sun, and the geostationary ring that is 1000 times too large does. */
    private static final double SUNWARD = 0.3 * Body.AU;

    private static final List<String> ALTITUDES = List.of("altitude", "periapsis_altitude", "apoapsis_altitude");

    void review(Orbit from, Goal goal) {
        Body center = setting.center();
        if (center == Body.SUN && Setting.joinsEarthAndMoon(root)) {
            throw root.get("center")
                    .error(
                            "the Earth's pull, which rules a flight between it and the Moon, would be left out; remove center");
        }
        reviewTyped(root.get("from"));
        // The user did not type the placeholder that stands for a catalog's targets.
        root.find("to").filter(to -> !to.place().equals(Overrides.TARGETS)).ifPresent(this::reviewTyped);
        if (from instanceof Orbit.Planet planet) {
            root.find("departure").ifPresent(node -> reviewParking(node, planet.body()));
        }
        if (goal instanceof Goal.Rendezvous rendezvous && rendezvous.target() instanceof Orbit.Planet planet) {
            root.find("arrival").filter(Node::isObject).ifPresent(node -> reviewParking(node, planet.body()));
        }
    }

    /** Only what is typed is reviewed: a file states its own units and centre. */
    private void reviewTyped(Node end) {
        if (OrbitReader.isElements(end)) {
            Shape.samples(end).forEach(this::reviewElements);
        } else if (end.isObject() && end.has("position")) {
            reviewState(end);
        }
    }

    private void reviewState(Node end) {
        Body center = setting.center();
        double distance =
                Quantities.vector(end.get("position"), Dimension.LENGTH).getNorm();
        double speed = Quantities.vector(end.get("velocity"), Dimension.SPEED).getNorm();
        double circular = Math.sqrt(center.mu() / distance);
        if (distance < POLAR_SHARE * center.radius()) {
            throw inside(end, end.get("position"));
        }
        if (speed * speed - 2 * circular * circular > FASTEST_EXCESS * FASTEST_EXCESS) {
            throw end.get("velocity")
                    .error("is " + Dimension.SPEED.show(speed)
                            + ", faster than anything in the solar system; are m/s written as km/s"
                            + (distance > furthest(center) ? ", and metres as km?" : "?"));
        }
        requireNear(end.get("position"), distance, center);
        // In the Earth's own axes, a geostationary satellite stands still.
        if (speed < SLOWEST_SHARE * circular
                && end.find("frame").filter(frame -> frame.is("ITRF")).isEmpty()) {
            throw end.get("velocity")
                    .error("is " + Dimension.SPEED.show(speed) + ", where a circular orbit has "
                            + Dimension.SPEED.show(circular)
                            + ", so this is a fall and no orbit; are km/s written as m/s?");
        }
    }

    private void reviewElements(Node end) {
        Body center = setting.center();
        Map<Element, Double> shape = Shape.read(end, center);
        double periapsis = shape.getOrDefault(Element.PERIAPSIS, Double.NaN);
        double eccentricity = shape.getOrDefault(Element.ECCENTRICITY, Double.NaN);
        double axis = shape.getOrDefault(Element.SEMI_MAJOR_AXIS, Double.NaN);
        double apoapsis = eccentricity < 1
                ? periapsis * (1 + eccentricity) / (1 - eccentricity)
                : shape.getOrDefault(Element.APOAPSIS, axis > 0 ? 2 * axis : Double.NaN);
        if (center == Body.SUN) {
            double satellites = center.radius() + 2 * Body.EARTH.sphereOfInfluence();
            if ((apoapsis < satellites && !root.has("center"))
                    || (periapsis < satellites && ALTITUDES.stream().anyMatch(end::has))) {
                throw aboutSun(end, "has the size of a satellite's orbit");
            }
            if (!root.has("center") && !isInAu(end) && apoapsis < SUNWARD) {
                if (ALTITUDES.stream().anyMatch(end::has)) {
                    throw end.error(
                            "is too high for an orbit of the Earth; are metres written as km? For an orbit of the Sun, add \"center\": \"sun\"");
                }
                warnings.accept(
                        end.remark(
                                "is taken to orbit the Sun, inside the orbit of Mercury; if it is a satellite's, metres are written as km"));
            }
        }
        if (apoapsis < center.radius() || (periapsis < DEEPEST_SHARE * center.radius() && end.has("periapsis"))) {
            throw inside(end, end);
        }
        if (periapsis < SLOWEST_SHARE * SLOWEST_SHARE * center.radius()) {
            throw end.error("has its periapsis at the centre of " + center.key() + ", so this is a fall and no orbit");
        }
        if (Math.sqrt(center.mu() * (eccentricity - 1) / periapsis) > FASTEST_EXCESS) {
            throw end.error("is a hyperbola faster than anything in the solar system; check e and the size");
        }
        requireNear(end, periapsis, center);
        reviewAltitudes(end, center);
    }

    private void reviewParking(Node node, Body body) {
        for (String key : List.of("parking_altitude", "altitude", "periapsis_altitude", "periapsis")) {
            if (node.has(key) && Quantities.read(node.get(key), Dimension.LENGTH) > body.sphereOfInfluence()) {
                throw node.get(key)
                        .error("lies beyond the sphere of influence of " + body.key() + ", "
                                + Dimension.LENGTH.show(body.sphereOfInfluence()) + "; are metres written as km?");
            }
        }
        reviewAltitudes(node, body);
    }

    private void reviewAltitudes(Node orbit, Body body) {
        if (body != Body.EARTH) {
            return;
        }
        for (String key : List.of("altitude", "apoapsis_altitude", "parking_altitude")) {
            orbit.find(key).ifPresent(node -> {
                double altitude = Quantities.read(node, Dimension.LENGTH);
                if (altitude > 0
                        && altitude < LOWEST_ALTITUDE
                        && !Numerals.plain(node.text()).toLowerCase(Locale.ROOT).contains("k")) {
                    throw node.error("is deep in the atmosphere; are km written as m?");
                }
                if (Math.abs(altitude - GeostationaryRing.RADIUS) < RING_WIDTH) {
                    warnings.accept(node.remark("is the radius of the geostationary ring, whose altitude is 35786 km"));
                }
            });
        }
        Stream.of("radius", "a", "apoapsis")
                .flatMap(key -> orbit.find(key).stream())
                .filter(node ->
                        Math.abs(Quantities.read(node, Dimension.LENGTH) + body.radius() - GeostationaryRing.RADIUS)
                                < RING_WIDTH)
                .forEach(node -> warnings.accept(
                        node.remark("is the altitude of the geostationary ring, whose radius is 42164 km")));
    }

    /** Whoever writes a distance in au has not slipped between metres and kilometres. */
    private static void requireNear(Node node, double distance, Body center) {
        if (distance > furthest(center) && !(center == Body.SUN && isInAu(node))) {
            throw node.error("is " + Dimension.LENGTH.show(distance) + " from " + center.key()
                    + ", too far to orbit it; are metres written as km"
                    + (center == Body.SUN ? "? If not, write it in au" : ", or is the center another?"));
        }
    }

    private static boolean isInAu(Node node) {
        if (node.isObject() || node.isList()) {
            return (node.isList() ? node.items() : node.fields().values())
                    .stream().anyMatch(Plausibility::isInAu);
        }
        return !node.isNothing() && node.text().strip().toLowerCase(Locale.ROOT).endsWith("au");
    }

    private static double furthest(Body center) {
        return center == Body.SUN ? FURTHEST_FROM_SUN : FURTHEST_SPHERES * center.sphereOfInfluence();
    }

    private InputException inside(Node end, Node value) {
        Body center = setting.center();
        return center == Body.SUN
                ? aboutSun(end, "lies inside the Sun")
                : value.error(
                        "lies deep inside " + center.key() + ", whose radius is "
                                + Dimension.LENGTH.show(center.radius())
                                + "; lengths count from the centre, but for altitude, periapsis_altitude and apoapsis_altitude. Is an altitude given as a radius, or are km written as m?");
    }

    private InputException aboutSun(Node end, String finding) {
        boolean isStart = end.equals(root.get("from"));
        String other = isStart ? "to" : "from";
        boolean isTyped = root.find(other)
                .filter(node -> node.isObject() && setting.cited(node).isEmpty())
                .isPresent();
        return end.error(finding + ", but the flight is about the Sun"
                + (root.has("center") ? "" : ", as \"" + other + "\" is") + "; "
                + (isStart
                        ? "to leave an orbit about a planet, use kind rendezvous with \"from\": \"earth\" and departure.parking_altitude"
                        : "to end in orbit about a planet, use kind rendezvous with its name as \"to\" and arrival.altitude")
                + (isTyped ? "; or are the lengths of one end in the wrong unit?" : ""));
    }
}
