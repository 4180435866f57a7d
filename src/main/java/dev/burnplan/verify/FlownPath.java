package dev.burnplan.verify;

import dev.burnplan.astro.Sky;
import dev.burnplan.astro.State;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.InputException;
import dev.burnplan.plan.Burn;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.plan.Trajectory.Waypoint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.hipparchus.util.MathUtils;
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

    /** A tenth of what is promised, as the estimate of the error is only an estimate. */
    private static final double INTERPOLATION_ERROR = 0.1;

    /** The error over the radius, for a step of one radian, at the end of a table on a parabola: the worst case. */
    private static final double ERROR_CONSTANT = 20;

    /** STK asks for 90 states in each revolution. */
    private static final double MAX_ANGLE = MathUtils.TWO_PI / 90;

    /** Burns closer than this are one jump to an ephemeris, whose readers keep dates to about a microsecond. */
    private static final double SHORTEST_ARC = 1e-3;

    /** A stretch with no jump in velocity. It has more than {@link #DEGREE} states. */
    public record Arc(List<Waypoint> states) {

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
     * Flies a trajectory from its start, trusting only its times and jumps.
     *
     * @param margin for how long to follow the orbits before the start and after the end
     * @throws InputException if that takes more than {@link #MAX_STATES}
     */
    public static FlownPath of(ImpulsiveMission mission, Trajectory trajectory, double margin, Sky sky) {
        requireImpulsive(trajectory);
        Pilot pilot = new Pilot(mission, sky, trajectory.start(), margin);
        for (Burn burn : trajectory.burns()) {
            pilot.coastTo(burn.time());
            pilot.now = new Waypoint(burn.time(), pilot.now.state().kicked(burn.deltaV()));
        }
        pilot.coastTo(trajectory.end().time() + margin);
        return new FlownPath(pilot.arcs);
    }

    /** Refuses a trajectory with thrust arcs, which a reader of its burns alone would pass over in silence. */
    public static void requireImpulsive(Trajectory trajectory) {
        if (!trajectory.arcs().isEmpty()) {
            throw new InputException("the plan has thrust arcs, which only the plan file itself can hold");
        }
    }

    private static final class Pilot {

        private final ImpulsiveMission mission;
        private final Coaster coaster;
        private final List<Arc> arcs = new ArrayList<>();
        private Waypoint now;
        private double tabledUntil;
        private int room = MAX_STATES;

        Pilot(ImpulsiveMission mission, Sky sky, Waypoint start, double margin) {
            this.mission = mission;
            coaster = new Coaster(mission, sky);
            now = start;
            tabledUntil = start.time() - margin;
        }

        void coastTo(double time) {
            if (time - tabledUntil >= SHORTEST_ARC) {
                Function<AbsoluteDate, State> flown =
                        coaster.along(stateAt(tabledUntil), mission.date(tabledUntil), mission.date(time));
                arcs.add(table(t -> flown.apply(mission.date(t)), tabledUntil, time));
                tabledUntil = time;
            }
            now = new Waypoint(time, stateAt(time));
        }

        private State stateAt(double time) {
            return coaster.coast(now.state(), mission.date(now.time()), mission.date(time));
        }

        /** Steps past the end, and then shrinks all steps alike, as one short step would spoil an interpolation. */
        private Arc table(DoubleFunction<State> flown, double from, double to) {
            List<Double> marks = new ArrayList<>(List.of(from));
            double time = from;
            while (time < to) {
                if (--room < 0) {
                    throw new InputException("the path has too many revolutions for a table of " + MAX_STATES
                            + " states; opm, csv and gmat need none");
                }
                time += step(flown.apply(time));
                marks.add(time);
            }
            int whole = marks.size() - 2;
            double length = whole + (to - marks.get(whole)) / (time - marks.get(whole));
            int steps = Math.max(DEGREE, whole + 1);
            List<Waypoint> states = new ArrayList<>();
            for (int i = 0; i < steps; i++) {
                double place = length * i / steps;
                int mark = (int) place;
                double at = marks.get(mark) + (place - mark) * (marks.get(mark + 1) - marks.get(mark));
                states.add(new Waypoint(at, flown.apply(at)));
            }
            states.add(new Waypoint(to, flown.apply(to)));
            return new Arc(states);
        }

        /** Lagrange's remainder grows as the radius times a power of the angle that a step sweeps. */
        private double step(State state) {
            double radius = state.position().getNorm();
            double circular = Math.sqrt(mission.center().mu() / radius);
            double angle = Math.pow(INTERPOLATION_ERROR / (ERROR_CONSTANT * radius), 1.0 / (DEGREE + 1));
            return Math.min(angle, MAX_ANGLE)
                    * radius
                    / Math.max(circular, state.velocity().getNorm());
        }
    }
}
