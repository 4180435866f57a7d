package dev.burnplan.verify;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.plan.Burn;
import dev.burnplan.plan.ThrustArc;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.plan.Trajectory.Waypoint;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;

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
    static final double SHORTEST_ARC = 1e-3;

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
     * Flies a trajectory from its start under the mission's forces, trusting only its times, jumps and thrusts.
     *
     * @param margin for how long to follow the orbits before the start and after the end
     * @throws InputException if that takes more than {@link #MAX_STATES}
     */
    public static FlownPath of(
            OrbitalMission mission, Trajectory trajectory, double margin, SpaceEnvironment environment) {
        return new FlownPath(new Pilot(
                        mission,
                        environment,
                        trajectory.start(),
                        trajectory.start().time() - margin)
                .fly(trajectory, trajectory.end().time() + margin)
                .arcs);
    }

    /** Returns the state at which each thrust arc begins. It lists no others, so it takes a path of any length. */
    public static List<State> ignitions(OrbitalMission mission, Trajectory trajectory, SpaceEnvironment environment) {
        return trajectory.arcs().isEmpty()
                ? List.of()
                : new Pilot(mission, environment, trajectory.start(), Double.POSITIVE_INFINITY)
                        .fly(trajectory, trajectory.end().time())
                        .ignitions;
    }

    private static final class Pilot {

        private final OrbitalMission mission;
        private final Coaster coaster;
        private final Thruster thruster;
        private final Tabulator tabulator;
        private final List<Arc> arcs = new ArrayList<>();
        private final List<State> ignitions = new ArrayList<>();
        private Waypoint now;
        private double spent;
        private double tabledUntil;

        Pilot(OrbitalMission mission, SpaceEnvironment environment, Waypoint start, double tableFrom) {
            this.mission = mission;
            coaster = new Coaster(mission, environment);
            thruster = new Thruster(mission, environment);
            tabulator = new Tabulator(mission.center().mu());
            now = start;
            tabledUntil = tableFrom;
        }

        Pilot fly(Trajectory trajectory, double until) {
            Deque<ThrustArc> waiting = new ArrayDeque<>(trajectory.arcs());
            for (Burn burn : trajectory.jumps()) {
                while (!waiting.isEmpty() && waiting.element().time() < burn.time()) {
                    push(waiting.remove());
                }
                kick(burn);
            }
            waiting.forEach(this::push);
            coastTo(until);
            return this;
        }

        private void kick(Burn burn) {
            coastTo(burn.time());
            now = new Waypoint(burn.time(), now.state().kicked(burn.deltaV()));
            spent += burn.cost();
        }

        private void push(ThrustArc arc) {
            coastTo(arc.time());
            ignitions.add(now.state());
            if (arc.duration() > 0) {
                Function<AbsoluteDate, State> pushed = thruster.along(now.state(), arc);
                if (arc.end() - tabledUntil >= SHORTEST_ARC) {
                    DoubleFunction<State> flown = t -> t <= arc.time() ? stateAt(t) : pushed.apply(mission.date(t));
                    arcs.add(new Arc(tabulator.measured(flown, tabledUntil, arc.end()), arc));
                    tabledUntil = arc.end();
                }
                now = new Waypoint(arc.end(), pushed.apply(mission.date(arc.end())));
                spent += arc.deltaV();
            }
        }

        private void coastTo(double time) {
            if (time - tabledUntil >= SHORTEST_ARC) {
                Function<AbsoluteDate, State> coast =
                        coaster().along(stateAt(tabledUntil), mission.date(tabledUntil), mission.date(time));
                DoubleFunction<State> flown = t -> coast.apply(mission.date(t));
                arcs.add(new Arc(
                        mission.dynamics().isKepler()
                                ? tabulator.conic(flown, tabledUntil, time)
                                : tabulator.measured(flown, tabledUntil, time),
                        null));
                tabledUntil = time;
            }
            now = new Waypoint(time, stateAt(time));
        }

        private State stateAt(double time) {
            return coaster().coast(now.state(), mission.date(now.time()), mission.date(time));
        }

        private Coaster coaster() {
            return coaster.withMass(mission.massAfter(spent));
        }
    }
}
