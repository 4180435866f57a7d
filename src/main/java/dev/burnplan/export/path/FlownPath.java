package dev.burnplan.export.path;

import dev.burnplan.astro.FlightState;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.plan.ThrustArc;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.plan.Trajectory.Waypoint;
import dev.burnplan.verify.ReferencePropagator;
import dev.burnplan.verify.ReferencePropagator.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A plan's flight as tables of states, in the mission's frame. Every ephemeris and every figure is drawn from it.
 *
 * @param arcs in time order; each is smooth, and begins at the time at which the one before it ends
 */
public record FlownPath(List<Arc> arcs) {

    /** Polynomials of this degree through the nearest states of an arc are right to a metre. */
    public static final int DEGREE = 7;

    /** About five thousand revolutions, and an ephemeris file of 80 MB. */
    public static final int MAX_STATES = 500_000;

    /** Events closer than this are one to an ephemeris, whose readers keep dates to about a microsecond. */
    public static final double SHORTEST_ARC = 1e-3;

    /**
     * A stretch with no jump in velocity or in thrust. It has more than {@link #DEGREE} states.
     *
     * @param thrust null on a coast
     */
    public record Arc(List<Waypoint> states, @Nullable ThrustArc thrust) {

        public Arc {
            states = List.copyOf(states);
        }

        public Waypoint first() {
            return states.get(0);
        }

        public Waypoint last() {
            return states.get(states.size() - 1);
        }
    }

    public FlownPath {
        arcs = List.copyOf(arcs);
    }

    /**
     * Flies a trajectory from its start under the mission's forces, trusting only its times, impulses and thrusts.
     *
     * @param margin for how long to follow the orbits before the start and after the end, unless that is an entry
     * @throws InputException if that takes more than {@link #MAX_STATES}
     */
    public static FlownPath of(
            OrbitalMission mission, Trajectory trajectory, double margin, SpaceEnvironment environment) {
        ReferencePropagator propagator = new ReferencePropagator(mission, environment);
        Tabulator tabulator = new Tabulator(mission.center().mu());
        List<Arc> arcs = new ArrayList<>();
        double from = trajectory.start().time() - margin;
        double after = mission.goal() instanceof Goal.Entry ? 0 : margin;
        for (Segment segment : propagator.fly(
                trajectory.start(), trajectory.steps(), trajectory.end().time() + after)) {
            FlightState start = segment.start();
            ThrustArc thrust = segment.thrust();
            double to = segment.end().time();
            // A segment's table also covers the margin, or any segment before it that was too short for its own.
            if (segment.step() == null && to - from >= SHORTEST_ARC) {
                DoubleFunction<State> coast = propagator.denseOutput(propagator.coast(start, from), null, to);
                boolean conic = mission.dynamics().isKepler();
                arcs.add(new Arc(conic ? tabulator.conic(coast, from, to) : tabulator.measured(coast, from, to), null));
                from = to;
            } else if (thrust != null && to > start.time() && to - from >= SHORTEST_ARC) {
                DoubleFunction<State> firing = propagator.denseOutput(start, thrust, to);
                DoubleFunction<State> flown = time ->
                        time <= start.time() ? propagator.coast(start, time).state() : firing.apply(time);
                arcs.add(new Arc(tabulator.measured(flown, from, to), thrust));
                from = to;
            }
        }
        return new FlownPath(arcs);
    }
}
