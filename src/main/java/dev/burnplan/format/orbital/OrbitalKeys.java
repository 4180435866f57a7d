package dev.burnplan.format.orbital;

import dev.burnplan.astro.Body;
import dev.burnplan.format.parts.MissionValues;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Quantities;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Limits;
import dev.burnplan.mission.Orbit;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Reads the keys that impulsive and low-thrust missions share. */
final class OrbitalKeys {

    private OrbitalKeys() {}

    static Goal rendezvous(Node root, Orbit.Moving target) {
        Arrival arrival = root.find("arrival")
                .map(node -> PlanetEnds.arrival(node, target))
                .orElse(Arrival.MATCH);
        Optional<Node> offset = root.find("offset");
        if (offset.isPresent() && arrival instanceof Arrival.Capture) {
            throw offset.get().error("a capture ends in orbit about the target, not at a hold point; remove one");
        }
        return new Goal.Rendezvous(
                target,
                arrival,
                offset.map(node -> Quantities.vector(node, Dimension.LENGTH)).orElse(Vector3D.ZERO));
    }

    static Limits limits(Node node, Body center) {
        node.allowing("burn", "total_dv", "gap", "min_altitude", "max_radius");
        Limits limits = new Limits(
                MissionValues.most(node, "burn", Dimension.SPEED),
                MissionValues.most(node, "total_dv", Dimension.SPEED),
                MissionValues.least(node, "gap", Dimension.DURATION),
                MissionValues.least(node, "min_altitude", Dimension.LENGTH),
                MissionValues.most(node, "max_radius", Dimension.LENGTH));
        double floor = center.radius() + limits.minAltitude();
        if (limits.maxRadius() <= floor) {
            throw node.get("max_radius")
                    .error("is a distance from the centre, and must be above the least one allowed, "
                            + Dimension.LENGTH.show(floor));
        }
        return limits;
    }
}
