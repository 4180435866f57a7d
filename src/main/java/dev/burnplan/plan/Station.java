package dev.burnplan.plan;

import dev.burnplan.astro.GeostationaryRing;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.OrbitalMission;
import java.util.Optional;
import org.hipparchus.util.MathUtils;

/**
 * Where over the Earth a burn takes place, on the way to a geostationary slot.
 *
 * @param longitude east, when the burn begins
 * @param cutoffLongitude the same when it ends
 * @param drift eastward, after the burn
 */
public record Station(double longitude, double cutoffLongitude, double drift) {

    /**
     * Returns the station of a burn, if the mission ends at a slot. The drift counts from that of the final orbit, which
     * has none: under perturbations an osculating period is off by the same amount on both.
     */
    public static Optional<Station> of(
            OrbitalMission mission, Trajectory path, Maneuver burn, SpaceEnvironment environment) {
        if (!(mission.goal() instanceof Goal.Rendezvous goal && goal.target() instanceof Orbit.Slot)) {
            return Optional.empty();
        }
        return Optional.of(new Station(
                longitude(burn.before(), mission, burn.time(), environment),
                longitude(burn.after(), mission, burn.end(), environment),
                GeostationaryRing.drift(burn.after())
                        - GeostationaryRing.drift(path.end().state())));
    }

    /**
     * Returns what must be added to a mission's longitude at a time to give that in ITRF. Its Earth turns steadily from
     * the earliest departure on, through any leap second.
     */
    public static double leapAngle(OrbitalMission mission, double time, SpaceEnvironment environment) {
        double opening = mission.schedule().tightened().depart().low();
        return GeostationaryRing.leapAngle(
                mission.date(Double.isFinite(opening) ? opening : 0), mission.date(time), environment);
    }

    private static double longitude(State state, OrbitalMission mission, double time, SpaceEnvironment environment) {
        return MathUtils.normalizeAngle(
                GeostationaryRing.longitude(state, mission.date(time), environment)
                        - leapAngle(mission, time, environment),
                0);
    }
}
