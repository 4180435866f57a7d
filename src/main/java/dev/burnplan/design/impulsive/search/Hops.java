package dev.burnplan.design.impulsive.search;

import dev.burnplan.astro.State;
import dev.burnplan.astro.kernel.Kepler;
import dev.burnplan.design.boundary.Track;
import dev.burnplan.design.impulsive.BurnSequence;
import dev.burnplan.design.impulsive.ImpulsiveFlight;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.impulsive.StopWindows;
import dev.burnplan.mission.Impulse;
import dev.burnplan.mission.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The perturbations of basin hopping: burn sequences from which a descent may reach a neighbour of a local optimum. */
final class Hops {

    /** A stop moves by at most this many revolutions, unless it is drawn afresh. */
    private static final int REVOLUTIONS = 2;

    /** An added burn starts at this share of all the jumps, so that the flight stays what it was. */
    private static final double NEW_BURN = 1e-3;

    private final Scenario scenario;
    private final ImpulsiveFlight parent;
    private final EndOrbits ends;
    private final int last;

    Hops(ImpulsiveFlight parent) {
        this.parent = parent;
        scenario = parent.scenario();
        ends = EndOrbits.of(parent);
        last = parent.last();
    }

    /** Draws a neighbour that has the number of stops of some windows: as many as the parent, or more. */
    GuessGenerator within(StopWindows windows) {
        return random -> {
            if (windows.size() > last + 1) {
                return added(parent, random)
                        .flatMap(grown -> grown.size() == windows.size()
                                ? Optional.of(grown)
                                : new Hops(ImpulsiveFlight.of(scenario, grown))
                                        .within(windows)
                                        .draw(random));
            }
            return switch (random.nextInt(last > 1 ? 6 : 3)) {
                case 0 -> moved(windows, random);
                case 1 -> revolved(windows, random);
                case 2, 3 -> stretched(windows, random);
                default -> replaced(random);
            };
        };
    }

    /** One stop moves in time, often by half revolutions. */
    Optional<BurnSequence> moved(StopWindows windows, SplittableRandom random) {
        double[] times = times();
        int stop = random.nextInt(last + 1);
        double period = period(State.of(random.nextBoolean() ? parent.before(stop) : parent.after(stop)));
        StopWindows others = windows;
        for (int k = 0; k <= last; k++) {
            others = k == stop ? others : others.fixing(k, times[k]);
        }
        Window room = near(others.get(stop), times[stop], period);
        double jump =
                period * (random.nextInt(-2 * REVOLUTIONS, 2 * REVOLUTIONS + 1) / 2.0 + random.nextGaussian() / 10);
        times[stop] = random.nextBoolean() ? room.at(random.nextDouble()) : room.clamp(times[stop] + jump);
        return closed(ends, times, parent.burnSequence().stops(), stop - random.nextInt(2));
    }

    /** One coast, or the wait before the first burn, takes a revolution more or less, and the later stops move with it. */
    private Optional<BurnSequence> revolved(StopWindows windows, SplittableRandom random) {
        int first = random.nextInt(ends.hasFreeStart() ? 1 : 0, last + 1);
        double shift = period(State.of(parent.before(first))) * (random.nextBoolean() ? 1 : -1);
        double[] times = times();
        StopWindows left = windows;
        for (int k = 0; k <= last; k++) {
            times[k] = left.get(k).clamp(times[k] + (k < first ? 0 : shift));
            left = left.fixing(k, times[k]);
        }
        Track target = ends.hasFreeEnd()
                ? Track.conic(scenario.mu(), State.of(parent.after(last)), parent.arrival() + shift)
                : ends.target();
        return closed(
                new EndOrbits(scenario, ends.origin(), target),
                times,
                parent.burnSequence().stops(),
                random.nextInt(last));
    }

    /**
     * The ends move by whole revolutions of their own orbits, and so keep their places. The coasts between stretch, and
     * the burns between rise as Kepler's third law has it; or else the coasts take more or fewer revolutions.
     */
    private Optional<BurnSequence> stretched(StopWindows windows, SplittableRandom random) {
        double[] old = times();
        State start = State.of(parent.before(0));
        State end = State.of(parent.after(last));
        double[] times = new double[last + 1];
        times[0] = shifted(windows.get(0), old[0], start, ends.hasFreeStart(), random);
        StopWindows left = windows.fixing(0, times[0]);
        times[last] = shifted(left.get(last), old[last], end, ends.hasFreeEnd(), random);
        left = left.fixing(last, times[last]);
        double stretch = (times[last] - times[0]) / (old[last] - old[0]);
        double rise = random.nextBoolean() ? Math.cbrt(stretch * stretch) : 1;
        boolean scattered = random.nextBoolean();
        List<State> waypoints = new ArrayList<>(List.of(start));
        for (int k = 1; k < last; k++) {
            double time = times[0] + stretch * (old[k] - old[0]);
            times[k] = scattered
                    ? near(left.get(k), time, old[last] - old[0]).at(random.nextDouble())
                    : left.get(k).clamp(time);
            left = left.fixing(k, times[k]);
            State at = State.of(parent.after(k));
            double factor = rise * (scattered ? Math.exp(random.nextGaussian() / 3) : 1);
            waypoints.add(new State(
                    at.position().scalarMultiply(factor), at.velocity().scalarMultiply(1 / factor)));
        }
        waypoints.add(ends.hasFreeEnd() ? end : ends.target().state(times[last]));
        return ends.through(ends.hasFreeStart() ? start : ends.origin().state(times[0]), times, waypoints);
    }

    /** Returns a time some whole revolutions away, or any time nearby if the place is free. */
    private double shifted(Window window, double time, State state, boolean free, SplittableRandom random) {
        double period = period(state);
        Window room = near(window, time, free ? Math.max(period, parent.arrival() - parent.begins(0)) : period);
        if (random.nextInt(3) == 0) {
            return window.clamp(time);
        }
        double drawn =
                (random.nextBoolean() || Double.isInfinite(window.width()) ? room : window).at(random.nextDouble());
        return window.clamp(free ? drawn : time + period * Math.rint((drawn - time) / period));
    }

    /** One burn goes, the small ones most often, and a new one comes elsewhere. */
    private Optional<BurnSequence> replaced(SplittableRandom random) {
        BurnSequence burnSequence = parent.burnSequence();
        int burns = scenario.burns(burnSequence);
        int one = random.nextInt(burns);
        int other = random.nextInt(burns);
        int gone = burnSequence.jump(one) < burnSequence.jump(other) ? one : other;
        List<Impulse> stops = burnSequence.replacing(gone, gone + 1, List.of()).stops();
        return closed(ends, stops.stream().mapToDouble(Impulse::time).toArray(), stops, gone - 1)
                .flatMap(fewer -> added(ImpulsiveFlight.of(scenario, fewer), random));
    }

    /** Adds a small burn anywhere, or splits a burn in two that are a revolution or a gap apart. */
    private Optional<BurnSequence> added(ImpulsiveFlight flight, SplittableRandom random) {
        BurnSequence burnSequence = flight.burnSequence();
        int index = random.nextInt(scenario.burns(burnSequence) + 1);
        StopWindows windows = StopWindows.of(scenario, burnSequence.size() + 1);
        State before = State.of(index == 0 ? flight.before(0) : flight.after(index - 1));
        double reference = burnSequence.time(Math.max(0, index - 1));
        Window between = new Window(
                index == 0 ? Double.NEGATIVE_INFINITY : reference,
                index == burnSequence.size() ? Double.POSITIVE_INFINITY : burnSequence.time(index));
        Window room = Double.isFinite(between.width()) ? between : near(between, reference, period(before));
        double time = windows.get(index).clamp(room.at(random.nextDouble()));
        if (!(between.low() < time && time < between.high())) {
            return Optional.empty();
        }
        State at = Kepler.propagate(scenario.mu(), before, time - reference);
        Vector3D jump = at.velocity()
                .scalarMultiply(
                        NEW_BURN * burnSequence.totalJump() / at.velocity().getNorm());
        List<Impulse> stops = burnSequence
                .replacing(index, index, List.of(new Impulse(time, jump)))
                .stops();
        EndOrbits own = EndOrbits.of(flight);
        return Optional.of(own.burnSequence(own.origin().state(stops.get(0).time()), stops));
    }

    private Optional<BurnSequence> closed(EndOrbits between, double[] times, List<Impulse> stops, int leg) {
        int lastLeg = times.length - 2;
        return between.close(
                times,
                (stop, state, coast) -> stops.get(stop).deltaV(),
                scenario.encounters() > 0 ? lastLeg : Math.max(0, Math.min(lastLeg, leg)));
    }

    /** Returns a window, or if it is open, its part within some revolutions of a time. */
    private static Window near(Window window, double time, double period) {
        double centre = window.clamp(time);
        return window.intersect(new Window(centre - REVOLUTIONS * period, centre + REVOLUTIONS * period));
    }

    /** An orbit that goes beyond the greatest radius cannot be flown round, however long its period. */
    private double period(State state) {
        return Math.min(scenario.period(state), scenario.longestPeriod());
    }

    private double[] times() {
        return IntStream.rangeClosed(0, last)
                .mapToDouble(parent.burnSequence()::time)
                .toArray();
    }
}
