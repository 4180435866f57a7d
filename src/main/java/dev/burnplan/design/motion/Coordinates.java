package dev.burnplan.design.motion;

import java.util.Arrays;
import org.hipparchus.ode.OrdinaryDifferentialEquation;

/** The equations of motion in six coordinates. */
sealed interface Coordinates extends OrdinaryDifferentialEquation permits Coordinates.Cowell, EquinoctialEquations {

    EquationsOfMotion equations();

    /** Returns the coordinates of a position and velocity. */
    double[] fromState(double[] state);

    /** Returns position and velocity. */
    double[] toState(double[] coordinates);

    /** Returns the size against which each coordinate's error is measured, on a path from a state. */
    double[] scales(double[] state);

    @Override
    default int getDimension() {
        return 6;
    }

    /** Position and velocity themselves. */
    record Cowell(EquationsOfMotion equations) implements Coordinates {

        @Override
        public double[] fromState(double[] state) {
            return Arrays.copyOf(state, 6);
        }

        @Override
        public double[] toState(double[] coordinates) {
            return coordinates;
        }

        @Override
        public double[] scales(double[] s) {
            double radius = Math.sqrt(s[0] * s[0] + s[1] * s[1] + s[2] * s[2]);
            double speed = Math.sqrt(equations.mu() / radius);
            return new double[] {radius, radius, radius, speed, speed, speed};
        }

        @Override
        public double[] computeDerivatives(double elapsed, double[] state) {
            return equations.rates(elapsed, state, null);
        }
    }
}
