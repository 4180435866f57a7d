package dev.burnplan.design.impulsive.search;

import dev.burnplan.astro.State;
import dev.burnplan.astro.kernel.Kepler;
import dev.burnplan.design.boundary.Track;
import dev.burnplan.design.impulsive.Itinerary;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.mission.Impulse;
import dev.burnplan.mission.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Itineraries that meet a moving target: some burns flown forwards from the origin, some backwards from the target,
 * and a Lambert arc across the leg that is left between them.
 */
record RendezvousSketches(Scenario scenario, Track target) {

    /** The best plan so often uses all the time it has that this share of the draws lies on a window's edge. */
    private static final double ON_EDGE = 0.4;

    /** Gives the jump at a stop, from the state on its side away from the arc and the time to the stop towards it. */
    private interface Kicks {
        Vector3D at(int stop, State state, double coast);
    }

    /** Draws one burn that matches the target's velocity, in the hope that the positions meet. */
    Sketcher singleBurn() {
        return random -> {
            double time = scenario.schedule().depart().at(random.nextDouble());
            Vector3D jump = target.state(time)
                    .velocity()
                    .subtract(scenario.origin().state(time, 0).velocity());
            return Optional.of(new Itinerary(0, List.of(new Impulse(time, jump))));
        };
    }

    /** Draws all times, and burns that lean along the track and together are about {@code speed} in size. */
    Sketcher fresh(int stops, double speed) {
        return random -> {
            double departure = scenario.schedule().depart().at(random.nextDouble() < ON_EDGE ? 0 : random.nextDouble());
            double arrival =
                    scenario.arrivals(departure, stops).at(random.nextDouble() < ON_EDGE ? 1 : random.nextDouble());
            double gap = Math.min(scenario.gap(), (arrival - departure) / (stops - 1));
            double[] times = new double[stops];
            Arrays.setAll(times, k -> k == 0 ? 0 : k == stops - 1 ? 1 : random.nextDouble());
            Arrays.sort(times);
            Arrays.setAll(times, k -> departure + k * gap + times[k] * (arrival - departure - (stops - 1) * gap));
            double size = speed / stops * Math.exp(random.nextDouble(-2, 1));
            boolean tangential = random.nextBoolean();
            Kicks kicks = (stop, state, coast) -> tangential
                    ? toFarApsis(state, coast, random)
                    : state.fromRtn(new Vector3D(
                            size * random.nextGaussian() / 4,
                            size * random.nextGaussian(),
                            size * random.nextGaussian() / 4));
            return close(times, kicks, scenario.encounters() > 0 ? stops - 2 : random.nextInt(stops - 1));
        };
    }

    /** Draws a neighbour of a local optimum: one stop moves in time, often by whole revolutions. */
    Sketcher hop(Itinerary parent) {
        int stops = parent.size();
        return random -> {
            double[] times = new double[stops];
            Arrays.setAll(times, parent::time);
            int moved = random.nextInt(stops);
            Window room = room(times, moved);
            double period = scenario.horizon().pace();
            double jump = period * (random.nextInt(-4, 5) / 2.0 + random.nextGaussian() / 10);
            times[moved] = random.nextBoolean() ? room.at(random.nextDouble()) : room.clamp(times[moved] + jump);
            int leg = Math.max(0, Math.min(stops - 2, moved - random.nextInt(2)));
            return close(
                    times,
                    (stop, state, coast) -> parent.stops().get(stop).deltaV(),
                    scenario.encounters() > 0 ? stops - 2 : leg);
        };
    }

    /** Returns the tangential jump after which a coast, which may run backwards, ends half way round an orbit. */
    private Vector3D toFarApsis(State state, double coast, SplittableRandom random) {
        double natural = Math.abs(coast) / scenario.period(state);
        double revolutions = 0.5 + Math.floor(natural * Math.min(1, random.nextDouble(0, 1.5)));
        double speed = scenario.speed(state.position().getNorm(), Math.abs(coast) / revolutions);
        double change = Double.isNaN(speed) ? 0 : speed / state.velocity().getNorm() - 1;
        return state.velocity().scalarMultiply(Math.signum(coast) * change);
    }

    private Window room(double[] times, int stop) {
        int last = times.length - 1;
        double gap = scenario.gap();
        Window flight = scenario.schedule().flightTime();
        Window between = new Window(
                stop > 0 ? times[stop - 1] + gap : times[last] - flight.high(),
                stop < last ? times[stop + 1] - gap : times[0] + flight.high());
        Window own = stop == 0
                ? scenario.schedule().depart()
                : stop == last ? scenario.schedule().arrive() : Window.OPEN;
        return between.intersect(own);
    }

    private Optional<Itinerary> close(double[] times, Kicks kicks, int leg) {
        double mu = scenario.mu();
        int last = times.length - 1;
        List<Impulse> early = new ArrayList<>();
        State from = scenario.origin().state(times[0], 0);
        for (int k = 0; k < leg && !from.position().isNaN(); k++) {
            early.add(new Impulse(times[k], kicks.at(k, from, times[k + 1] - times[k])));
            from = Kepler.propagate(mu, from.kicked(early.get(k).deltaV()), times[k + 1] - times[k]);
        }
        List<Impulse> late = new ArrayList<>();
        State to = target.state(times[last]);
        for (int k = last; k > leg + 1 && !to.position().isNaN(); k--) {
            late.add(0, new Impulse(times[k], kicks.at(k, to, times[k - 1] - times[k])));
            to = Kepler.propagate(mu, to.kicked(late.get(0).deltaV().negate()), times[k - 1] - times[k]);
        }
        CheapestArc arc = new CheapestArc(scenario, leg, times.length);
        if (!Double.isFinite(arc.find(from.toArray(), to.toArray(), times[leg + 1] - times[leg]))) {
            return Optional.empty();
        }
        early.add(new Impulse(times[leg], arc.leave()));
        early.add(new Impulse(times[leg + 1], arc.arrive()));
        early.addAll(late);
        return Optional.of(new Itinerary(0, early));
    }
}
