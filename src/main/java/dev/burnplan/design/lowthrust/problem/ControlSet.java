package dev.burnplan.design.lowthrust.problem;

import dev.burnplan.design.boundary.Origin;
import dev.burnplan.design.lowthrust.ControlHistory;
import dev.burnplan.design.lowthrust.Equinoctial;
import dev.burnplan.design.lowthrust.LowThrustFlight;
import dev.burnplan.design.lowthrust.LowThrustScenario;
import dev.burnplan.design.lowthrust.Mesh;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.Variable;
import dev.burnplan.optim.lagrangian.Block;
import dev.burnplan.optim.lagrangian.SimpleSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * How far the values of a control history may move, and how a move is measured: as the root mean square, over the time of the
 * flight, of the change in the controls.
 */
public final class ControlSet {

    /** A move of an end by this share of the angle over which the mesh follows it counts as one. */
    private static final double STRETCH = 0.5;

    /** The launch weighs its share of the speed that the engine could give, within this factor of one. */
    private static final double LEAST_LAUNCH = 0.05;

    private ControlSet() {}

    /** Returns an interval for each scalar, and a cone for the launch, if there is one, and for each segment. */
    public static SimpleSet of(LowThrustFlight flight) {
        LowThrustScenario scenario = flight.scenario();
        double capacity = scenario.engine().thrust() * flight.duration();
        double[] weights = weights(flight, capacity);
        Window[] bounds = bounds(flight);
        List<Block> blocks = new ArrayList<>();
        for (int j = 0; j < ControlHistory.SCALARS; j++) {
            blocks.add(new Block.Interval(bounds[j].low(), bounds[j].high(), weights[j]));
        }
        double launch = scenario.mission().launchSpeed() / scenario.units().speed() / capacity;
        if (launch > 0) {
            blocks.add(control(Math.max(LEAST_LAUNCH, Math.min(1 / LEAST_LAUNCH, launch))));
        } else {
            blocks.addAll(Collections.nCopies(ControlHistory.CONTROL, new Block.Interval(0, 0, 1)));
        }
        for (int k = 0; k < flight.controls().segments(); k++) {
            blocks.add(control(flight.duration(k) / flight.duration()));
        }
        return new SimpleSet(blocks);
    }

    private static Block control(double weight) {
        return new Block.Cone(ControlHistory.CONTROL - 1, weight);
    }

    private static double[] weights(LowThrustFlight flight, double capacity) {
        ControlHistory controls = flight.controls();
        double[] weights = new double[ControlHistory.SCALARS];
        double angle = STRETCH * controls.mesh().reach();
        double rate = Math.sqrt(flight.node(0).y()[Equinoctial.P])
                / Math.pow(flight.node(0).radius(), 2);
        Arrays.fill(weights, 1 / (angle * angle));
        weights[ControlHistory.DEPARTURE] = Math.pow(Math.max(rate / angle, 1 / flight.duration()), 2);
        // Far out on an open orbit, a little longitude is a long time.
        double pace = flight.segment(controls.segments() - 1).lastRates()[Equinoctial.TIME];
        weights[ControlHistory.END] = Math.pow(Math.max(1 / angle, pace / flight.duration() / STRETCH), 2);
        weights[ControlHistory.FREEDOMS] = 1 / Math.min(1, capacity * capacity);
        return weights;
    }

    private static Window[] bounds(LowThrustFlight flight) {
        LowThrustScenario scenario = flight.scenario();
        ControlHistory controls = flight.controls();
        Mesh mesh = controls.mesh();
        Window[] bounds = new Window[ControlHistory.SCALARS];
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
        return bounds;
    }
}
