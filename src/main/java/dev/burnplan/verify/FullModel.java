package dev.burnplan.verify;

import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.Forces;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.plan.Flyby;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.ThrustArc;
import dev.burnplan.plan.Trajectory;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Flies a plan's maneuvers, unchanged, under all forces. The start and the target move under them too, each from its
 * own epoch, so the wait before the first burn counts. An assist keeps its planned turn, and its planet does not pull.
 */
public final class FullModel {

    private final OrbitalMission mission;
    private final Forces forces;
    private final Ends ends;
    private final DoubleSummaryStatistics radii = new DoubleSummaryStatistics();
    private State state;
    private double time;
    private double spent;

    private record Jump(double time, Vector3D deltaV, double cost) {}

    private FullModel(OrbitalMission mission, Trajectory path, SpaceEnvironment environment) {
        this.mission = mission;
        Dynamics full = mission.fullDynamics();
        forces = mission.spacecraftForces(
                full.without(path.flybys().stream().map(Flyby::body).toList(), mission.center()), environment);
        ends = new Ends(mission, full, environment);
        time = path.start().time();
        state = ends.start(time, path.start().state());
    }

    /** Returns the miss at the goal, which is a fault if it is more than a plan made under these forces may have. */
    public static Reflight fly(OrbitalMission mission, Trajectory path, SpaceEnvironment environment) {
        return Faults.unlessUnflyable(() -> new FullModel(mission, path, environment).along(path));
    }

    private Reflight along(Trajectory path) {
        Deque<ThrustArc> arcs = new ArrayDeque<>(path.arcs());
        List<Jump> jumps = Stream.concat(
                        path.burns().stream().map(burn -> new Jump(burn.time(), burn.deltaV(), burn.cost())),
                        path.flybys().stream().map(flyby -> new Jump(flyby.time(), flyby.deltaV(), 0)))
                .sorted(Comparator.comparingDouble(Jump::time))
                .toList();
        for (Jump jump : jumps) {
            flyUntil(jump.time(), arcs);
            state = state.kicked(jump.deltaV());
            spent += jump.cost();
        }
        flyUntil(path.end().time(), arcs);
        State goal = ends.end(time, state);
        if (mission.arrival() instanceof Arrival.Flyby) {
            goal = new State(goal.position(), path.end().state().velocity());
        }
        Faults faults = new Faults(Faults.PERTURBED_ARRIVAL);
        faults.requireSame("in the full model, the flight", state, "its goal", goal);
        faults.requireAbove(mission, radii.getMin());
        return new Reflight(
                state.position().distance(goal.position()), state.velocity().distance(goal.velocity()), faults.list());
    }

    private void flyUntil(double end, Deque<ThrustArc> arcs) {
        while (!arcs.isEmpty() && arcs.element().time() < end) {
            ThrustArc arc = arcs.remove();
            coastUntil(arc.time());
            state = new Thruster(mission, forces).fly(state, arc, radii);
            time = arc.end();
            spent += arc.deltaV();
        }
        coastUntil(end);
    }

    private void coastUntil(double end) {
        state = new Coaster(forces, mission.massAfter(spent))
                .coast(state, mission.date(time), mission.date(end), radii);
        radii.accept(state.position().getNorm());
        time = end;
    }
}
