package dev.burnplan.astro.kernel;

/**
 * The angle of a point, within a few units in the last place. On Java 17 {@link Math#atan2} is a native call that takes
 * as long as the rest of a Lambert arc.
 */
public final class Arctangent {

    /** No ratio is further than 1/128 from a knot, where the first term left out is below 2e-18. */
    private static final int KNOTS = 64;

    private static final int TERMS = 8;

    /** Taylor's coefficients about each knot. */
    private static final double[] SERIES = series();

    private Arctangent() {}

    /** Returns the angle from the x axis, between -pi and pi; zero at the origin. */
    public static double of(double y, double x) {
        double across = Math.abs(y);
        double along = Math.abs(x);
        double angle;
        if (across > along) {
            angle = Math.PI / 2 - ofRatio(along / across);
        } else {
            angle = across == 0 ? 0 : ofRatio(across / along);
        }
        return Math.copySign(x < 0 ? Math.PI - angle : angle, y);
    }

    /** Estrin's scheme, whose products do not wait for one another. */
    private static double ofRatio(double ratio) {
        double knot = Math.rint(ratio * KNOTS);
        int k = TERMS * (int) knot;
        double d = ratio - knot / KNOTS;
        double d2 = d * d;
        double low = SERIES[k + 1] * d + d2 * (SERIES[k + 2] + SERIES[k + 3] * d);
        double high = (SERIES[k + 4] + SERIES[k + 5] * d) + d2 * (SERIES[k + 6] + SERIES[k + 7] * d);
        return SERIES[k] + (low + d2 * d2 * high);
    }

    /** The slope 1 / (1 + t^2) has coefficients s with (1 + t^2) s[n] + 2 t s[n - 1] + s[n - 2] = 0. */
    private static double[] series() {
        double[] series = new double[(KNOTS + 1) * TERMS];
        for (int knot = 0; knot <= KNOTS; knot++) {
            double t = (double) knot / KNOTS;
            series[knot * TERMS] = StrictMath.atan(t);
            double earlier = 0;
            double slope = 1 / (1 + t * t);
            for (int n = 1; n < TERMS; n++) {
                series[knot * TERMS + n] = slope / n;
                double next = -(2 * t * slope + earlier) / (1 + t * t);
                earlier = slope;
                slope = next;
            }
        }
        return series;
    }
}
