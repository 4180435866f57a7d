package dev.burnplan.design.tour;

import dev.burnplan.mission.Window;
import dev.burnplan.optim.search.Jet;
import dev.burnplan.optim.search.Landscape;
import dev.burnplan.optim.search.NormSum;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A course as a global search sees it: it starts from the routes of the date graph, and hops as an analyst would. */
final class TourLandscape implements Landscape {

    /** Tours are alike if each stop is met within this share of its body's period, or of the leg if that is less. */
    private static final double ALIKE = 0.1;

    private final Course course;
    private final Layout layout;
    private final Function<Voyage, NormSum> score;
    private final List<DateGraph.Route> routes;
    private final int legs;

    /** For each stop, the time over which its geometry changes altogether. */
    private final double[] cycles;

    TourLandscape(Course course, Function<Voyage, NormSum> score, List<DateGraph.Route> routes) {
        this.course = course;
        this.score = score;
        this.routes = routes;
        layout = new Layout(course);
        legs = course.legs().size();
        cycles = IntStream.rangeClosed(0, legs)
                .mapToDouble(stop -> Math.min(
                        course.period(stop),
                        2 * course.legs().get(Math.max(0, stop - 1)).duration().high()))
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
        return score.apply(Voyage.at(course, layout, x));
    }

    /** The graph's costs are rough, so later starts range ever more widely down its list, and some ignore it. */
    @Override
    public double[] start(int index, RandomGenerator random) {
        Sketch sketch = new Sketch(legs);
        if (routes.isEmpty() || index % 8 == 7) {
            sketch.meetAt(0, course.reach(0).at(random.nextDouble()));
            for (int k = 0; k < legs; k++) {
                double time = sketch.time(k) + course.legs().get(k).duration().at(random.nextDouble());
                sketch.meetAt(k + 1, course.reach(k + 1).clamp(time));
                sketch.leaveWith(k, Vector3D.PLUS_I);
                relink(sketch, k, random);
            }
        } else {
            int range = Math.min(index + 1, routes.size());
            DateGraph.Route route =
                    routes.get(index % 2 == 0 ? index / 2 % range : (int) Math.pow(range, random.nextDouble()) - 1);
            sketch.meetAt(0, route.times().get(0));
            for (int k = 0; k < legs; k++) {
                sketch.meetAt(k + 1, route.times().get(k + 1));
                sketch.leaveWith(k, route.links().get(k).leaving());
            }
        }
        for (int k = 0; k < legs; k++) {
            moveBurn(sketch, k, random);
        }
        return Voyage.following(course, layout, sketch);
    }

    @Override
    public double[] hop(double[] minimum, RandomGenerator random) {
        Sketch sketch = Sketch.of(Voyage.at(course, layout, Jet.constants(minimum)));
        do {
            int leg = random.nextInt(legs);
            switch (random.nextInt(6)) {
                case 0, 1 -> moveBurn(sketch, leg, random);
                case 2 -> crank(sketch, leg, random);
                case 3 -> moveStop(sketch, random.nextInt(legs + 1), random);
                case 4 -> slide(sketch, random);
                default -> IntStream.range(0, legs).forEach(k -> moveBurn(sketch, k, random));
            }
        } while (random.nextInt(3) == 0);
        return Voyage.following(course, layout, sketch);
    }

    @Override
    public boolean areAlike(double[] one, double[] other) {
        double[] times = layout.times(one);
        double[] others = layout.times(other);
        return IntStream.rangeClosed(0, legs).allMatch(k -> Math.abs(times[k] - others[k]) < ALIKE * cycles[k]);
    }

    /** A burn of no size has no pull on its own time, so only a hop can take it to where it would pay. */
    private void moveBurn(Sketch sketch, int leg, RandomGenerator random) {
        sketch.burnAfter(leg, course.legs().get(leg).burnShare().at(random.nextDouble()));
    }

    /** Turns the way out about the body's velocity, which keeps the period of the orbit. */
    private void crank(Sketch sketch, int leg, RandomGenerator random) {
        Vector3D axis = course.tracks().get(leg).state(sketch.time(leg)).velocity();
        Rotation turn = new Rotation(axis, random.nextDouble(2 * Math.PI), RotationConvention.VECTOR_OPERATOR);
        sketch.leaveWith(leg, turn.applyTo(sketch.leaving(leg)));
        moveBurn(sketch, leg, random);
    }

    /** Meets one stop at another time: near the old one, or anywhere that its two legs allow. */
    private void moveStop(Sketch sketch, int stop, RandomGenerator random) {
        Window room = course.reach(stop);
        if (stop > 0) {
            room = room.intersect(
                    instant(sketch, stop - 1).plus(course.legs().get(stop - 1).duration()));
        }
        if (stop < legs) {
            room = room.intersect(
                    instant(sketch, stop + 1).minus(course.legs().get(stop).duration()));
        }
        double near = sketch.time(stop) + random.nextGaussian() * cycles[stop] / 8;
        sketch.meetAt(stop, room.clamp(random.nextBoolean() ? near : room.at(random.nextDouble())));
        for (int k = Math.max(0, stop - 1); k <= Math.min(stop, legs - 1); k++) {
            relink(sketch, k, random);
        }
    }

    /** Moves a run of stops together: a little, or by a period of the first, which leaves it in the same place. */
    private void slide(Sketch sketch, RandomGenerator random) {
        int first = random.nextInt(legs + 1);
        int last = random.nextInt(first, legs + 1);
        double shift =
                cycles[first] * (random.nextInt(3) > 0 ? random.nextGaussian() / 12 : random.nextBoolean() ? 1 : -1);
        for (int stop = first; stop <= last; stop++) {
            sketch.meetAt(stop, course.reach(stop).clamp(sketch.time(stop) + shift));
        }
        for (int k = Math.max(0, first - 1); k <= Math.min(last, legs - 1); k++) {
            if (!(course.returns(k) && first <= k && k < last)) {
                relink(sketch, k, random);
            }
        }
    }

    /** Aims a leg along the Lambert arc that leaves most nearly as it did, give or take. */
    private void relink(Sketch sketch, int leg, RandomGenerator random) {
        double[] from = course.tracks().get(leg).at(sketch.time(leg));
        double[] to = course.tracks().get(leg + 1).at(sketch.time(leg + 1));
        Vector3D old = sketch.leaving(leg);
        Vector3D wish = new Vector3D(random.nextDouble(), old);
        Link.arcs(course, from, to, sketch.duration(leg)).stream()
                .map(Link::leaving)
                // The body's own orbit is one of the arcs that return to it.
                .filter(leaving -> !course.returns(leg) || leaving.getNorm() > old.getNorm() / 4)
                .min(Comparator.comparingDouble(wish::distance))
                .ifPresent(leaving -> sketch.leaveWith(leg, leaving));
        moveBurn(sketch, leg, random);
    }

    private static Window instant(Sketch sketch, int stop) {
        return new Window(sketch.time(stop), sketch.time(stop));
    }
}
