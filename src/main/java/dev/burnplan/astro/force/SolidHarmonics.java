package dev.burnplan.astro.force;

/**
 * The solid harmonics V and W up to a degree and order, by Cunningham's recurrences (Montenbruck and Gill 2000, eqs. 3.29
 * and 3.30). They are normalized, so that a high degree does not overflow, and have no singularity at the poles.
 */
final class SolidHarmonics {

    private final int degree;
    private final int order;

    /** For each harmonic, the weights of those of one and of two degrees less. */
    private final double[] weights;

    SolidHarmonics(int degree, int order) {
        this.degree = degree;
        this.order = order;
        weights = new double[index(degree, order) + 2];
        for (int n = 1; n <= degree; n++) {
            for (int m = 0; m <= Math.min(n, order); m++) {
                double squares = n * n - m * m;
                if (m == n) {
                    weights[index(n, m)] = Math.sqrt((2 * n + 1.0) / (n == 1 ? 1 : 2 * n));
                } else {
                    weights[index(n, m)] = Math.sqrt((4 * n * n - 1) / squares);
                    weights[index(n, m) + 1] = Math.sqrt((2 * n + 1) * (squares - 2 * n + 1) / ((2 * n - 3) * squares));
                }
            }
        }
    }

    /** Returns where V of a degree and order is in an array; W follows it. */
    static int index(int degree, int order) {
        return degree * (degree + 1) + 2 * order;
    }

    /** Returns the harmonics at a point, in reference radii. */
    double[] at(double x, double y, double z) {
        double inverse = 1 / (x * x + y * y + z * z);
        double height = z * inverse;
        double[] values = new double[weights.length];
        values[0] = Math.sqrt(inverse);
        for (int n = 1; n <= degree; n++) {
            int row = index(n, 0);
            int back = 2 * n;
            int twoBack = Math.min(row, 4 * n - 2);
            for (int i = row, last = index(n, Math.min(n - 1, order)); i <= last; i += 2) {
                double near = weights[i] * height;
                double far = weights[i + 1] * inverse;
                values[i] = near * values[i - back] - far * values[i - twoBack];
                values[i + 1] = near * values[i + 1 - back] - far * values[i + 1 - twoBack];
            }
            if (n <= order) {
                int i = index(n, n);
                double weight = weights[i] * inverse;
                values[i] = weight * (x * values[row - 2] - y * values[row - 1]);
                values[i + 1] = weight * (x * values[row - 1] + y * values[row - 2]);
            }
        }
        return values;
    }
}
