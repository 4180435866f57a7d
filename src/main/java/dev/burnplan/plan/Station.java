package dev.burnplan.plan;

import dev.burnplan.astro.GeostationaryRing;
import dev.burnplan.astro.Sky;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.OrbitalMission;
import java.util.Optional;

/** The east longitude at the end of a burn on the way to a geostationary slot, and the eastward drift after it. */
public record Station(double longitude, double drift) {

    /**
     * Returns the station of a burn, if the mission ends at a slot. The drift counts from that of the final orbit, which
     * has none: under perturbations an osculating period is off by the same amount on both.
     */
    public static Optional<Station> of(OrbitalMission mission, Trajectory path, Maneuver burn, Sky sky) {
        if (!(mission.goal() instanceof Goal.Rendezvous goal && goal.target() instanceof Orbit.Slot)) {
            return Optional.empty();
        }
        return Optional.of(new Station(
                GeostationaryRing.longitude(burn.after(), mission.date(burn.end()), sky),
                GeostationaryRing.drift(burn.after())
                        - GeostationaryRing.drift(path.end().state())));
    }
}
