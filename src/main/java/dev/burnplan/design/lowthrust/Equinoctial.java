package dev.burnplan.design.lowthrust;

import java.util.Arrays;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.util.MathUtils;
import org.orekit.orbits.KeplerianAnomalyUtility;
import org.orekit.utils.FieldPVCoordinates;

/**
 * The modified equinoctial elements p, f, g, h and k of Walker, Ireland and Owens (1985), for &mu; = 1. They are regular
 * on circular, equatorial and open orbits. The true longitude is the independent variable, so a state holds the five,
 * the time and the mass.
 */
public final class Equinoctial {

    public static final int P = 0;
    public static final int F = 1;
    public static final int G = 2;
    static final int H = 3;
    static final int K = 4;
    public static final int TIME = 5;
    public static final int MASS = 6;

    /** The number of elements that fix the conic, and the index of the true longitude where it follows them. */
    public static final int CONIC = 5;

    public static final int SIZE = 7;

    private Equinoctial() {}

    /** Returns the five elements and the true longitude. */
    public static Gradient[] of(FieldVector3D<Gradient> position, FieldVector3D<Gradient> velocity) {
        FieldVector3D<Gradient> momentum = position.crossProduct(velocity);
        Gradient upward = momentum.getNorm().add(momentum.getZ());
        Gradient h = momentum.getY().negate().divide(upward);
        Gradient k = momentum.getX().divide(upward);
        FieldVector3D<Gradient> apse = velocity.crossProduct(momentum).subtract(position.normalize());
        FieldVector3D<Gradient> first = firstAxis(h, k);
        FieldVector3D<Gradient> second = secondAxis(h, k);
        return new Gradient[] {
            momentum.getNormSq(),
            apse.dotProduct(first),
            apse.dotProduct(second),
            h,
            k,
            position.dotProduct(second).atan2(position.dotProduct(first))
        };
    }

    /** Returns the position and the velocity at a true longitude, with their derivatives by the five elements. */
    static FieldPVCoordinates<Gradient> toCoordinates(double[] elements, double longitude) {
        Gradient[] y = new Gradient[CONIC];
        Arrays.setAll(y, i -> Gradient.variable(CONIC, i, elements[i]));
        double cos = Math.cos(longitude);
        double sin = Math.sin(longitude);
        Gradient radius = y[P].divide(y[F].multiply(cos).add(y[G].multiply(sin)).add(1));
        Gradient speed = y[P].sqrt().reciprocal();
        FieldVector3D<Gradient> first = firstAxis(y[H], y[K]);
        FieldVector3D<Gradient> second = secondAxis(y[H], y[K]);
        return new FieldPVCoordinates<>(
                new FieldVector3D<>(radius.multiply(cos), first, radius.multiply(sin), second),
                new FieldVector3D<>(
                        y[G].add(sin).multiply(speed).negate(),
                        first,
                        y[F].add(cos).multiply(speed),
                        second));
    }

    /** Returns the ratio of the semi-latus rectum to the radius. */
    public static double nearness(double[] y, double longitude) {
        return 1 + y[F] * Math.cos(longitude) + y[G] * Math.sin(longitude);
    }

    /** Returns the radial speed, times the root of the semi-latus rectum. */
    static double climb(double[] y, double longitude) {
        return y[F] * Math.sin(longitude) - y[G] * Math.cos(longitude);
    }

    public static double eccentricity(double[] y) {
        return Math.hypot(y[F], y[G]);
    }

    /** Returns the mean motion; on an open orbit, zero. */
    public static double meanMotion(double[] y) {
        return Math.pow(Math.max(0, 1 - y[F] * y[F] - y[G] * y[G]) / y[P], 1.5);
    }

    /** Returns the mean longitude that lies within half a turn of a true one; on an open orbit, that of the periapsis. */
    public static double meanLongitude(double[] y, double longitude) {
        double periapsis = MathUtils.normalizeAngle(Math.atan2(y[G], y[F]), longitude);
        return periapsis
                + (eccentricity(y) < 1
                        ? KeplerianAnomalyUtility.ellipticTrueToMean(eccentricity(y), longitude - periapsis)
                        : 0);
    }

    private static FieldVector3D<Gradient> firstAxis(Gradient h, Gradient k) {
        return new FieldVector3D<>(
                        h.square().subtract(k.square()).add(1), h.multiply(k).multiply(2), k.multiply(-2))
                .normalize();
    }

    private static FieldVector3D<Gradient> secondAxis(Gradient h, Gradient k) {
        return new FieldVector3D<>(
                        h.multiply(k).multiply(2),
                        k.square().subtract(h.square()).add(1),
                        h.multiply(2))
                .normalize();
    }
}
