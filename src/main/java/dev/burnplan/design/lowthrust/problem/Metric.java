package dev.burnplan.design.lowthrust.problem;

import dev.burnplan.design.boundary.Origin;
import dev.burnplan.design.lowthrust.ControlHistory;
import dev.burnplan.design.lowthrust.Equinoctial;
import dev.burnplan.design.lowthrust.LowThrustFlight;
import dev.burnplan.design.lowthrust.LowThrustScenario;
import dev.burnplan.design.lowthrust.Mesh;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.Variable;
import java.util.Arrays;
import java.util.List;

/**
 * How far the values of a control history may move, and how a move is measured: as the root mean square, over the time of the
 * flight, of the change in the controls.
 */
public final class Metric {

    /** A move of an end by this share of the angle over which the mesh follows it counts as one. */
    private static final double STRETCH = 0.5;

    /** The launch weighs its share of the speed that the engine could give, within this factor of one. */
    private static final double LEAST_LAUNCH = 0.05;

    private final double[] weights;
    private final Window[] bounds = new Window[ControlHistory.SCALARS];
    private final boolean launches;

    public Metric(LowThrustFlight flight) {
        LowThrustScenario scenario = flight.scenario();
        ControlHistory controls = flight.controls();
        Mesh mesh = controls.mesh();
        weights = new double[controls.values().length];
        double angle = STRETCH * mesh.reach();
        double rate = Math.sqrt(flight.node(0).y()[Equinoctial.P])
                / Math.pow(flight.node(0).radius(), 2);
        Arrays.fill(weights, 0, ControlHistory.SCALARS, 1 / (angle * angle));
        weights[ControlHistory.DEPARTURE] = Math.pow(Math.max(rate / angle, 1 / flight.duration()), 2);
        // Far out on an open orbit, a little longitude is a long time.
        double pace = flight.segment(controls.segments() - 1).lastRates()[Equinoctial.TIME];
        weights[ControlHistory.END] = Math.pow(Math.max(1 / angle, pace / flight.duration() / STRETCH), 2);
        double capacity = scenario.engine().thrust() * flight.duration();
        weights[ControlHistory.FREEDOMS] = 1 / Math.min(1, capacity * capacity);
        launches = scenario.mission().launchSpeed() > 0;
        double launch = scenario.mission().launchSpeed() / scenario.units().speed() / capacity;
        for (int k = ControlHistory.LAUNCH; k < controls.segments(); k++) {
            Arrays.fill(
                    weights,
                    ControlHistory.at(k),
                    ControlHistory.at(k + 1),
                    k == ControlHistory.LAUNCH
                            ? Math.max(LEAST_LAUNCH, Math.min(1 / LEAST_LAUNCH, launch))
                            : flight.duration(k) / flight.duration());
        }

        Arrays.setAll(bounds, j -> new Window(controls.values()[j], controls.values()[j]));
        bounds[ControlHistory.DEPARTURE] = scenario.departures();
        if (scenario.origin() instanceof Origin.Free) {
            bounds[ControlHistory.ANOMALY] = Window.OPEN;
        }
        bounds[ControlHistory.END] = Window.before(Math.max(mesh.last(), mesh.first() + scenario.longestSweep()));
        List<Variable> own = scenario.ends()
                .destination()
                .freedoms(scenario.units()
                        .state(flight.end().y(), controls.gauge())
                        .toArray());
        for (int j = 0; j < own.size(); j++) {
            bounds[ControlHistory.FREEDOMS + j] =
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
        return launches ? ControlHistory.LAUNCH : 0;
    }

    /** Returns the length of a move. The length of a control follows from its vector, and is not counted again. */
    public double length(double[] move) {
        double sum = 0;
        for (int j = 0; j < move.length; j++) {
            boolean isThrottle = j >= ControlHistory.SCALARS
                    && (j - ControlHistory.SCALARS) % ControlHistory.CONTROL == ControlHistory.THROTTLE;
            sum += isThrottle ? 0 : weights[j] * move[j] * move[j];
        }
        return Math.sqrt(sum);
    }

    /** Returns the most that a move of length one changes a function. */
    public double steepness(double[] gradient) {
        double sum = 0;
        for (int j = 0; j < gradient.length; j++) {
            sum += j < ControlHistory.SCALARS && bounds[j].width() == 0 ? 0 : gradient[j] * gradient[j] / weights[j];
        }
        return Math.sqrt(sum);
    }
}
