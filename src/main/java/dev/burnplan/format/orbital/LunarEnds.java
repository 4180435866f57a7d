package dev.burnplan.format.orbital;

import dev.burnplan.astro.Body;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.BurnCost;
import dev.burnplan.mission.Departure;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Orbit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Reads the Earth's end of a rendezvous between the Earth and the Moon. That flight is about the Earth, so the Earth's
 * name stands for a parking orbit, whose plane and phase the planner chooses.
 */
final class LunarEnds {

    static final Orbit.Planet EARTH = new Orbit.Planet(Body.EARTH);

    /** The usual parking orbit, for a mission that gives none. */
    private static final BurnCost.Hyperbola USUAL =
            new BurnCost.Hyperbola(Body.EARTH.mu(), Body.EARTH.radius() + 200e3, 0);

    private LunarEnds() {}

    /** Says what is assumed of the parking orbit. */
    static String assumption(Node root) {
        boolean leaves = root.get("from").is(Body.EARTH.key());
        boolean given = root.find(leaves ? "departure" : "arrival")
                .filter(end -> end.isObject() && (!leaves || end.has("parking_altitude")))
                .isPresent();
        return root.get(leaves ? "from" : "to")
                .remark("the flight is about the Earth, and " + (leaves ? "leaves" : "ends on")
                        + (given
                                ? " a parking orbit"
                                : " a circular orbit at 200 km (set "
                                        + (leaves ? "departure.parking_altitude" : "arrival.altitude") + " to choose)")
                        + " in the Moon's plane, phased for the best dates; the plan's mission holds that orbit, and its"
                        + " windows are narrowed to that revolution. For another plane, give the orbit itself");
    }

    /** Returns the mission with the size of its parking orbit, having refused what does not go with one. */
    static ImpulsiveMission completed(ImpulsiveMission mission, Node root) {
        boolean leaves = mission.from().equals(EARTH);
        Optional<Node> end = root.find(leaves ? "departure" : "arrival");
        Stream.of("free_c3", "max_c3", "max_declination", "max_speed")
                .flatMap(key -> end.filter(Node::isObject).flatMap(node -> node.find(key)).stream())
                .findFirst()
                .ifPresent(node -> {
                    throw node.error(
                            "is for a hyperbola, and a flight between the Earth and the Moon stays in orbit about the"
                                    + " Earth; remove it, and limit that burn with burns[].max");
                });
        if (!leaves && mission.arrival() instanceof Arrival.Flyby) {
            throw root.get("arrival")
                    .error(
                            "a flight from the Moon ends in orbit about the Earth; give that orbit, as in {\"altitude\": \"200 km\"}");
        }
        for (String key : leaves ? List.of("guess") : List.of("guess", "offset")) {
            if (root.has(key)) {
                throw root.get(key).error("needs a known orbit about the Earth; write that in place of \"earth\"");
            }
        }
        boolean given = leaves
                ? mission.departure().burnCost() instanceof BurnCost.Hyperbola
                : mission.arrival() instanceof Arrival.Capture;
        if (given) {
            return mission;
        }
        return leaves
                ? mission.between(
                        EARTH, new Departure(USUAL, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY), mission.goal())
                : mission.between(
                        mission.from(),
                        mission.departure(),
                        new Goal.Rendezvous(EARTH, new Arrival.Capture(USUAL), Vector3D.ZERO));
    }
}
