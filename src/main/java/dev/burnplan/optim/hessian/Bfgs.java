package dev.burnplan.optim.hessian;

import dev.burnplan.optim.linear.Vectors;

/** A positive definite estimate of a Hessian: BFGS with Powell's damping (Nocedal and Wright 2006, procedure 18.2). */
final class Bfgs {

    /** Powell's bound: one update leaves at least this fraction of the curvature along the step. */
    private static final double DAMPING = 0.2;

    /** The first step rescales the initial matrix, by at most this factor either way. */
    private static final double FIRST_RESCALING = 100;

    /** Later steps only shrink it, by at most this: BFGS is slow to correct too much curvature (Al-Baali 1998). */
    private static final double LATER_RESCALING = 0.5;

    private final double[][] matrix;
    private boolean isInitial = true;

    Bfgs(double[][] initial) {
        matrix = initial;
    }

    double[][] matrix() {
        return matrix;
    }

    /** Updates for a change y of the gradient over the step s. */
    void update(double[] s, double[] y) {
        double found = Vectors.dot(s, y);
        double ratio = found / Vectors.dot(s, Vectors.times(matrix, s));
        if (ratio > 0 && (isInitial || ratio < 1)) {
            double factor =
                    Math.max(isInitial ? 1 / FIRST_RESCALING : LATER_RESCALING, Math.min(FIRST_RESCALING, ratio));
            for (double[] row : matrix) {
                for (int k = 0; k < row.length; k++) {
                    row[k] *= factor;
                }
            }
        }
        isInitial = false;
        double[] predicted = Vectors.times(matrix, s);
        double expected = Vectors.dot(s, predicted);
        if (expected > 0) {
            double theta = found < DAMPING * expected ? (1 - DAMPING) * expected / (expected - found) : 1;
            double[] damped = Vectors.plus(Vectors.times(theta, y), 1 - theta, predicted);
            Vectors.addOuter(matrix, -1 / expected, predicted, predicted);
            Vectors.addOuter(matrix, 1 / Math.max(found, DAMPING * expected), damped, damped);
        }
    }
}
