package dev.burnplan.design.impulsive;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.astro.kernel.Kepler;
import dev.burnplan.design.boundary.Destination;
import dev.burnplan.design.boundary.Track;
import dev.burnplan.mission.Impulse;
import dev.burnplan.plan.Burn;
import dev.burnplan.plan.Trajectory;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;

/** An itinerary flown on conics: the state at each stop, and the coast that follows it. */
public final class Flight {

    /** Below this ratio of radius to semi-major axis, the elliptic form of Kepler's equation loses its digits. */
    private static final double NEARLY_OPEN = 1e-3;

    /** Gives each jump in velocity once the state before it is known. */
    interface Steering {
        Vector3D deltaV(int stop, double[] before);
    }

    private final Scenario scenario;
    private final Itinerary itinerary;
    private final double[][] before;
    private final double[][] after;
    private final double[][][] transitions;
    private final Kepler[] coasts;

    Flight(Scenario scenario, double anomaly, double[] times, Steering steering) {
        this.scenario = scenario;
        before = new double[times.length][];
        after = new double[times.length][];
        transitions = new double[times.length - 1][][];
        coasts = new Kepler[times.length - 1];
        List<Impulse> stops = new ArrayList<>(times.length);
        for (int k = 0; k < times.length; k++) {
            if (k == 0) {
                before[k] = scenario.origin().at(times[0], anomaly);
            } else {
                coasts[k - 1] = new Kepler(scenario.mu(), after[k - 1], times[k] - times[k - 1]);
                before[k] = Track.withGravity(scenario.mu(), coasts[k - 1].end());
            }
            double[] state = before[k];
            Vector3D jump = steering.deltaV(k, state);
            after[k] = new double[] {
                state[0], state[1], state[2], state[3] + jump.getX(), state[4] + jump.getY(), state[5] + jump.getZ()
            };
            stops.add(new Impulse(times[k], jump));
        }
        itinerary = new Itinerary(anomaly, stops);
    }

    public static Flight of(Scenario scenario, Itinerary itinerary) {
        double[] times = new double[itinerary.size()];
        for (int k = 0; k < times.length; k++) {
            times[k] = itinerary.time(k);
        }
        return new Flight(
                scenario,
                itinerary.anomaly(),
                times,
                (stop, before) -> itinerary.stops().get(stop).deltaV());
    }

    public Scenario scenario() {
        return scenario;
    }

    public Itinerary itinerary() {
        return itinerary;
    }

    /** Tells whether the flight is defined: a solver's trial step may leave the data, or overflow. */
    public boolean isFinite() {
        double[] end = after[last()];
        return Double.isFinite(radius(last()) + end[3] + end[4] + end[5]) && radius(last()) > 0;
    }

    /** Returns the index of the last stop. */
    public int last() {
        return before.length - 1;
    }

    /** Returns position, velocity and acceleration just before a stop. The array must not be changed. */
    public double[] before(int stop) {
        return before[stop];
    }

    /** Returns the state just after a stop. The array must not be changed. */
    public double[] after(int stop) {
        return after[stop];
    }

    public double radius(int stop) {
        double[] state = after[stop];
        return Math.sqrt(state[0] * state[0] + state[1] * state[1] + state[2] * state[2]);
    }

    /** Returns the duration of the coast that follows a stop. */
    public double duration(int stop) {
        return itinerary.time(stop + 1) - itinerary.time(stop);
    }

    /** Returns what the engine pays at a burn. */
    public double cost(int burn) {
        return scenario.mission().tariff(burn, scenario.burns(itinerary)).cost(itinerary.jump(burn));
    }

    /** Returns the transition matrix of the coast that follows a stop. */
    double[][] transition(int stop) {
        if (transitions[stop] == null) {
            transitions[stop] = coasts[stop].transitionMatrix();
        }
        return transitions[stop];
    }

    /** Returns the time from a stop to the next periapsis or apoapsis of its orbit; infinite if there is none. */
    double timeToApsis(int stop, boolean periapsis) {
        double[] state = after[stop];
        double mu = scenario.mu();
        double radius = radius(stop);
        double alpha = 2 / radius - (state[3] * state[3] + state[4] * state[4] + state[5] * state[5]) / mu;
        double since;
        double period;
        if (alpha * radius > NEARLY_OPEN) {
            double sin = (state[0] * state[3] + state[1] * state[4] + state[2] * state[5]) * Math.sqrt(alpha / mu);
            double motion = alpha * Math.sqrt(alpha * mu);
            since = (Math.atan2(sin, 1 - alpha * radius) - sin) / motion;
            period = MathUtils.TWO_PI / motion;
        } else {
            if (!Double.isFinite(alpha)) {
                return Double.POSITIVE_INFINITY;
            }
            Elements orbit = scenario.elements(State.of(state));
            since = orbit.timeSincePeriapsis(mu);
            period = orbit.period(mu);
        }
        if (periapsis) {
            return since <= 0 ? -since : period - since;
        }
        return period / 2 - since;
    }

    /** Returns the flight as a plan states it. */
    public Trajectory toTrajectory() {
        List<Burn> burns = new ArrayList<>();
        for (int k = 0; k < scenario.burns(itinerary); k++) {
            if (itinerary.jump(k) > 0) {
                burns.add(new Burn(
                        itinerary.time(k),
                        State.of(before[k]),
                        itinerary.stops().get(k).deltaV(),
                        cost(k)));
            }
        }
        State end = State.of(after[last()]);
        Vector3D goal = scenario.destination() instanceof Destination.Target target
                ? target.track().state(itinerary.arrival()).velocity()
                : end.velocity();
        return new Trajectory(
                new Trajectory.Waypoint(itinerary.departure(), State.of(before[0])),
                burns,
                new Trajectory.Waypoint(itinerary.arrival(), end),
                goal.distance(State.of(before[last()]).velocity()));
    }

    /** Returns the sum of the sizes of the misses at the destination. */
    public double totalMiss() {
        return scenario()
                .destination()
                .totalMiss(itinerary().arrival(), after(last()), scenario().mu());
    }
}
