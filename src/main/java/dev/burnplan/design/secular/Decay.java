package dev.burnplan.design.secular;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.design.motion.Motion;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.optim.search.Jet;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;

/**
 * The rates at which drag shrinks and rounds an orbit: Gauss's equations averaged over a revolution (King-Hele, Satellite
 * Orbits in an Atmosphere, 1987, chapter 4). The density at each height is the mean along one orbit's plane over the
 * span of a mission, so it allows for the bulge, the flattening and the turning of the atmosphere. Safe across threads.
 */
final class Decay {

    /** The heights of the table, in metres. From the lowest an orbit falls within a revolution or two. */
    static final double LOWEST = 125e3;

    private static final double STEP = 25e3;
    private static final int HEIGHTS = 34;

    /** The dates, and the points of the orbit at each, over which the density is averaged. */
    private static final int SAMPLES = 6;

    /** The midpoint rule converges geometrically on a periodic function. */
    private static final int NODES = 10;

    /** On an ellipse the nodes gather where the height is within about this of the periapsis, in metres. */
    private static final double DENSE_LAYER = 150e3;

    /** tan&sup2; of half of each node's angle. */
    private static final double[] SQUARED_TANGENTS = IntStream.range(0, NODES)
            .mapToDouble(node -> Math.pow(Math.tan(Math.PI * (node + 0.5) / NODES / 2), 2))
            .toArray();

    /** The logarithm of the density times the area and drag coefficient over the mass, by the height. */
    private final PolynomialSplineFunction profile;

    private final PolynomialSplineFunction slope;

    /** The rate of the semi-major axis, and that of the logarithm of the eccentricity. */
    record Rates(Jet axis, Jet eccentricity) {}

    /**
     * Samples the atmosphere.
     *
     * @param drag the motion under drag alone
     * @param plane gives at a time a state in the plane along which to average, in the axes of that motion
     */
    Decay(Motion drag, double mass, Window span, DoubleFunction<State> plane) {
        double[] heights = new double[HEIGHTS];
        Arrays.setAll(heights, i -> LOWEST + i * STEP);
        double[] sums = new double[HEIGHTS];
        for (int date = 0; date < SAMPLES; date++) {
            double time = span.at((date + 0.5) / SAMPLES);
            Elements orbit = Elements.of(plane.apply(time), MeanOrbit.MU);
            for (int point = 0; point < SAMPLES; point++) {
                double latitude = MathUtils.TWO_PI * (point + (double) date / SAMPLES) / SAMPLES;
                for (int i = 0; i < HEIGHTS; i++) {
                    State state = new Elements(
                                    Body.EARTH.radius() + heights[i], 0, orbit.inclination(), orbit.node(), 0, latitude)
                            .toState(MeanOrbit.MU);
                    double[] motion = drag.coast(time, state.toArray(), mass, 0).start();
                    double power = new Vector3D(motion[6], motion[7], motion[8]).dotProduct(state.velocity());
                    sums[i] -= 2 * power / Math.pow(state.velocity().getNorm(), 3);
                }
            }
        }
        profile = new SplineInterpolator()
                .interpolate(
                        heights,
                        Arrays.stream(sums)
                                .map(sum -> Math.log(Math.max(sum, Double.MIN_NORMAL) / (SAMPLES * SAMPLES)))
                                .toArray());
        slope = profile.polynomialSplineDerivative();
    }

    Rates rates(Jet axis, Jet eccentricity) {
        double a = axis.value();
        double e = eccentricity.value();
        // The nodes are even in s, where tan^2(E/2) = q tan^2(s/2) for the eccentric anomaly E.
        double ratio = a * e / DENSE_LAYER;
        double q = 1 / Math.sqrt(1 + ratio * ratio);
        Jet gathering = axis.times(eccentricity).map(q, -ratio * q * q * q / DENSE_LAYER);
        // The sums of the integrand, and of that times cos E: each a value, and its derivatives by a, e and q.
        double[] plain = new double[4];
        double[] weighted = new double[4];
        for (double tangent : SQUARED_TANGENTS) {
            double spread = 1 + q * tangent;
            double cos = 2 / spread - 1;
            double cosByQ = -2 * tangent / (spread * spread);
            double height = a * (1 - e * cos) - Body.EARTH.radius();
            // Beyond its ends the table goes on at the scale height that it has there.
            double within = Math.max(LOWEST, Math.min(LOWEST + (HEIGHTS - 1) * STEP, height));
            double byHeight = slope.value(within);
            double term = Math.exp(profile.value(within) + byHeight * (height - within))
                    * Math.sqrt(q * (1 + e * cos) / (1 - e * cos))
                    * (1 + tangent)
                    / (spread * NODES);
            double byProduct = 1 / (1 - e * e * cos * cos) - a * byHeight;
            double[] parts = {
                term,
                term * byHeight * (1 - e * cos),
                term * byProduct * cos,
                term * (byProduct * e * cosByQ + 1 / (2 * q) - tangent / spread)
            };
            Vectors.addTo(plain, 1, parts);
            Vectors.addTo(weighted, cos, parts);
            weighted[3] += term * cosByQ;
        }
        Function<double[], Jet> integral =
                sum -> Jet.chain(sum[0], Arrays.copyOfRange(sum, 1, 4), axis, eccentricity, gathering);
        Jet uneven = integral.apply(weighted);
        double speed = Math.sqrt(MeanOrbit.MU / a);
        return new Rates(
                integral.apply(plain).plus(uneven.times(eccentricity)).times(axis.map(-speed * a, -speed / 2)),
                uneven.times(eccentricity.map(1 / e - e, -1 / (e * e) - 1)).times(axis.map(-speed, speed / (2 * a))));
    }
}
