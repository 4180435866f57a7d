package dev.burnplan.optim.descent;

import dev.burnplan.optim.linear.Vectors;
import java.util.function.ToDoubleFunction;

/** Where the gradient of a penalty function comes from (Johnson 1976, eqs. 28 to 32). */
public enum Gradient {
    /** The problem's own derivatives. */
    EXACT,
    /** Forward differences, and central ones near the minimum. */
    FORWARD,
    /** Central differences. */
    CENTRAL;

    /**
     * The relative step of a difference; the paper's is illegible. It leaves a central difference about nine digits,
     * and a forward one about five.
     */
    private static final double STEP = 1e-6;

    /**
     * Returns the difference quotients of a function that has the given value at z. Beside a place where the function
     * is undefined, they are taken from the other side.
     */
    double[] differences(ToDoubleFunction<double[]> function, double[] z, double value) {
        double[] quotients = new double[z.length];
        for (int j = 0; j < z.length; j++) {
            double[] axis = new double[z.length];
            axis[j] = STEP * Math.max(1, Math.abs(z[j]));
            double ahead = (function.applyAsDouble(Vectors.plus(z, 1, axis)) - value) / axis[j];
            double behind = this == CENTRAL || Double.isNaN(ahead)
                    ? (value - function.applyAsDouble(Vectors.minus(z, axis))) / axis[j]
                    : Double.NaN;
            quotients[j] = Double.isNaN(behind) ? ahead : Double.isNaN(ahead) ? behind : (ahead + behind) / 2;
        }
        return quotients;
    }
}
