package dev.burnplan.astro;

import org.hipparchus.analysis.differentiation.Gradient;

/** What an engine can give in a state of flight. Each value has the derivatives of a {@link PathFunction}. */
public interface Propulsion {

    /** Returns the greatest thrust, in newtons. */
    Gradient maxThrust(FlightState state);

    Gradient exhaustSpeed(FlightState state);

    /** Returns the same engine with a share of its thrust. */
    default Propulsion throttled(double share) {
        Propulsion full = this;
        return new Propulsion() {
            @Override
            public Gradient maxThrust(FlightState state) {
                return full.maxThrust(state).multiply(share);
            }

            @Override
            public Gradient exhaustSpeed(FlightState state) {
                return full.exhaustSpeed(state);
            }
        };
    }

    /** An engine that gives the same in every state. */
    record Constant(double thrust, double exhaustSpeed) implements Propulsion {

        @Override
        public Gradient maxThrust(FlightState state) {
            return Gradient.constant(PathFunction.ARGUMENTS, thrust);
        }

        @Override
        public Gradient exhaustSpeed(FlightState state) {
            return Gradient.constant(PathFunction.ARGUMENTS, exhaustSpeed);
        }

        @Override
        public Propulsion throttled(double share) {
            return new Constant(share * thrust, exhaustSpeed);
        }
    }
}
