package dev.burnplan.design.lowthrust.problem;

import dev.burnplan.design.boundary.Origin;
import dev.burnplan.design.lowthrust.Course;
import dev.burnplan.design.lowthrust.Equinoctial;
import dev.burnplan.design.lowthrust.Flight;
import dev.burnplan.design.lowthrust.Mesh;
import dev.burnplan.design.lowthrust.Voyage;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.Variable;
import java.util.Arrays;
import java.util.List;

/**
 * How far the values of a course may move, and how a move is measured: as the root mean square, over the time of the
 * flight, of the change in the controls.
 */
public final class Metric {

    /** A move of an end by this share of the angle over which the mesh follows it counts as one. */
    private static final double STRETCH = 0.5;

    /** The launch weighs its share of the speed that the engine could give, within this factor of one. */
    private static final double LEAST_LAUNCH = 0.05;

    private final double[] weights;
    private final Window[] bounds = new Window[Course.SCALARS];
    private final boolean launches;

    public Metric(Flight flight) {
        Voyage voyage = flight.voyage();
        Course course = flight.course();
        Mesh mesh = course.mesh();
        weights = new double[course.values().length];
        double angle = STRETCH * mesh.reach();
        double rate = Math.sqrt(flight.node(0).y()[Equinoctial.P])
                / Math.pow(flight.node(0).radius(), 2);
        Arrays.fill(weights, 0, Course.SCALARS, 1 / (angle * angle));
        weights[Course.DEPARTURE] = Math.pow(Math.max(rate / angle, 1 / flight.duration()), 2);
        // Far out on an open orbit, a little longitude is a long time.
        double pace = flight.segment(course.segments() - 1).lastRates()[Equinoctial.TIME];
        weights[Course.END] = Math.pow(Math.max(1 / angle, pace / flight.duration() / STRETCH), 2);
        double capacity = voyage.engine().thrust() * flight.duration();
        weights[Course.FREEDOMS] = 1 / Math.min(1, capacity * capacity);
        launches = voyage.mission().launchSpeed() > 0;
        double launch = voyage.mission().launchSpeed() / voyage.units().speed() / capacity;
        for (int k = Course.LAUNCH; k < course.segments(); k++) {
            Arrays.fill(
                    weights,
                    Course.at(k),
                    Course.at(k + 1),
                    k == Course.LAUNCH
                            ? Math.max(LEAST_LAUNCH, Math.min(1 / LEAST_LAUNCH, launch))
                            : flight.duration(k) / flight.duration());
        }

        Arrays.setAll(bounds, j -> new Window(course.values()[j], course.values()[j]));
        bounds[Course.DEPARTURE] = voyage.departures();
        if (voyage.origin() instanceof Origin.Free) {
            bounds[Course.ANOMALY] = Window.OPEN;
        }
        bounds[Course.END] = Window.before(Math.max(mesh.last(), mesh.first() + voyage.longestSweep()));
        List<Variable> own = voyage.ends()
                .destination()
                .freedoms(voyage.units().state(flight.end().y(), course.gauge()).toArray());
        for (int j = 0; j < own.size(); j++) {
            bounds[Course.FREEDOMS + j] =
                    new Window(own.get(j).lower(), own.get(j).upper());
        }
    }

    /** Returns the weight of the square of a value's change. */
    public double weight(int index) {
        return weights[index];
    }

    /** Returns the bounds of one of the scalars. */
    public Window bounds(int scalar) {
        return bounds[scalar];
    }

    /** Returns the first segment whose control may change: the launch, if there is one. */
    public int firstSegment() {
        return launches ? Course.LAUNCH : 0;
    }

    /** Returns the length of a move. The length of a control follows from its vector, and is not counted again. */
    public double length(double[] move) {
        double sum = 0;
        for (int j = 0; j < move.length; j++) {
            boolean isThrottle = j >= Course.SCALARS && (j - Course.SCALARS) % Course.CONTROL == Course.THROTTLE;
            sum += isThrottle ? 0 : weights[j] * move[j] * move[j];
        }
        return Math.sqrt(sum);
    }

    /** Returns the most that a move of length one changes a function. */
    public double steepness(double[] gradient) {
        double sum = 0;
        for (int j = 0; j < gradient.length; j++) {
            sum += j < Course.SCALARS && bounds[j].width() == 0 ? 0 : gradient[j] * gradient[j] / weights[j];
        }
        return Math.sqrt(sum);
    }
}
