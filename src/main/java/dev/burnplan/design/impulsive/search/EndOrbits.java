package dev.burnplan.design.impulsive.search;

import dev.burnplan.astro.State;
import dev.burnplan.astro.kernel.Kepler;
import dev.burnplan.design.boundary.Destination;
import dev.burnplan.design.boundary.Origin;
import dev.burnplan.design.boundary.Track;
import dev.burnplan.design.impulsive.BurnSequence;
import dev.burnplan.design.impulsive.ImpulsiveFlight;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.mission.Impulse;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;

/**
 * The two ends as moving points, which Lambert arcs can join. Where the mission leaves the place on an orbit free, the
 * point is one that is picked on it.
 */
record EndOrbits(Scenario scenario, Track origin, Track target) {

    /** Gives the jump at a stop, from the state on its side away from the arc and the time to the stop towards it. */
    interface Jumps {
        Vector3D at(int stop, State state, double coast);
    }

    /** Returns the ends of a flight that reaches its goal. */
    static EndOrbits of(ImpulsiveFlight flight) {
        Scenario scenario = flight.scenario();
        return new EndOrbits(
                scenario,
                scenario.origin() instanceof Origin.Riding riding
                        ? riding.track()
                        : Track.conic(scenario.mu(), State.of(flight.before(0)), flight.begins(0)),
                scenario.destination() instanceof Destination.Target goal
                        ? goal.track()
                        : Track.conic(scenario.mu(), State.of(flight.after(flight.last())), flight.arrival()));
    }

    /** A wild guess may leave the data, or be so fast that its RTN frame is lost to rounding or overflow. */
    static boolean hasPlane(State state) {
        return state.momentum().getNormSq() > 0 && state.velocity().getNorm() < Constants.SPEED_OF_LIGHT;
    }

    boolean hasFreeStart() {
        return scenario.origin() instanceof Origin.Free;
    }

    boolean hasFreeEnd() {
        return !(scenario.destination() instanceof Destination.Target);
    }

    /** Flies some burns forwards from the origin and some backwards from the target, and joins them across one leg. */
    Optional<BurnSequence> close(double[] times, Jumps jumps, int leg) {
        double mu = scenario.mu();
        int last = times.length - 1;
        List<Impulse> early = new ArrayList<>();
        State start = origin.state(times[0]);
        State from = start;
        for (int k = 0; k < leg && hasPlane(from); k++) {
            early.add(new Impulse(times[k], jumps.at(k, from, times[k + 1] - times[k])));
            from = Kepler.propagate(mu, from.kicked(early.get(k).deltaV()), times[k + 1] - times[k]);
        }
        List<Impulse> late = new ArrayList<>();
        State to = target.state(times[last]);
        for (int k = last; k > leg + 1 && hasPlane(to); k--) {
            late.add(0, new Impulse(times[k], jumps.at(k, to, times[k - 1] - times[k])));
            to = Kepler.propagate(mu, to.kicked(late.get(0).deltaV().negate()), times[k - 1] - times[k]);
        }
        CheapestArc arc = new CheapestArc(scenario, leg, times.length);
        if (!hasPlane(from)
                || !hasPlane(to)
                || !Double.isFinite(arc.find(from.toArray(), to.toArray(), times[leg + 1] - times[leg]))) {
            return Optional.empty();
        }
        early.add(new Impulse(times[leg], arc.leave()));
        early.add(new Impulse(times[leg + 1], arc.arrive()));
        early.addAll(late);
        return Optional.of(burnSequence(start, early));
    }

    /** Joins the states just after all the stops by Lambert arcs. Their velocities only choose among the arcs. */
    Optional<BurnSequence> through(State start, double[] times, List<State> waypoints) {
        List<Impulse> stops = new ArrayList<>();
        State from = start;
        Vector3D lastJump = Vector3D.ZERO;
        for (int k = 0; k + 1 < times.length; k++) {
            State to = waypoints.get(k + 1);
            CheapestArc arc = new CheapestArc(scenario, k, times.length);
            if (!Double.isFinite(arc.find(from.toArray(), to.toArray(), times[k + 1] - times[k]))) {
                return Optional.empty();
            }
            stops.add(new Impulse(times[k], arc.leave()));
            lastJump = arc.arrive();
            from = to.kicked(lastJump.negate());
        }
        stops.add(new Impulse(times[times.length - 1], lastJump));
        return Optional.of(burnSequence(start, stops));
    }

    /** Returns the burn sequence of some stops, the first of which is at a state. */
    BurnSequence burnSequence(State start, List<Impulse> stops) {
        return new BurnSequence(
                scenario.origin() instanceof Origin.Free free ? free.orbit().anomalyTowards(start.position()) : 0,
                stops);
    }
}
