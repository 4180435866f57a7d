package dev.burnplan.design.secular;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.design.motion.Motion;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.core.Vectors;
import dev.burnplan.optim.search.Jet;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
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

    /** The step of the central differences, as a share of the semi-major axis: a few metres, against scale heights of 50 km. */
    private static final double DIFFERENCE = 1e-6;

    /** tan&sup2; of half of each node's angle. */
    private static final double[] SQUARED_TANGENTS = IntStream.range(0, NODES)
            .mapToDouble(node -> Math.pow(Math.tan(Math.PI * (node + 0.5) / NODES / 2), 2))
            .toArray();

    /** The logarithm of the density times the area and drag coefficient over the mass, by the height. */
    private final PolynomialSplineFunction profile;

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
    }

    Rates rates(Jet axis, Jet eccentricity) {
        double a = axis.value();
        double e = eccentricity.value();
        double[] here = rates(a, e);
        if (axis.isConstant() && eccentricity.isConstant()) {
            return new Rates(Jet.constant(here[0]), Jet.constant(here[1]));
        }
        double[] byAxis = Vectors.minus(rates(a * (1 + DIFFERENCE), e), rates(a * (1 - DIFFERENCE), e));
        double[] byShape = Vectors.minus(rates(a, e + DIFFERENCE), rates(a, e - DIFFERENCE));
        IntFunction<Jet> rate = i ->
                Jet.chain(here[i], byAxis[i] / (2 * DIFFERENCE * a), axis, byShape[i] / (2 * DIFFERENCE), eccentricity);
        return new Rates(rate.apply(0), rate.apply(1));
    }

    private double[] rates(double a, double e) {
        // The nodes are even in s, where tan(E/2) = c tan(s/2) for the eccentric anomaly E.
        double ratio = a * e / DENSE_LAYER;
        double squared = 1 / Math.sqrt(1 + ratio * ratio);
        double shrinking = 0;
        double rounding = 0;
        for (double tangent : SQUARED_TANGENTS) {
            double cos = (1 - squared * tangent) / (1 + squared * tangent);
            double weight = (1 + tangent) / (1 + squared * tangent);
            double term = weight
                    * density(a * (1 - e * cos) - Body.EARTH.radius())
                    * Math.sqrt((1 + e * cos) / (1 - e * cos));
            shrinking += term * (1 + e * cos);
            rounding += term * cos;
        }
        double factor = -Math.sqrt(squared * MeanOrbit.MU / a) / NODES;
        return new double[] {factor * a * shrinking, factor * (1 - e * e) * rounding / e};
    }

    /** Beyond its ends the table goes on at the scale height of its last step. */
    private double density(double height) {
        double top = LOWEST + (HEIGHTS - 1) * STEP;
        if (height >= LOWEST && height <= top) {
            return Math.exp(profile.value(height));
        }
        double edge = height < LOWEST ? LOWEST : top;
        double inner = height < LOWEST ? LOWEST + STEP : top - STEP;
        double last = profile.value(edge);
        return Math.exp(last + (height - edge) * (last - profile.value(inner)) / (edge - inner));
    }
}
