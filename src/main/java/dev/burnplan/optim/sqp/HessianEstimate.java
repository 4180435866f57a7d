package dev.burnplan.optim.sqp;

import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Two quasi-Newton estimates of the Hessian of the Lagrangian, of which the better predictor is used. One is a dense
 * {@link Bfgs} matrix, which is always positive definite. The other is partitioned, with an {@link ElementHessian} for
 * each function (Griewank and Toint 1982): it follows the multipliers at once, and converges in a few steps on a sparse
 * problem.
 */
final class HessianEstimate {

    /** The elements are given up when they hold more numbers than this, 80 MB. */
    private static final long MAX_ENTRIES = 10_000_000;

    /** The forgetting factor in the comparison of the two estimates' prediction errors. */
    private static final double FORGETTING = 0.5;

    /** The values of the functions may correct the curvature along a step by at most this factor. */
    private static final double MAX_CORRECTION = 3;

    /** Below this fraction of the objective, a curvature taken from the functions' values is mostly rounding. */
    private static final double RESOLVED = 1e-10;

    private final Scales scales;
    private final Bfgs bfgs;

    /** One for each constraint, then the objective's; none before the first step or when they are too large. */
    private ElementHessian[] elements = new ElementHessian[0];

    private boolean isInitial = true;

    /** Positive while the elements have predicted the latest steps worse than BFGS. */
    private double errorBalance;

    /** Begins with the diagonal matrix that puts the unconstrained minimum at a given scaled distance. */
    HessianEstimate(Scales scales, double distance) {
        this.scales = scales;
        bfgs = new Bfgs(scales.scaledIdentity(scales.slope() / distance));
    }

    /** Returns the convex estimate, which the caller must not change. */
    double[][] convex() {
        return bfgs.matrix();
    }

    /** Returns the sum of the elements, unless it is the worse estimate. */
    double @Nullable [][] partitioned(double[] multipliers) {
        if (elements.length == 0 || errorBalance > 0) {
            return null;
        }
        double[][] sum = scales.scaledIdentity(0);
        for (int i = 0; i < elements.length; i++) {
            elements[i].addTo(sum, i < multipliers.length ? multipliers[i] : 1);
        }
        return sum;
    }

    /** Returns d&middot;H d / 2 for one constraint: its predicted linearization error after a step. */
    double secondOrderTerm(int constraint, double[] step) {
        return elements.length == 0 ? 0 : 0.5 * elements[constraint].along(step);
    }

    void update(Point from, Point to, double[] multipliers) {
        double[] step = Vectors.minus(to.x(), from.x());
        double[] before = from.lagrangianGradient(multipliers);
        double[] change = Vectors.minus(to.lagrangianGradient(multipliers), before);
        double mean = Vectors.dot(step, change);
        if (isInitial) {
            isInitial = false;
            elements = new ElementHessian[multipliers.length + 1];
            for (int i = 0; i < elements.length; i++) {
                elements[i] = new ElementHessian();
            }
        } else if (elements.length > 0) {
            compare(step, multipliers, mean);
        }
        updateElements(from, to, step);
        if (mean > RESOLVED * (Math.abs(from.objective()) + scales.slope())) {
            // The cubic through both values and slopes gives the curvature at the step's end (Zhang, Deng and Chen
            // 1999).
            double rise = to.objective()
                    - from.objective()
                    + Vectors.dot(multipliers, Vectors.minus(to.constraints(), from.constraints()));
            double atEnd = 4 * mean + 6 * (Vectors.dot(step, before) - rise);
            change = Vectors.times(Math.max(1 / MAX_CORRECTION, Math.min(MAX_CORRECTION, atEnd / mean)), change);
        }
        bfgs.update(step, change);
    }

    private void compare(double[] step, double[] multipliers, double found) {
        double predicted = elements[multipliers.length].along(step);
        for (int i = 0; i < multipliers.length; i++) {
            predicted += multipliers[i] == 0 ? 0 : multipliers[i] * elements[i].along(step);
        }
        double ofElements = Math.abs(predicted - found);
        double ofBfgs = Math.abs(Vectors.dot(step, Vectors.times(bfgs.matrix(), step)) - found);
        errorBalance = FORGETTING * errorBalance + (ofElements - ofBfgs) / (ofElements + ofBfgs + Double.MIN_NORMAL);
    }

    private void updateElements(Point from, Point to, double[] step) {
        long entries = 0;
        for (int i = 0; i < elements.length; i++) {
            if (i < from.jacobian().rows()) {
                elements[i].update(
                        step, from.jacobian().dense()[i], to.jacobian().dense()[i], scales);
            } else {
                elements[i].update(step, from.gradient(), to.gradient(), scales);
            }
            entries += elements[i].entries();
            if (entries > MAX_ENTRIES) {
                elements = new ElementHessian[0];
            }
        }
    }
}
