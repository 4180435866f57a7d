package dev.burnplan.astro.force;

import java.util.function.ToDoubleBiFunction;

/**
 * A sum of C V + S W over the normalized solid harmonics V and W of each degree and order. Its derivative along an axis
 * is such a sum too, of one more degree (Montenbruck and Gill 2000, section 3.2.5, after Cunningham 1970). Lengths are
 * in reference radii.
 */
final class HarmonicSeries {

    private final int degree;
    private final int order;

    /** C and S, each at the {@link SolidHarmonics#index} of its harmonic. */
    private final double[] coefficients;

    private HarmonicSeries(int degree, int order) {
        this.degree = degree;
        this.order = order;
        coefficients = new double[SolidHarmonics.index(degree, order) + 2];
    }

    /** Returns the series of the terms from degree 2 on. */
    static HarmonicSeries of(
            int degree,
            int order,
            ToDoubleBiFunction<Integer, Integer> cosine,
            ToDoubleBiFunction<Integer, Integer> sine) {
        HarmonicSeries series = new HarmonicSeries(degree, order);
        for (int n = 2; n <= degree; n++) {
            for (int m = 0; m <= Math.min(n, order); m++) {
                series.add(n, m, 1, cosine.applyAsDouble(n, m), sine.applyAsDouble(n, m));
            }
        }
        return series;
    }

    /** Returns the derivative by x, y or z, from eq. 3.33 with the ratios of the normalizing factors. */
    HarmonicSeries derivative(int axis) {
        HarmonicSeries result = new HarmonicSeries(degree + 1, order + 1);
        for (int n = 0; n <= degree; n++) {
            double ratio = (2 * n + 1.0) / (2 * n + 3);
            for (int m = 0; m <= Math.min(n, order); m++) {
                double c = coefficients[SolidHarmonics.index(n, m)];
                double s = coefficients[SolidHarmonics.index(n, m) + 1];
                if (axis == 2) {
                    result.add(n + 1, m, -Math.sqrt(ratio * (n + m + 1) * (n - m + 1)), c, s);
                    continue;
                }
                double up = Math.sqrt(ratio * (n + m + 1) * (n + m + 2) / (m == 0 ? 2 : 4));
                result.add(n + 1, m + 1, -up, axis == 0 ? c : -s, axis == 0 ? s : c);
                if (m > 0) {
                    double down = Math.sqrt(ratio * (n - m + 1) * (n - m + 2) / (m == 1 ? 2 : 4));
                    result.add(n + 1, m - 1, down, axis == 0 ? c : s, axis == 0 ? s : -c);
                }
            }
        }
        return result;
    }

    /** Returns the sum, given the {@link SolidHarmonics} of at least this degree and order. */
    double value(double[] harmonics) {
        double cosines = 0;
        double sines = 0;
        for (int i = SolidHarmonics.index(2, 0); i < coefficients.length; i += 2) {
            cosines += coefficients[i] * harmonics[i];
            sines += coefficients[i + 1] * harmonics[i + 1];
        }
        return cosines + sines;
    }

    /** W of order zero vanishes, and so has no coefficient. */
    private void add(int n, int m, double factor, double cosine, double sine) {
        coefficients[SolidHarmonics.index(n, m)] += factor * cosine;
        coefficients[SolidHarmonics.index(n, m) + 1] += m == 0 ? 0 : factor * sine;
    }
}
