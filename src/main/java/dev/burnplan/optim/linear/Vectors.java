package dev.burnplan.optim.linear;

import dev.burnplan.optim.Cancellation;

/** Arithmetic on plain arrays, for the solvers' inner loops. A matrix is an array of rows. */
public final class Vectors {

    private Vectors() {}

    /** Returns a &middot; b. */
    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Returns the Euclidean length. */
    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    /** Returns the greatest magnitude of a component. */
    public static double maxNorm(double[] a) {
        double greatest = 0;
        for (double value : a) {
            greatest = Math.max(greatest, Math.abs(value));
        }
        return greatest;
    }

    /** Returns a + factor b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = a.clone();
        addTo(sum, factor, b);
        return sum;
    }

    /** Returns a - b. */
    public static double[] minus(double[] a, double[] b) {
        return plus(a, -1, b);
    }

    /** Returns factor a. */
    public static double[] times(double factor, double[] a) {
        double[] product = new double[a.length];
        addTo(product, factor, a);
        return product;
    }

    /** Adds factor b to the target, in place. */
    public static void addTo(double[] target, double factor, double[] b) {
        for (int i = 0; i < b.length; i++) {
            target[i] += factor * b[i];
        }
    }

    /** Returns the product of a matrix and a vector. */
    public static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = dot(matrix[i], vector);
        }
        return product;
    }

    /** Returns a + &Sigma; weights[i] rows[i], as in the gradient of a Lagrangian. */
    public static double[] plus(double[] a, double[] weights, double[][] rows) {
        double[] sum = a.clone();
        for (int i = 0; i < rows.length; i++) {
            if (weights[i] != 0) {
                addTo(sum, weights[i], rows[i]);
            }
        }
        return sum;
    }

    /** Adds factor a b<sup>T</sup> to the matrix, in place. */
    public static void addOuter(double[][] matrix, double factor, double[] a, double[] b) {
        Cancellation.check();
        for (int i = 0; i < a.length; i++) {
            if (factor * a[i] != 0) {
                addTo(matrix[i], factor * a[i], b);
            }
        }
    }

    /** Returns the identity matrix times a factor. */
    public static double[][] identity(int size, double factor) {
        double[][] matrix = new double[size][size];
        for (int i = 0; i < size; i++) {
            matrix[i][i] = factor;
        }
        return matrix;
    }
}
