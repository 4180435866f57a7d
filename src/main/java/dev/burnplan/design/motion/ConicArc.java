package dev.burnplan.design.motion;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.astro.kernel.Kepler;
import java.util.Arrays;
import org.hipparchus.util.MathUtils;
import org.jspecify.annotations.Nullable;

/** A coast on a conic. */
public final class ConicArc implements Arc {

    /** Below this ratio of radius to semi-major axis, the elliptic form of Kepler's equation loses its digits. */
    private static final double NEARLY_OPEN = 1e-3;

    private final double mu;
    private final double[] start;
    private final Kepler kepler;
    private final double[] end;
    private double @Nullable [][] transition;

    public ConicArc(double mu, double[] state, double duration) {
        this.mu = mu;
        start = withGravity(mu, state);
        kepler = new Kepler(mu, start, duration);
        end = withGravity(mu, kepler.end());
    }

    /** Appends to a state its acceleration on a conic. */
    public static double[] withGravity(double mu, double[] state) {
        double[] motion = Arrays.copyOf(state, 9);
        double squared = state[0] * state[0] + state[1] * state[1] + state[2] * state[2];
        double pull = -mu / (squared * Math.sqrt(squared));
        for (int i = 0; i < 3; i++) {
            motion[6 + i] = pull * state[i];
        }
        return motion;
    }

    @Override
    public double[] start() {
        return start;
    }

    @Override
    public double[] end() {
        return end;
    }

    @Override
    public double[][] transition() {
        if (transition == null) {
            transition = kepler.transitionMatrix();
        }
        return transition;
    }

    @Override
    public Arc until(double elapsed) {
        return new ConicArc(mu, start, elapsed);
    }

    /** Every revolution has the same apsides, so this is the next one, wherever the arc ends. */
    @Override
    public double timeToApsis(boolean lowest) {
        double[] s = start;
        double radius = Math.sqrt(s[0] * s[0] + s[1] * s[1] + s[2] * s[2]);
        double alpha = 2 / radius - (s[3] * s[3] + s[4] * s[4] + s[5] * s[5]) / mu;
        double since;
        double period;
        if (alpha * radius > NEARLY_OPEN) {
            double sin = (s[0] * s[3] + s[1] * s[4] + s[2] * s[5]) * Math.sqrt(alpha / mu);
            double motion = alpha * Math.sqrt(alpha * mu);
            since = (Math.atan2(sin, 1 - alpha * radius) - sin) / motion;
            period = MathUtils.TWO_PI / motion;
        } else if (Double.isFinite(alpha)) {
            Elements orbit = Elements.of(State.of(s), mu);
            since = orbit.timeSincePeriapsis(mu);
            period = orbit.period(mu);
        } else {
            return Double.POSITIVE_INFINITY;
        }
        if (lowest) {
            return since <= 0 ? -since : period - since;
        }
        return period / 2 - since;
    }
}
