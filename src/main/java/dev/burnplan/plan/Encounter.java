package dev.burnplan.plan;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.OrbitalMission;
import java.util.Optional;

/**
 * How a plan meets a body, or anything that orbits the Sun.
 *
 * @param speed relative to the target, before any burn there
 * @param sunDistance NaN at a date that the ephemeris does not cover; likewise {@code earthDistance}
 */
public record Encounter(double speed, double sunDistance, double earthDistance) {

    /** Returns the encounter that ends a trajectory, if it has one. */
    public static Optional<Encounter> of(OrbitalMission mission, Trajectory trajectory, SpaceEnvironment environment) {
        if (!(mission.goal() instanceof Goal.Rendezvous goal)
                || !(mission.center() == Body.SUN || goal.target() instanceof Orbit.Planet)) {
            return Optional.empty();
        }
        return Optional.of(new Encounter(
                trajectory.arrivalSpeed(),
                distance(Body.SUN, mission, trajectory.end(), environment),
                distance(Body.EARTH, mission, trajectory.end(), environment)));
    }

    private static double distance(
            Body body, OrbitalMission mission, Trajectory.Waypoint end, SpaceEnvironment environment) {
        try {
            ReferenceFrame about = new ReferenceFrame(body, Axes.ICRF);
            return environment
                    .convert(end.state(), mission.date(end.time()), mission.frame(), about)
                    .position()
                    .getNorm();
        } catch (OutOfSpanException e) {
            return Double.NaN;
        }
    }
}
