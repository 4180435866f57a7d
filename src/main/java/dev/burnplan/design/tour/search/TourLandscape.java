package dev.burnplan.design.tour.search;

import dev.burnplan.design.core.StageCounter;
import dev.burnplan.design.tour.BodySequence;
import dev.burnplan.design.tour.Layout;
import dev.burnplan.design.tour.TourFlight;
import dev.burnplan.design.tour.TourGuess;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.search.Jet;
import dev.burnplan.optim.search.Landscape;
import dev.burnplan.optim.search.NormSum;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A sequence of bodies as a global search sees it: it starts from the routes of the date graph, and hops as an analyst
 * would.
 */
final class TourLandscape implements Landscape {

    /** Tours are alike if each stop is met within this share of its body's period, or of the leg if that is less. */
    private static final double ALIKE = 0.1;

    /** A start takes the best of this many choices of its burns' times. */
    private static final int START_TRIES = 4;

    /** Most dates are far too expensive, so a leap takes the best of this many. */
    private static final int LEAP_TRIES = 16;

    private final BodySequence sequence;
    private final Layout layout;
    private final Function<TourFlight, NormSum> score;
    private final List<DateGraph.Route> routes;
    private final StageCounter counter;
    private final int legs;

    /** For each stop, the time over which its geometry changes altogether. */
    private final double[] cycles;

    /** The counter takes the points that are sampled to choose a start or a hop. A descent counts its own. */
    TourLandscape(
            BodySequence sequence,
            Function<TourFlight, NormSum> score,
            List<DateGraph.Route> routes,
            StageCounter counter) {
        this.counter = counter;
        this.sequence = sequence;
        this.score = score;
        this.routes = routes;
        layout = new Layout(sequence);
        legs = sequence.legs().size();
        cycles = IntStream.rangeClosed(0, legs)
                .mapToDouble(stop -> Math.min(
                        sequence.period(stop),
                        2
                                * sequence.legs()
                                        .get(Math.max(0, stop - 1))
                                        .duration()
                                        .high()))
                .toArray();
    }

    @Override
    public double[] lower() {
        return layout.lower();
    }

    @Override
    public double[] upper() {
        return layout.upper();
    }

    @Override
    public NormSum at(Jet[] x) {
        return score.apply(TourFlight.at(sequence, layout, x));
    }

    /** Of eight starts, five take the next routes, two try a good route with other burns, and one ignores the graph. */
    @Override
    public double[] start(int index, RandomGenerator random) {
        TourGuess guess = new TourGuess(legs);
        if (routes.isEmpty() || index % 8 == 7) {
            guess.meetAt(0, sequence.reach(0).at(random.nextDouble()));
            for (int k = 0; k < legs; k++) {
                double time = guess.time(k) + sequence.legs().get(k).duration().at(random.nextDouble());
                guess.meetAt(k + 1, sequence.reach(k + 1).clamp(time));
                guess.leaveWith(k, Vector3D.PLUS_I);
                relink(guess, k, random);
            }
        } else {
            int next = index / 8 * 5 + Math.min(index % 8, 4);
            int rank = index % 8 < 5 ? next % routes.size() : favoured(Math.min(next + 1, routes.size()), random);
            guess.meetAt(0, routes.get(rank).times().get(0));
            follow(guess, routes.get(rank), 0, legs);
        }
        return cheapest(START_TRIES, guess, copy -> moveBurns(copy, random));
    }

    @Override
    public double[] hop(double[] minimum, RandomGenerator random) {
        TourGuess guess = TourGuess.of(TourFlight.at(sequence, layout, Jet.constants(minimum)));
        if (random.nextInt(3) == 0) {
            int stop = random.nextInt(legs + 1);
            return cheapest(LEAP_TRIES, guess, copy -> leap(copy, stop, random));
        }
        do {
            int leg = random.nextInt(legs);
            switch (random.nextInt(8)) {
                case 0, 1 -> moveBurn(guess, leg, random);
                case 2 -> crank(guess, leg, random);
                case 3 -> nudge(guess, random.nextInt(legs + 1), random);
                case 4 -> slide(guess, random);
                case 5, 6 -> graft(guess, random);
                default -> moveBurns(guess, random);
            }
        } while (random.nextInt(3) == 0);
        return TourFlight.following(sequence, layout, guess);
    }

    @Override
    public boolean areAlike(double[] one, double[] other) {
        double[] times = layout.times(one);
        double[] others = layout.times(other);
        return IntStream.rangeClosed(0, legs).allMatch(k -> Math.abs(times[k] - others[k]) < ALIKE * cycles[k]);
    }

    /** Returns the cheapest of some random changes to a guess. Each takes about a hundredth of the time of a descent. */
    private double[] cheapest(int tries, TourGuess guess, Consumer<TourGuess> change) {
        counter.countEvaluations(tries);
        double[] best = {};
        double least = Double.NaN;
        for (int i = 0; i < tries; i++) {
            TourGuess copy = guess.copy();
            change.accept(copy);
            double[] x = TourFlight.following(sequence, layout, copy);
            double value = at(Jet.constants(x)).value();
            if (value < least || Double.isNaN(least)) {
                best = x;
                least = value;
            }
        }
        return best;
    }

    private void moveBurns(TourGuess guess, RandomGenerator random) {
        IntStream.range(0, legs).forEach(k -> moveBurn(guess, k, random));
    }

    /** A burn of no size has no pull on its own time, so only a hop can take it to where it would pay. */
    private void moveBurn(TourGuess guess, int leg, RandomGenerator random) {
        guess.burnAfter(leg, sequence.legs().get(leg).burnShare().at(random.nextDouble()));
    }

    /** Turns the way out about the body's velocity, which keeps the period of the orbit. */
    private void crank(TourGuess guess, int leg, RandomGenerator random) {
        Vector3D axis = sequence.tracks().get(leg).state(guess.time(leg)).velocity();
        Rotation turn = new Rotation(axis, random.nextDouble(2 * Math.PI), RotationConvention.VECTOR_OPERATOR);
        guess.leaveWith(leg, turn.applyTo(guess.leaving(leg)));
        moveBurn(guess, leg, random);
    }

    /** Meets one stop a little sooner or later. */
    private void nudge(TourGuess guess, int stop, RandomGenerator random) {
        moveStop(
                guess,
                stop,
                room(guess, stop).clamp(guess.time(stop) + random.nextGaussian() * cycles[stop] / 8),
                random);
    }

    /** Meets one stop anywhere that its two legs allow, and if they leave room, not near the old time. */
    private void leap(TourGuess guess, int stop, RandomGenerator random) {
        Window room = room(guess, stop);
        double time = random.doubles(LEAP_TRIES)
                .map(room::at)
                .filter(other -> Math.abs(other - guess.time(stop)) > 2 * ALIKE * cycles[stop])
                .findFirst()
                .orElse(guess.time(stop));
        moveStop(guess, stop, time, random);
    }

    private Window room(TourGuess guess, int stop) {
        Window room = sequence.reach(stop);
        if (stop > 0) {
            room = room.intersect(
                    instant(guess, stop - 1).plus(sequence.legs().get(stop - 1).duration()));
        }
        if (stop < legs) {
            room = room.intersect(
                    instant(guess, stop + 1).minus(sequence.legs().get(stop).duration()));
        }
        return room;
    }

    private void moveStop(TourGuess guess, int stop, double time, RandomGenerator random) {
        guess.meetAt(stop, time);
        for (int k = Math.max(0, stop - 1); k <= Math.min(stop, legs - 1); k++) {
            relink(guess, k, random);
        }
    }

    /** Moves a run of stops together: a little, or by a period of the first, which leaves it in the same place. */
    private void slide(TourGuess guess, RandomGenerator random) {
        int first = random.nextInt(legs + 1);
        int last = random.nextInt(first, legs + 1);
        double shift =
                cycles[first] * (random.nextInt(3) > 0 ? random.nextGaussian() / 12 : random.nextBoolean() ? 1 : -1);
        for (int stop = first; stop <= last; stop++) {
            guess.meetAt(stop, sequence.reach(stop).clamp(guess.time(stop) + shift));
        }
        for (int k = Math.max(0, first - 1); k <= Math.min(last, legs - 1); k++) {
            if (!(sequence.returns(k) && first <= k && k < last)) {
                relink(guess, k, random);
            }
        }
    }

    /** Takes all the legs before a stop, or all after it, from a route that meets it at about the same time. */
    private void graft(TourGuess guess, RandomGenerator random) {
        int stop = random.nextInt(legs + 1);
        List<DateGraph.Route> near = routes.stream()
                .filter(route -> Math.abs(route.times().get(stop) - guess.time(stop)) < ALIKE * cycles[stop])
                .toList();
        if (near.isEmpty()) {
            return;
        }
        DateGraph.Route route = near.get(favoured(near.size(), random));
        boolean before = stop == legs || (stop > 0 && random.nextBoolean());
        int first = before ? 0 : stop;
        int end = before ? stop : legs;
        guess.meetAt(first, route.times().get(first));
        follow(guess, route, first, end);
        IntStream.range(first, end).forEach(k -> moveBurn(guess, k, random));
    }

    private static void follow(TourGuess guess, DateGraph.Route route, int first, int end) {
        for (int k = first; k < end; k++) {
            guess.meetAt(k + 1, route.times().get(k + 1));
            guess.leaveWith(k, route.links().get(k).leaving());
        }
    }

    /** Returns a rank below a count, with each tenfold range of ranks as likely as the next. */
    private static int favoured(int count, RandomGenerator random) {
        return (int) Math.pow(count + 1, random.nextDouble()) - 1;
    }

    /** Aims a leg along the Lambert arc that leaves most nearly as it did, give or take. */
    private void relink(TourGuess guess, int leg, RandomGenerator random) {
        double[] from = sequence.tracks().get(leg).at(guess.time(leg));
        double[] to = sequence.tracks().get(leg + 1).at(guess.time(leg + 1));
        Vector3D old = guess.leaving(leg);
        Vector3D wish = new Vector3D(random.nextDouble(), old);
        Link.arcs(sequence, from, to, guess.duration(leg)).stream()
                .map(Link::leaving)
                // The body's own orbit is one of the arcs that return to it.
                .filter(leaving -> !sequence.returns(leg) || leaving.getNorm() > old.getNorm() / 4)
                .min(Comparator.comparingDouble(wish::distance))
                .ifPresent(leaving -> guess.leaveWith(leg, leaving));
        moveBurn(guess, leg, random);
    }

    private static Window instant(TourGuess guess, int stop) {
        return new Window(guess.time(stop), guess.time(stop));
    }
}
