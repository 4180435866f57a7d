package dev.burnplan.design.lowthrust;

import static dev.burnplan.design.lowthrust.Equinoctial.MASS;
import static dev.burnplan.design.lowthrust.Equinoctial.SIZE;
import static dev.burnplan.design.lowthrust.Equinoctial.TIME;

import dev.burnplan.astro.FlightState;
import dev.burnplan.astro.PathFunction;
import dev.burnplan.astro.Propulsion;
import dev.burnplan.astro.State;
import dev.burnplan.design.core.Boundary;
import dev.burnplan.design.core.OrbitalPath;
import dev.burnplan.optim.Quantity;
import dev.burnplan.plan.Limit.Side;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A low-thrust flight as its limits see it. Each segment is an arc.
 *
 * @param variables turns a quantity by the values of the {@link ControlHistory} into one by a problem's variables
 */
public record LowThrustPath(LowThrustFlight flight, UnaryOperator<Quantity> variables) implements OrbitalPath {

    /** The launcher's jump in velocity comes after the start. */
    @Override
    public Boundary start() {
        return new Start(new Point(flight, flight.node(0))).in(variables);
    }

    @Override
    public Boundary end() {
        return at(flight.end());
    }

    @Override
    public Quantity duration() {
        return variables.apply(flight.part(flight.end(), TIME)
                .scaled(1, -flight.node(0).y()[TIME])
                .by(ControlHistory.DEPARTURE, -1)
                .scaled(flight.scenario().units().time(), 0));
    }

    /** The rocket equation holds over each stretch of one exhaust speed. */
    @Override
    public Quantity deltaV() {
        Propulsion propulsion = flight.scenario().propulsion();
        if (propulsion instanceof Propulsion.Constant constant) {
            return variables.apply(logMassRatio(0, arcs(), constant.exhaustSpeed()));
        }
        Quantity sum = Quantity.constant(0);
        for (int k = 0; k < arcs(); k++) {
            Quantity exhaust = at(flight.node(k)).of(propulsion::exhaustSpeed);
            Quantity ratio = variables.apply(logMassRatio(k, k + 1, 1));
            Quantity gain = exhaust.map(exhaust.value() * ratio.value(), ratio.value(), ratio, exhaust.value());
            sum = sum.map(sum.value() + gain.value(), 1, gain, 1);
        }
        return sum;
    }

    @Override
    public int arcs() {
        return flight.controls().segments();
    }

    /** A point inside a segment takes an integration of its own. */
    @Override
    public Boundary at(int arc, double share) {
        if (share == 0 || share == 1) {
            return at(flight.node(arc + (int) share));
        }
        Segment.Point first = flight.node(arc);
        double longitude = first.longitude() + share * (flight.node(arc + 1).longitude() - first.longitude());
        Segment part = new Segment(
                first, longitude, flight.scenario(), flight.controls().control(arc), LowThrustFlight.FINE);
        return at(new Segment.Point(arc, longitude, part.end().y(), false));
    }

    @Override
    public Quantity radius(int arc, Side side, double datum) {
        return variables.apply(flight.radius(flight.segment(arc).lowest(side == Side.MIN ? 1 : -1))
                .scaled(flight.scenario().units().length(), -datum));
    }

    private Boundary at(Segment.Point point) {
        return new Point(flight, point).in(variables);
    }

    /** Returns a multiple of the logarithm of the ratio of the masses at two nodes. */
    private Quantity logMassRatio(int from, int to, double factor) {
        Reading before = flight.part(flight.node(from), MASS);
        Reading after = flight.part(flight.node(to), MASS);
        return after.map(
                -factor * Math.log(after.value() / before.value()),
                -factor / after.value(),
                before,
                factor / before.value());
    }

    private record Point(LowThrustFlight flight, Segment.Point point) implements Boundary {

        @Override
        public FlightState flightState() {
            return point.flightState(flight.scenario());
        }

        @Override
        public Quantity time() {
            return flight.part(point, TIME).scaled(flight.scenario().units().time(), 0);
        }

        @Override
        public Quantity mass() {
            return flight.part(point, MASS)
                    .scaled(flight.scenario().mission().spacecraft().mass(), 0);
        }

        @Override
        public Reading ofState(double value, double[] byState) {
            double[] slopes = point.byModel(flight.scenario(), Arrays.copyOf(byState, PathFunction.ARGUMENTS));
            return flight.reading(value, point, Arrays.copyOf(slopes, SIZE), slopes[SIZE]);
        }
    }

    /** The first point, less the launcher's jump. */
    private record Start(Point launched) implements Boundary {

        @Override
        public FlightState flightState() {
            FlightState after = launched.flightState();
            Vector3D jump = launched.flight()
                    .scenario()
                    .launch(launched.flight().controls().values());
            return new FlightState(after.time(), after.center(), after.state().kicked(jump.negate()), after.mass());
        }

        @Override
        public Quantity time() {
            return launched.time();
        }

        @Override
        public Quantity mass() {
            return launched.mass();
        }

        @Override
        public Quantity ofState(double value, double[] byState) {
            LowThrustScenario scenario = launched.flight().scenario();
            Vector3D byLaunch = scenario.units()
                    .axes()
                    .applyTo(State.of(byState).velocity())
                    .scalarMultiply(-scenario.mission().launchSpeed());
            return launched.ofState(value, byState).byLaunch(byLaunch);
        }
    }
}
