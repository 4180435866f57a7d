package dev.burnplan.optim.sqp;

import dev.burnplan.optim.core.Vectors;
import java.util.Arrays;

/**
 * An estimate of the Hessian of one function, on the variables in which its gradient has been seen to change. It need
 * not be definite, and for a quadratic it is exact after as many steps as the function has such variables.
 */
final class ElementHessian {

    /** A secant residual below this fraction of the gradient is rounding. */
    private static final double ROUNDING = 1e-14;

    /**
     * The squared cosine of step and residual below which the rank-one update would magnify the residual a hundredfold.
     */
    private static final double OBLIQUE = 1e-4;

    private int[] support = new int[0];
    private double[][] hessian = new double[0][];

    /** Returns the number of entries that are stored. */
    int entries() {
        return support.length * support.length;
    }

    /**
     * Takes in the change of the gradient over a step, by the symmetric rank-one update (Nocedal and Wright 2006,
     * equation 6.24). Where that is about to divide by zero it passes into Powell's symmetric Broyden update.
     */
    void update(double[] step, double[] before, double[] after, Scales scales) {
        widen(before, after);
        double[] s = gather(step);
        double[] residual = new double[s.length];
        double[] dual = new double[s.length];
        double residualSquared = 0;
        double terms = 0;
        for (int k = 0; k < s.length; k++) {
            int j = support[k];
            double size = scales.size(j);
            residual[k] = after[j] - before[j] - Vectors.dot(hessian[k], s);
            dual[k] = s[k] / (size * size);
            residualSquared += residual[k] * size * residual[k] * size;
            terms += Math.abs(after[j] * size);
        }
        double stepSquared = Vectors.dot(s, dual);
        if (!(stepSquared > 0 && Math.sqrt(residualSquared) > ROUNDING * terms)) {
            return;
        }
        double along = Vectors.dot(residual, s);
        double theta = Math.min(1, along * along / (OBLIQUE * residualSquared * stepSquared));
        if (theta > 0) {
            Vectors.addOuter(hessian, theta / along, residual, residual);
        }
        if (theta < 1) {
            Vectors.addTo(residual, -0.5 * along / stepSquared, dual);
            Vectors.addOuter(hessian, (1 - theta) / stepSquared, residual, dual);
            Vectors.addOuter(hessian, (1 - theta) / stepSquared, dual, residual);
        }
    }

    private void widen(double[] before, double[] after) {
        if (support.length == before.length) {
            return;
        }
        boolean[] known = new boolean[before.length];
        for (int j : support) {
            known[j] = true;
        }
        int[] wider = Arrays.copyOf(support, before.length);
        int count = support.length;
        for (int j = 0; j < before.length; j++) {
            if (!known[j] && before[j] != after[j]) {
                wider[count++] = j;
            }
        }
        if (count > support.length) {
            hessian = Arrays.copyOf(hessian, count);
            for (int k = 0; k < count; k++) {
                hessian[k] = k < support.length ? Arrays.copyOf(hessian[k], count) : new double[count];
            }
            support = Arrays.copyOf(wider, count);
        }
    }

    private double[] gather(double[] vector) {
        double[] part = new double[support.length];
        for (int k = 0; k < part.length; k++) {
            part[k] = vector[support[k]];
        }
        return part;
    }

    /** Returns d&middot;H d. */
    double along(double[] d) {
        double[] part = gather(d);
        return Vectors.dot(part, Vectors.times(hessian, part));
    }

    /** Adds a multiple of the estimate to a matrix over all the variables. */
    void addTo(double[][] matrix, double weight) {
        for (int k = 0; k < support.length && weight != 0; k++) {
            double[] row = matrix[support[k]];
            for (int l = 0; l < support.length; l++) {
                row[support[l]] += weight * hessian[k][l];
            }
        }
    }
}
