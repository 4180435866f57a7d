package dev.burnplan.verify;

import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.plan.Flyby;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.plan.Trajectory.Waypoint;
import dev.burnplan.verify.ReferencePropagator.Segment;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Flies a trajectory in orbit again, and checks it against its mission. */
public final class Reflyer {

    private Reflyer() {}

    /** Returns the miss at the goal, and every way in which the trajectory fails the mission. */
    public static Reflight fly(OrbitalMission mission, Trajectory path, SpaceEnvironment environment) {
        return Faults.unlessUnflyable(() -> {
            Audit audit = new Audit(mission, path, environment);
            if (mission instanceof ImpulsiveMission impulsive) {
                new ImpulsiveAudit(impulsive, path, audit).check(environment);
            } else {
                new LowThrustAudit((LowThrustMission) mission, path, audit).check();
            }
            return audit.finish();
        });
    }

    /**
     * Flies the steps, unchanged, under all forces. The start and the target move under them too, each from its own
     * epoch, so the wait before the first burn counts. An assist keeps its planned turn, and its planet does not attract.
     */
    public static Reflight flyInFull(OrbitalMission mission, Trajectory path, SpaceEnvironment environment) {
        return Faults.unlessUnflyable(() -> {
            Dynamics full = mission.fullDynamics();
            Dynamics felt = full.without(path.flybys().stream().map(Flyby::body).toList(), mission.center());
            Ends ends = new Ends(mission, full, environment);
            double departure = path.start().time();
            Waypoint start =
                    new Waypoint(departure, ends.start(departure, path.start().state()));
            DoubleSummaryStatistics radii = new DoubleSummaryStatistics();
            List<Segment> flight = new ReferencePropagator(mission, felt, environment)
                    .fly(start, path.steps(), path.end().time(), radii);
            State end = flight.get(flight.size() - 1).end().state();
            State goal = ends.end(path.end().time(), end);
            if (mission.arrival() instanceof Arrival.Flyby) {
                goal = new State(goal.position(), path.end().state().velocity());
            }
            Faults faults = new Faults(Faults.PERTURBED_ARRIVAL);
            faults.requireSame("in the full model, the flight", end, "its goal", goal);
            if (!(mission.goal() instanceof Goal.Entry)) {
                faults.requireAbove(mission, radii.getMin());
            }
            return faults.reflight(
                    end.position().distance(goal.position()), end.velocity().distance(goal.velocity()));
        });
    }
}
