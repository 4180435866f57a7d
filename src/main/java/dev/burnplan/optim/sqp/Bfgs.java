package dev.burnplan.optim.sqp;

import dev.burnplan.optim.core.Vectors;

/** A positive definite estimate of a Hessian: BFGS with Powell's damping (Nocedal and Wright 2006, procedure 18.2). */
final class Bfgs {

    /** Powell's bound: one update leaves at least this share of the curvature along the step. */
    private static final double DAMPING = 0.2;

    /** The first step rescales the whole guess, by at most this factor either way. */
    private static final double FIRST_RESCALING = 100;

    /** Later steps only shrink it, by at most this: BFGS is slow to correct too much curvature (Al-Baali 1998). */
    private static final double LATER_RESCALING = 0.5;

    private final double[][] matrix;
    private boolean isGuess = true;

    Bfgs(double[][] guess) {
        matrix = guess;
    }

    double[][] matrix() {
        return matrix;
    }

    /** Learns that the gradient changed by y over the step s. */
    void update(double[] s, double[] y) {
        double found = Vectors.dot(s, y);
        double ratio = found / Vectors.dot(s, Vectors.times(matrix, s));
        if (ratio > 0 && (isGuess || ratio < 1)) {
            double factor = Math.max(isGuess ? 1 / FIRST_RESCALING : LATER_RESCALING, Math.min(FIRST_RESCALING, ratio));
            for (double[] row : matrix) {
                for (int k = 0; k < row.length; k++) {
                    row[k] *= factor;
                }
            }
        }
        isGuess = false;
        double[] predicted = Vectors.times(matrix, s);
        double expected = Vectors.dot(s, predicted);
        if (expected > 0) {
            double share = found < DAMPING * expected ? (1 - DAMPING) * expected / (expected - found) : 1;
            double[] damped = Vectors.plus(Vectors.times(share, y), 1 - share, predicted);
            Vectors.addOuter(matrix, -1 / expected, predicted, predicted);
            Vectors.addOuter(matrix, 1 / Math.max(found, DAMPING * expected), damped, damped);
        }
    }
}
