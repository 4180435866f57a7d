package dev.burnplan.design.motion;

import dev.burnplan.optim.linear.Vectors;
import java.util.Arrays;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/**
 * Single steps of Dormand and Prince's formula of order 8. Hipparchus's own loop would spend a quarter more evaluations
 * on a dense output at every step.
 */
final class RungeKutta extends DormandPrince853Integrator {

    /** The rest of the table serves only the dense output. */
    private static final int STAGES = 12;

    private static final RungeKutta TABLE = new RungeKutta(new double[0]);
    private static final double[][] A = TABLE.getA();
    private static final double[] B = Arrays.copyOf(TABLE.getB(), STAGES);
    private static final double[] C = TABLE.getC();

    /**
     * The end of a step.
     *
     * @param error as a share of the tolerance
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Trial(double[] end, double error) {}

    /** The tolerances are absolute. */
    RungeKutta(double[] tolerances) {
        super(0, Double.POSITIVE_INFINITY, tolerances, new double[tolerances.length]);
        // This is how the estimate of the error learns the dimension.
        sanityChecks(new ODEState(0, tolerances), 1);
    }

    /** Returns the end of a step that is known to be short enough. */
    static double[] step(OrdinaryDifferentialEquation equations, double from, double[] y, double to) {
        return combine(y, to - from, B, stages(equations, from, y, to - from));
    }

    Trial attempt(OrdinaryDifferentialEquation equations, double from, double[] y, double to) {
        double[][] rates = stages(equations, from, y, to - from);
        double[] end = combine(y, to - from, B, rates);
        return new Trial(end, estimateError(rates, y, end, to - from));
    }

    /** Returns the factor on the size of a step that had some error (Hairer, Norsett and Wanner 1993, eq. II.4.13). */
    double growth(double error) {
        return Math.min(getMaxGrowth(), Math.max(getMinReduction(), getSafety() * Math.pow(error, -1.0 / getOrder())));
    }

    private static double[][] stages(OrdinaryDifferentialEquation equations, double from, double[] y, double step) {
        double[][] rates = new double[STAGES][];
        rates[0] = equations.computeDerivatives(from, y);
        for (int k = 1; k < STAGES; k++) {
            rates[k] = equations.computeDerivatives(from + step * C[k - 1], combine(y, step, A[k - 1], rates));
        }
        return rates;
    }

    private static double[] combine(double[] y, double step, double[] weights, double[][] rates) {
        double[] sum = new double[y.length];
        for (int k = 0; k < weights.length; k++) {
            if (weights[k] != 0) {
                Vectors.addTo(sum, step * weights[k], rates[k]);
            }
        }
        Vectors.addTo(sum, 1, y);
        return sum;
    }
}
