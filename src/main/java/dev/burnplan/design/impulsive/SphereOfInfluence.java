package dev.burnplan.design.impulsive;

import dev.burnplan.design.boundary.Destination;
import dev.burnplan.design.boundary.Origin;
import dev.burnplan.design.boundary.Sphere;
import dev.burnplan.design.boundary.Track;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Orbit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The {@link Sphere} about a planet that the flight leaves or meets. A deep-space burn inside it would be a second launch
 * or capture that no limit on those sees.
 *
 * <p>A burn that the optimizer presses against the sphere is the same burn, moved as little as it must be. It is sound
 * only where the launch or the arrival is at its limit, so that the rest has to be done outside.
 *
 * @param isOrigin whether the flight leaves the planet, rather than meets it
 */
public record SphereOfInfluence(Track planet, double radius, boolean isOrigin) {

    /** A value within this share of its bound is on it: well above the solver's tolerance, and no room to an analyst. */
    public static final double ON_BOUND = 1e-4;

    /** A launch that covers less than this share of the radius gets out only because the planet's path is no conic. */
    private static final double LEAST_CROSSING = 0.25;

    /** Returns those of a scenario's two ends. */
    public static List<SphereOfInfluence> of(Scenario scenario) {
        List<SphereOfInfluence> spheres = new ArrayList<>(2);
        if (scenario.mission().from() instanceof Orbit.Planet from
                && scenario.origin() instanceof Origin.Riding origin) {
            spheres.add(new SphereOfInfluence(origin.track(), from.body().sphereOfInfluence(), true));
        }
        if (scenario.mission().goal() instanceof Goal.Rendezvous goal
                && goal.target() instanceof Orbit.Planet to
                && scenario.destination() instanceof Destination.Target target) {
            spheres.add(new SphereOfInfluence(target.track(), to.body().sphereOfInfluence(), false));
        }
        return spheres;
    }

    Sphere sphere() {
        return new Sphere(planet, radius);
    }

    /** Tells whether a burn must stay outside. The plan does not choose where it is launched, or where its target is. */
    public boolean excludes(Scenario scenario, int burn, int burns) {
        boolean launch = burn == 0 && (isOrigin || scenario.mission().from() instanceof Orbit.Planet);
        boolean atTarget =
                burn == burns - 1 && scenario.destination() instanceof Destination.Target target && !target.flyby();
        return !launch && !atTarget;
    }

    /** Tells whether a deep-space burn of a flight is inside the sphere, or within a share of its radius outside. */
    boolean isTouchedBy(ImpulsiveFlight flight, double tolerance) {
        int burns = flight.scenario().burns(flight.burnSequence());
        return IntStream.range(1, burns)
                .anyMatch(burn -> excludes(flight.scenario(), burn, burns)
                        && sphere().distance(flight.ends(burn), flight.after(burn)) <= radius * (1 + tolerance));
    }

    /**
     * Tells whether a deep-space burn does what the launch or the arrival could have done: it is on the sphere, or the
     * excess speed is too low to cross the sphere in the time between them.
     *
     * @param tolerance the share of its bound within which a distance or a speed is on it
     */
    public boolean isMisusedBy(ImpulsiveFlight flight, double tolerance) {
        Scenario scenario = flight.scenario();
        int burns = scenario.burns(flight.burnSequence());
        int next = isOrigin ? 1 : flight.last() - 1;
        if (next < 1 || next >= burns || !excludes(scenario, next, burns)) {
            return false;
        }
        double speed =
                isOrigin ? flight.burnSequence().jump(0) : flight.toTrajectory().arrivalSpeed();
        boolean lingers = speed * flight.duration(isOrigin ? 0 : next) < LEAST_CROSSING * radius;
        return (lingers || isTouchedBy(flight, tolerance)) && speed < greatestExcessSpeed(flight) * (1 - tolerance);
    }

    /** Returns the greatest speed relative to the planet that the limits allow; it may be infinite. */
    public double greatestExcessSpeed(ImpulsiveFlight flight) {
        Scenario scenario = flight.scenario();
        ImpulsiveMission mission = scenario.mission();
        if (!isOrigin && mission.arrival() instanceof Arrival.Flyby flyby) {
            return flyby.maxSpeed();
        }
        int burns = scenario.burns(flight.burnSequence());
        int burn = isOrigin ? 0 : burns - 1;
        double capped = mission.burnCost(burn, burns).jump(scenario.cap(burn));
        return isOrigin ? Math.min(capped, Math.sqrt(mission.departure().maxC3())) : capped;
    }
}
