package dev.burnplan.optim.linear;

import dev.burnplan.optim.Cancellation;

/**
 * Damped linear least squares: the weights w that minimize |&Sigma; w[i] columns[i] - target|&sup2; + &Sigma;
 * (damping[i] w[i])&sup2;.
 *
 * <p>Every damping must be positive. Where it is slight and the columns are dependent, the answer is the one of least
 * norm, and no decision about the rank is needed.
 */
public final class LeastSquares {

    /** A slope below this fraction of its terms is rounding, and no reason to free a weight. */
    private static final double ROUNDING = 1e-14;

    private LeastSquares() {}

    /** Returns the best weights of any sign. */
    public static double[] solve(double[][] columns, double[] target, double[] damping) {
        return solveWithout(columns, target, damping, new boolean[columns.length]);
    }

    /**
     * Returns the best weights, of which those marked are not negative. This is algorithm NNLS of Lawson and Hanson
     * (Solving Least Squares Problems, 1974, chapter 23), begun with every weight free, as most of them end.
     */
    public static double[] solve(double[][] columns, double[] target, double[] damping, boolean[] nonNegative) {
        boolean[] held = new boolean[columns.length];
        double[] weights = new double[columns.length];
        // Each round lowers the residual; the limit only guards against cycling by rounding.
        for (int round = 0; round <= 3 * columns.length; round++) {
            double[] goal;
            do {
                goal = solveWithout(columns, target, damping, held);
            } while (!advance(weights, goal, nonNegative, held));
            int freed = steepestHeld(columns, target, weights, held);
            if (freed < 0) {
                break;
            }
            held[freed] = false;
        }
        return weights;
    }

    /** Moves the weights towards the goal and holds those that reach zero first. Tells whether they arrived. */
    private static boolean advance(double[] weights, double[] goal, boolean[] nonNegative, boolean[] held) {
        double fraction = 1;
        for (int i = 0; i < weights.length; i++) {
            if (nonNegative[i] && goal[i] < 0) {
                fraction = Math.min(fraction, weights[i] / (weights[i] - goal[i]));
            }
        }
        boolean arrived = true;
        for (int i = 0; i < weights.length; i++) {
            if (nonNegative[i] && goal[i] < 0 && weights[i] / (weights[i] - goal[i]) <= fraction) {
                weights[i] = 0;
                held[i] = true;
                arrived = false;
            } else {
                weights[i] += fraction * (goal[i] - weights[i]);
            }
        }
        return arrived;
    }

    /** Returns the held weight whose growth lowers the residual fastest, or -1. */
    private static int steepestHeld(double[][] columns, double[] target, double[] weights, boolean[] held) {
        double[] residual = Vectors.plus(Vectors.times(-1, target), weights, columns);
        double noise = ROUNDING * Vectors.norm(target);
        int steepest = -1;
        double greatest = noise;
        for (int i = 0; i < columns.length; i++) {
            double slope = held[i] ? -Vectors.dot(columns[i], residual) / Vectors.norm(columns[i]) : 0;
            if (slope > greatest) {
                greatest = slope;
                steepest = i;
            }
        }
        return steepest;
    }

    /**
     * Householder's QR of the damping stacked on the columns. Each reflection then involves one row of the damping,
     * which becomes a row of the triangle.
     */
    private static double[] solveWithout(double[][] columns, double[] target, double[] damping, boolean[] held) {
        int count = 0;
        int[] index = new int[columns.length];
        double[][] work = new double[columns.length + 1][];
        for (int i = 0; i < columns.length; i++) {
            if (!held[i]) {
                index[count] = i;
                work[count++] = columns[i].clone();
            }
        }
        work[count] = target.clone();
        double[][] triangle = new double[count][count + 1];
        for (int i = 0; i < count; i++) {
            Cancellation.check();
            double top = damping[index[i]];
            double length = Math.sqrt(top * top + Vectors.dot(work[i], work[i]));
            triangle[i][i] = length;
            for (int k = i + 1; k <= count; k++) {
                triangle[i][k] = Vectors.dot(work[i], work[k]) / length;
                Vectors.addTo(work[k], -triangle[i][k] / (length + top), work[i]);
            }
        }
        double[] weights = new double[columns.length];
        for (int i = count - 1; i >= 0; i--) {
            double sum = triangle[i][count];
            for (int k = i + 1; k < count; k++) {
                sum -= triangle[i][k] * weights[index[k]];
            }
            weights[index[i]] = sum / triangle[i][i];
        }
        return weights;
    }
}
