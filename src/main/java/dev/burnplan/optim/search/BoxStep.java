package dev.burnplan.optim.search;

/**
 * A Newton step that stays in a box: a variable that would leave is held at its bound, and the rest are solved again.
 * That is not the exact minimum of the quadratic, but it takes a few microseconds.
 */
final class BoxStep {

    private final double[][] matrix;
    private final int size;
    private final boolean[] held;
    private final int[] free;
    private final double[][] factor;
    private int count;

    /** Takes the lower triangle of the quadratic's matrix. */
    BoxStep(double[][] matrix) {
        this.matrix = matrix;
        size = matrix.length;
        held = new boolean[size];
        free = new int[size];
        factor = new double[size][size];
    }

    /** Fills in the step, between {@code least} and {@code most}; false if the matrix is not positive definite. */
    boolean solve(double[] gradient, double[] least, double[] most, double[] step) {
        for (int i = 0; i < size; i++) {
            held[i] = (least[i] >= 0 && gradient[i] >= 0) || (most[i] <= 0 && gradient[i] <= 0);
        }
        boolean inside = false;
        while (!inside) {
            if (!factorize()) {
                return false;
            }
            double[] pull = gradient.clone();
            for (int j = 0; j < size; j++) {
                for (int i = 0; i < size && held[j] && step[j] != 0; i++) {
                    pull[i] += matrix[Math.max(i, j)][Math.min(i, j)] * step[j];
                }
            }
            double[] move = response(pull);
            inside = true;
            for (int k = 0; k < count; k++) {
                int i = free[k];
                step[i] = Math.max(least[i], Math.min(most[i], move[i]));
                held[i] = move[i] < least[i] || move[i] > most[i];
                inside &= !held[i];
            }
        }
        return true;
    }

    /** Returns the Newton step of the free variables for a change of the gradient. */
    double[] response(double[] change) {
        double[] y = new double[count];
        for (int i = 0; i < count; i++) {
            double sum = -change[free[i]];
            for (int j = 0; j < i; j++) {
                sum -= factor[i][j] * y[j];
            }
            y[i] = sum / factor[i][i];
        }
        double[] move = new double[size];
        for (int i = count - 1; i >= 0; i--) {
            double part = y[i] / factor[i][i];
            move[free[i]] = part;
            for (int j = 0; j < i; j++) {
                y[j] -= factor[i][j] * part;
            }
        }
        return move;
    }

    /** Cholesky's method, on the variables that are not held. */
    private boolean factorize() {
        count = 0;
        for (int i = 0; i < size; i++) {
            if (!held[i]) {
                free[count++] = i;
            }
        }
        for (int i = 0; i < count; i++) {
            double[] row = factor[i];
            for (int j = 0; j <= i; j++) {
                double[] above = factor[j];
                double sum = matrix[free[i]][free[j]];
                for (int k = 0; k < j; k++) {
                    sum -= row[k] * above[k];
                }
                if (j == i && !(sum > 0)) {
                    return false;
                }
                row[j] = j == i ? Math.sqrt(sum) : sum / above[j];
            }
        }
        return true;
    }
}
