package dev.burnplan.design.motion;

import java.util.Arrays;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.OrdinaryDifferentialEquation;

/**
 * Position and velocity, followed by the columns of an {@link Arc#transition} (Montenbruck and Gill 2000, eq. 7.45).
 * The column of the mass leaves out drag and radiation pressure, which are nothing beside a thrust.
 */
record VariationalEquations(EquationsOfMotion equations) implements OrdinaryDifferentialEquation {

    /** The longest step, over the radius and times the speed. It leaves about 1e-10 of error in each step. */
    private static final double MAX_ANGLE = 0.3;

    @Override
    public int getDimension() {
        return 6 * (1 + columns());
    }

    /** Returns the columns at the start of an arc, behind room for the state. */
    double[] identity() {
        double[] y = new double[getDimension()];
        for (int i = 0; i < 6; i++) {
            y[6 * (1 + i) + i] = 1;
        }
        return y;
    }

    /** Carries the columns from a state over one step of its integration, which resolves the perturbations. */
    double[] advance(double[] columns, double from, double[] state, double to) {
        double[] y = columns.clone();
        System.arraycopy(state, 0, y, 0, 6);
        for (double time = from; time != to; ) {
            double radius = Math.sqrt(y[0] * y[0] + y[1] * y[1] + y[2] * y[2]);
            double speed = Math.sqrt(Math.max(y[3] * y[3] + y[4] * y[4] + y[5] * y[5], equations.mu() / radius));
            double parts = Math.ceil(Math.abs(to - time) * speed / (radius * MAX_ANGLE));
            double next = parts > 1 ? time + (to - time) / parts : to;
            y = RungeKutta.step(this, time, y, next);
            time = next;
        }
        return y;
    }

    double[][] toMatrix(double[] y) {
        double[][] matrix = new double[6][columns()];
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j < columns(); j++) {
                matrix[i][j] = y[6 * (1 + j) + i];
            }
        }
        return matrix;
    }

    @Override
    public double[] computeDerivatives(double elapsed, double[] y) {
        double[][] partials = {new double[6], new double[6], new double[6]};
        double[] rates = Arrays.copyOf(equations.rates(elapsed, y, partials), y.length);
        for (int i = 0; i < 3; i++) {
            double[] row = partials[i];
            for (int column = 6; column < y.length; column += 6) {
                double sum = 0;
                for (int j = 0; j < 6; j++) {
                    sum += row[j] * y[column + j];
                }
                rates[column + i] = y[column + 3 + i];
                rates[column + 3 + i] = sum;
            }
        }
        Vector3D thrust = equations.thrust();
        if (thrust != null) {
            double mass = equations.mass(elapsed);
            double[] parts = thrust.toArray();
            for (int i = 0; i < 3; i++) {
                rates[6 * (1 + Arc.THRUST + i) + 3 + i] += 1 / mass;
                rates[6 * (1 + Arc.MASS) + 3 + i] -= parts[i] / (mass * mass);
            }
        }
        return rates;
    }

    private int columns() {
        return equations.thrust() == null ? 6 : Arc.MASS + 1;
    }
}
