package dev.burnplan.design.core;

import dev.burnplan.astro.FlightState;
import dev.burnplan.astro.PathFunction;
import dev.burnplan.plan.Limit.Side;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.util.MathUtils;

/** Finds where on an arc a function is least or greatest: by sampling, and then by golden section about each local extremum. */
final class Extremum {

    /** Samples are about 5 degrees apart on a circle at the arc's least radius. A narrower peak may be missed. */
    private static final int SAMPLES_PER_REVOLUTION = 72;

    /** A bound on the work, for an arc that lasts for thousands of such revolutions. */
    private static final int MAX_SAMPLES = 10_000;

    /** These shrink a bracket to 1e-7 of its width, below which rounding hides the slope. */
    private static final int SECTIONS = 34;

    /** The slope at an end is taken over this share of the arc. An extremum nearer to the end differs as its square. */
    private static final double INWARDS = 1e-6;

    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    private Extremum() {}

    static double share(OrbitalPath path, int arc, Side side, PathFunction function) {
        int sign = side == Side.MIN ? 1 : -1;
        DoubleUnaryOperator cost =
                share -> sign * function.at(path.at(arc, share).flightState()).getValue();
        int steps = steps(path, arc);
        double[] samples = new double[steps + 1];
        Arrays.setAll(samples, i -> cost.applyAsDouble((double) i / steps));

        double best = samples[0] <= samples[steps] ? 0 : 1;
        double least = Math.min(samples[0], samples[steps]);
        for (int i = 0; i <= steps; i++) {
            int before = Math.max(0, i - 1);
            int after = Math.min(steps, i + 1);
            boolean risesInwards =
                    (i == 0 || i == steps) && cost.applyAsDouble(i == 0 ? INWARDS : 1 - INWARDS) >= samples[i];
            if (samples[i] <= Math.min(samples[before], samples[after]) && !risesInwards) {
                double share = section(cost, (double) before / steps, (double) after / steps);
                double value = cost.applyAsDouble(share);
                best = value < least ? share : best;
                least = Math.min(least, value);
            }
        }
        return best;
    }

    private static int steps(OrbitalPath path, int arc) {
        FlightState first = path.at(arc, 0).flightState();
        double duration = Math.abs(path.at(arc, 1).flightState().time() - first.time());
        double radius = path.radius(arc, Side.MIN, 0).value();
        double period =
                MathUtils.TWO_PI * radius * Math.sqrt(radius / first.center().mu());
        return 1 + (int) Math.min(MAX_SAMPLES, SAMPLES_PER_REVOLUTION * duration / period);
    }

    /** Kiefer's search, which keeps one point inside a bracket and tries the next in the wider part. */
    private static double section(DoubleUnaryOperator cost, double low, double high) {
        double near = low;
        double far = high;
        double best = near + GOLDEN * (far - near);
        double least = cost.applyAsDouble(best);
        for (int i = 0; i < SECTIONS; i++) {
            double trial = best + GOLDEN * (far - best);
            double value = cost.applyAsDouble(trial);
            if (value < least) {
                near = best;
                best = trial;
                least = value;
            } else {
                far = near;
                near = trial;
            }
        }
        return best;
    }
}
