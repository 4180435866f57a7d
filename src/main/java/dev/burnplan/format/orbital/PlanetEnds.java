package dev.burnplan.format.orbital;

import dev.burnplan.astro.Body;
import dev.burnplan.format.parts.MissionValues;
import dev.burnplan.format.parts.Shape;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Quantities;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.BurnCost;
import dev.burnplan.mission.Departure;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.Orbit;
import java.util.Map;

/** Reads the {@code departure} and the {@code arrival} of a rendezvous. */
final class PlanetEnds {

    private PlanetEnds() {}

    static Departure departure(Node node, Orbit from) {
        node.allowing("parking_altitude", "free_c3", "max_c3", "max_declination");
        BurnCost burnCost = BurnCost.WHOLE;
        if (node.has("parking_altitude")) {
            Node altitude = node.get("parking_altitude");
            if (node.has("free_c3")) {
                throw altitude.error("either the launcher escapes (free_c3) or the spacecraft does; keep one");
            }
            Body body = planet(altitude, from, "from");
            burnCost = new BurnCost.Hyperbola(
                    body.mu(), body.radius() + Quantities.nonNegative(altitude, Dimension.LENGTH), 0);
        } else if (node.has("free_c3")) {
            burnCost = new BurnCost.Launcher(Quantities.nonNegative(node.get("free_c3"), Dimension.SPEED_SQUARED));
        }
        double declination = MissionValues.most(node, "max_declination", Dimension.ANGLE);
        node.find("max_declination").ifPresent(limit -> {
            planet(limit, from, "from");
            if (declination > Math.PI / 2) {
                throw limit.error("must be at most 90 deg");
            }
        });
        return new Departure(burnCost, MissionValues.most(node, "max_c3", Dimension.SPEED_SQUARED), declination);
    }

    static Arrival arrival(Node node, Orbit target) {
        if (!node.isObject()) {
            return node.choice("match", "flyby").equals("match")
                    ? Arrival.MATCH
                    : new Arrival.Flyby(Double.POSITIVE_INFINITY);
        }
        node.allowing("max_speed", "periapsis_altitude", "apoapsis_altitude", "altitude", "periapsis", "apoapsis", "e");
        if (node.has("max_speed")) {
            if (node.fields().keySet().stream().filter(node::has).count() > 1) {
                throw node.get("max_speed").error("limits a flyby, but the other keys ask for a capture; keep one");
            }
            return new Arrival.Flyby(MissionValues.most(node, "max_speed", Dimension.SPEED));
        }
        Body body = planet(node, target, "to");
        Map<Element, Double> shape = Shape.read(node, body);
        Double periapsis = shape.get(Element.PERIAPSIS);
        Double eccentricity = shape.get(Element.ECCENTRICITY);
        if (periapsis == null || eccentricity == null) {
            throw node.error("a capture orbit needs periapsis_altitude, and apoapsis_altitude or e");
        }
        if (periapsis < body.radius() || eccentricity > 1) {
            throw node.error("a capture orbit must be closed, and clear the surface of " + body.key());
        }
        return new Arrival.Capture(new BurnCost.Hyperbola(body.mu(), periapsis, eccentricity));
    }

    private static Body planet(Node node, Orbit orbit, String key) {
        if (orbit instanceof Orbit.Planet planet) {
            return planet.body();
        }
        throw node.error("needs the name of a planet or the Moon as \"" + key + "\"; for anything else, leave it out");
    }
}
