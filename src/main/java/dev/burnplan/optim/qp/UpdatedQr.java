package dev.burnplan.optim.qp;

import dev.burnplan.optim.Cancellation;
import dev.burnplan.optim.linear.Vectors;

/**
 * A thin QR factorization that is updated as columns are added and removed (Daniel, Gragg, Kaufman and Stewart 1976).
 */
final class UpdatedQr {

    /** The orthonormal columns. */
    private final double[][] q;

    /** The triangle, by columns. */
    private final double[][] r;

    private int size;

    UpdatedQr(int capacity) {
        q = new double[capacity][];
        r = new double[capacity][];
    }

    int size() {
        return size;
    }

    /**
     * Takes from a column its part in the span of Q, in place.
     *
     * @return the coordinates of that part, followed by the length of what is left
     */
    double[] orthogonalize(double[] column) {
        Cancellation.check();
        double[] coordinates = new double[size + 1];
        double length = Vectors.norm(column);
        double before;
        int passes = 0;
        do {
            before = length;
            for (int k = 0; k < size; k++) {
                double component = Vectors.dot(q[k], column);
                if (component != 0) {
                    coordinates[k] += component;
                    Vectors.addTo(column, -component, q[k]);
                }
            }
            length = Vectors.norm(column);
            // Where most of the column cancelled, rounding has left a part in the span; twice is enough.
        } while (length < 0.1 * before && ++passes < 2);
        coordinates[size] = length;
        return coordinates;
    }

    /** Adds a column, given what {@link #orthogonalize} left of it and returned. */
    void add(double[] remainder, double[] coordinates) {
        q[size] = Vectors.times(1 / coordinates[size], remainder);
        r[size++] = coordinates;
    }

    /** Removes a column, and makes R triangular again by Givens rotations. */
    void remove(int position) {
        size--;
        System.arraycopy(r, position + 1, r, position, size - position);
        for (int k = position; k < size; k++) {
            double length = Math.sqrt(r[k][k] * r[k][k] + r[k][k + 1] * r[k][k + 1]);
            double cos = r[k][k] / length;
            double sin = r[k][k + 1] / length;
            for (int j = k; j < size; j++) {
                double upper = r[j][k];
                r[j][k] = cos * upper + sin * r[j][k + 1];
                r[j][k + 1] = cos * r[j][k + 1] - sin * upper;
            }
            double[] left = q[k];
            double[] right = q[k + 1];
            for (int i = 0; i < left.length; i++) {
                double upper = left[i];
                left[i] = cos * upper + sin * right[i];
                right[i] = cos * right[i] - sin * upper;
            }
        }
    }

    /** Returns the inverse of R times the leading entries of v. */
    double[] solve(double[] v) {
        double[] x = v.clone();
        for (int k = size - 1; k >= 0; k--) {
            x[k] /= r[k][k];
            for (int i = 0; i < k; i++) {
                x[i] -= x[k] * r[k][i];
            }
        }
        return x;
    }

    /** Returns the inverse of R<sup>T</sup> times v. */
    double[] solveTransposed(double[] v) {
        double[] x = v.clone();
        for (int k = 0; k < size; k++) {
            for (int i = 0; i < k; i++) {
                x[k] -= r[k][i] * x[i];
            }
            x[k] /= r[k][k];
        }
        return x;
    }

    /** Adds Q times the coordinates to the target. */
    void addTo(double[] target, double[] coordinates) {
        for (int k = 0; k < size; k++) {
            Vectors.addTo(target, coordinates[k], q[k]);
        }
    }
}
