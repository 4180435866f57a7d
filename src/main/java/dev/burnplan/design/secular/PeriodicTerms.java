package dev.burnplan.design.secular;

import dev.burnplan.astro.State;
import dev.burnplan.design.motion.JetVector;
import dev.burnplan.optim.linear.LeastSquares;
import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.optim.search.Jet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.util.MathUtils;

/**
 * The short-period terms near one orbit, as a quick function with derivatives: a least-squares fit of the offsets in
 * position and velocity, in the RTN frame, to the first two harmonics of the latitude and the first of the anomaly. That
 * is all of J2's terms on a circular orbit, and it stays valid as the node turns.
 */
public final class PeriodicTerms {

    /** Adds nothing. */
    public static final PeriodicTerms NONE = new PeriodicTerms(new double[0][]);

    private static final int SAMPLES = 12;

    /** A term whose size is less than this, as the anomaly's is on a near-circular orbit, is left out of the fit. */
    private static final double DAMPING = 0.01;

    /** For each of the six offsets, the weight of each term. */
    private final double[][] weights;

    private PeriodicTerms(double[][] weights) {
        this.weights = weights;
    }

    /** Fits the terms that take each point of an orbit to the orbit that a conversion gives for it. */
    public static PeriodicTerms fit(MeanOrbit orbit, UnaryOperator<MeanOrbit> conversion) {
        List<double[]> terms = new ArrayList<>();
        double[][] offsets = new double[6][SAMPLES];
        for (int j = 0; j < SAMPLES; j++) {
            Jet angle = Jet.constant(MathUtils.TWO_PI * j / SAMPLES);
            MeanOrbit point = orbit.at(angle);
            State from = point.toState();
            State to = conversion.apply(point).toState();
            double[] offset = new State(
                            from.toRtn(to.position().subtract(from.position())),
                            from.toRtn(to.velocity().subtract(from.velocity())))
                    .toArray();
            for (int i = 0; i < offset.length; i++) {
                offsets[i][j] = offset[i];
            }
            terms.add(Arrays.stream(terms(point, angle, point.triad(angle)))
                    .mapToDouble(Jet::value)
                    .toArray());
        }
        double[][] columns = new Array2DRowRealMatrix(terms.toArray(double[][]::new))
                .transpose()
                .getData();
        double[] damping = new double[columns.length];
        Arrays.fill(damping, DAMPING);
        return new PeriodicTerms(Arrays.stream(offsets)
                .map(offset -> LeastSquares.solve(columns, offset, damping))
                .toArray(double[][]::new));
    }

    /** Returns the position and the velocity at a true longitude of an orbit, with these terms added. */
    public JetVector[] state(MeanOrbit orbit, Jet trueLongitude) {
        JetVector[] state = orbit.state(trueLongitude);
        if (weights.length == 0) {
            return state;
        }
        MeanOrbit.Triad triad = orbit.triad(trueLongitude);
        Jet[] terms = terms(orbit, trueLongitude, triad);
        double[] values = Arrays.stream(terms).mapToDouble(Jet::value).toArray();
        IntFunction<Jet> offset = i -> Jet.chain(Vectors.dot(weights[i], values), weights[i], terms);
        for (int part = 0; part < state.length; part++) {
            state[part] = state[part].plus(JetVector.combine(
                    offset.apply(3 * part),
                    triad.radial(),
                    offset.apply(3 * part + 1),
                    triad.transverse(),
                    offset.apply(3 * part + 2),
                    triad.normal()));
        }
        return state;
    }

    private static Jet[] terms(MeanOrbit orbit, Jet trueLongitude, MeanOrbit.Triad triad) {
        // These are sin i times the sine and the cosine of the argument of latitude, and regular on the equator.
        Jet north = triad.radial().z();
        Jet northward = triad.transverse().z();
        Jet cos = MeanOrbit.cos(trueLongitude);
        Jet sin = MeanOrbit.sin(trueLongitude);
        return new Jet[] {
            Jet.constant(1),
            north,
            northward,
            northward.times(northward).minus(north.times(north)),
            north.times(northward),
            orbit.f().times(cos).plus(orbit.g().times(sin)),
            orbit.f().times(sin).minus(orbit.g().times(cos))
        };
    }
}
