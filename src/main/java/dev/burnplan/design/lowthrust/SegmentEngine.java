package dev.burnplan.design.lowthrust;

import dev.burnplan.astro.FlightState;
import dev.burnplan.astro.Propulsion;
import dev.burnplan.optim.linear.Vectors;
import java.util.Arrays;
import org.hipparchus.analysis.differentiation.Gradient;

/**
 * The engine of one segment: what the {@link Propulsion} gives at the segment's start, held until its end.
 *
 * @param thrust the greatest, in SI like {@code exhaustSpeed}
 * @param scaled the same in the model's units
 * @param thrustSlopes the derivatives of the thrust's logarithm by the first state and longitude, and likewise
 *     {@code exhaustSlopes}; empty if the engine is constant
 */
@SuppressWarnings("ArrayRecordComponent")
record SegmentEngine(double thrust, double exhaustSpeed, Engine scaled, double[] thrustSlopes, double[] exhaustSlopes) {

    private static final double[] NONE = {};

    static SegmentEngine at(Segment.Point start, LowThrustScenario scenario) {
        if (scenario.propulsion() instanceof Propulsion.Constant constant) {
            return new SegmentEngine(constant.thrust(), constant.exhaustSpeed(), scenario.engine(), NONE, NONE);
        }
        FlightState state = start.flightState(scenario);
        Gradient thrust = scenario.propulsion().maxThrust(state);
        Gradient exhaust = scenario.propulsion().exhaustSpeed(state);
        return new SegmentEngine(
                thrust.getValue(),
                exhaust.getValue(),
                Engine.of(thrust.getValue(), exhaust.getValue(), scenario.mission(), scenario.units()),
                thrust.getValue() > 0 ? start.byModel(scenario, thrust.log().getGradient()) : NONE,
                start.byModel(scenario, exhaust.log().getGradient()));
    }

    /**
     * Adds to a quantity's derivatives by the first state those that come through the engine, and returns that by the
     * first longitude. More thrust acts as a larger control would, and a faster exhaust as a smaller throttle.
     */
    double addTo(double[] costate, ControlHistory controls, int segment, double[] byValues) {
        if (thrustSlopes.length == 0) {
            return 0;
        }
        double[] control = controls.control(segment);
        double[] byControl = controls.with(byValues).control(segment);
        double byExhaust = -control[ControlHistory.THROTTLE] * byControl[ControlHistory.THROTTLE];
        double[] slopes =
                Vectors.plus(Vectors.times(Vectors.dot(control, byControl), thrustSlopes), byExhaust, exhaustSlopes);
        Arrays.setAll(costate, i -> costate[i] + slopes[i]);
        return slopes[Equinoctial.SIZE];
    }
}
