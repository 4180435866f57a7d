package dev.burnplan.design.core;

import dev.burnplan.astro.FlightState;
import dev.burnplan.astro.PathFunction;
import dev.burnplan.optim.Quantity;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.hipparchus.analysis.differentiation.Gradient;

/** The spacecraft at an end of a phase, or of a part of one. Its quantities are in SI. */
public interface Boundary {

    FlightState flightState();

    Quantity time();

    Quantity mass();

    /** Returns a function of the position and the velocity, given its value and its six derivatives by them. */
    Quantity ofState(double value, double[] byState);

    /** Returns the value of a function here. */
    default Quantity of(PathFunction function) {
        Gradient at = function.at(flightState());
        double byTime = at.getPartialDerivative(PathFunction.TIME);
        double byMass = at.getPartialDerivative(PathFunction.MASS);
        Quantity sum = ofState(at.getValue(), Arrays.copyOf(at.getGradient(), PathFunction.TIME));
        sum = byTime == 0 ? sum : time().map(at.getValue(), byTime, sum, 1);
        return byMass == 0 ? sum : mass().map(at.getValue(), byMass, sum, 1);
    }

    /** Returns this boundary with its quantities in other variables. */
    default Boundary in(UnaryOperator<Quantity> variables) {
        Boundary own = this;
        return new Boundary() {
            @Override
            public FlightState flightState() {
                return own.flightState();
            }

            @Override
            public Quantity time() {
                return variables.apply(own.time());
            }

            @Override
            public Quantity mass() {
                return variables.apply(own.mass());
            }

            @Override
            public Quantity ofState(double value, double[] byState) {
                return variables.apply(own.ofState(value, byState));
            }
        };
    }
}
