package dev.burnplan.optim.qp;

import dev.burnplan.optim.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * The factor L of a positive definite matrix L L<sup>T</sup>. Hipparchus's would throw at each indefinite matrix, which
 * is a normal outcome here, and has no solve with one triangle.
 */
public final class Cholesky {

    /** A pivot below this fraction of its diagonal entry has lost nearly all its digits. */
    private static final double SINGULAR = 1e-13;

    private final double[][] lower;

    /** The first column of each row that is not zero: a banded matrix costs only its band. */
    private final int[] begin;

    private Cholesky(double[][] lower, int[] begin) {
        this.lower = lower;
        this.begin = begin;
    }

    /** Factors a symmetric matrix, or returns null if it is not positive definite. */
    public static @Nullable Cholesky of(double[][] matrix) {
        double[][] lower = new double[matrix.length][];
        int[] begin = new int[matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            Cancellation.check();
            double[] row = new double[i + 1];
            lower[i] = row;
            while (begin[i] < i && matrix[i][begin[i]] == 0) {
                begin[i]++;
            }
            for (int j = begin[i]; j <= i; j++) {
                double[] other = lower[j];
                double sum = matrix[i][j];
                for (int k = Math.max(begin[i], begin[j]); k < j; k++) {
                    sum -= row[k] * other[k];
                }
                row[j] = j < i ? sum / other[j] : sum;
            }
            if (!(row[i] > SINGULAR * Math.abs(matrix[i][i]))) {
                return null;
            }
            row[i] = Math.sqrt(row[i]);
        }
        return new Cholesky(lower, begin);
    }

    /** Factors a diagonal matrix whose entries are positive. */
    public static Cholesky ofDiagonal(double[][] matrix) {
        double[][] lower = new double[matrix.length][];
        int[] begin = new int[matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            lower[i] = new double[i + 1];
            lower[i][i] = Math.sqrt(matrix[i][i]);
            begin[i] = i;
        }
        return new Cholesky(lower, begin);
    }

    /** Multiplies the leading entries of v by the inverse of L, in place. */
    void forward(double[] v) {
        int first = 0;
        while (first < lower.length && v[first] == 0) {
            first++;
        }
        for (int i = first; i < lower.length; i++) {
            double[] row = lower[i];
            double sum = v[i];
            for (int k = Math.max(first, begin[i]); k < i; k++) {
                sum -= row[k] * v[k];
            }
            v[i] = sum / row[i];
        }
    }

    /** Multiplies the leading entries of v by the inverse of L<sup>T</sup>, in place. */
    void backward(double[] v) {
        for (int i = lower.length - 1; i >= 0; i--) {
            double[] row = lower[i];
            double value = v[i] / row[i];
            v[i] = value;
            for (int k = begin[i]; k < i; k++) {
                v[k] -= value * row[k];
            }
        }
    }
}
