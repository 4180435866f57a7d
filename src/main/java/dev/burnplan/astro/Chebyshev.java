package dev.burnplan.astro;

import java.nio.DoubleBuffer;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;

/** Sums the Chebyshev series in which JPL's ephemerides hold a vector, in kilometres, over a span of time. */
public final class Chebyshev {

    private static final double KM = 1000;

    private Chebyshev() {}

    /**
     * Returns the vector and its first two derivatives, in SI.
     *
     * @param first where the coefficients of x begin; those of y and z follow
     * @param x the time, from -1 at the start of the span to 1 at its end
     * @param rate of x, by the second
     */
    public static PVCoordinates sum(DoubleBuffer data, int first, int count, double x, double rate) {
        double[] sums = new double[9];
        for (int axis = 0; axis < 3; axis++) {
            clenshaw(data, first + axis * count, count, x, sums, axis);
        }
        return new PVCoordinates(vector(sums, 0, KM), vector(sums, 3, KM * rate), vector(sums, 6, KM * rate * rate));
    }

    /** Clenshaw's recurrence, differentiated twice. */
    private static void clenshaw(DoubleBuffer data, int first, int count, double x, double[] sums, int axis) {
        double value = 0;
        double slope = 0;
        double curve = 0;
        double lastValue = 0;
        double lastSlope = 0;
        double lastCurve = 0;
        for (int k = count - 1; k > 0; k--) {
            double nextValue = data.get(first + k) + 2 * x * value - lastValue;
            double nextSlope = 2 * value + 2 * x * slope - lastSlope;
            double nextCurve = 4 * slope + 2 * x * curve - lastCurve;
            lastValue = value;
            lastSlope = slope;
            lastCurve = curve;
            value = nextValue;
            slope = nextSlope;
            curve = nextCurve;
        }
        sums[axis] = data.get(first) + x * value - lastValue;
        sums[3 + axis] = value + x * slope - lastSlope;
        sums[6 + axis] = 2 * slope + x * curve - lastCurve;
    }

    private static Vector3D vector(double[] sums, int first, double scale) {
        return new Vector3D(scale * sums[first], scale * sums[first + 1], scale * sums[first + 2]);
    }
}
