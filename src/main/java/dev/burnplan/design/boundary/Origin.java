package dev.burnplan.design.boundary;

import dev.burnplan.astro.Conversion;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.design.motion.ConicArc;
import dev.burnplan.optim.linear.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The boundary condition at the start: where the spacecraft is just before its first burn. */
public sealed interface Origin {

    /** Returns position, velocity and acceleration. Each kind of origin depends on just one of the two arguments. */
    double[] at(double time, double anomaly);

    default State state(double time, double anomaly) {
        return State.of(at(time, anomaly));
    }

    /** The spacecraft rides a track until it burns. */
    record Riding(Track track) implements Origin {
        @Override
        public double[] at(double time, double anomaly) {
            return track.at(time);
        }
    }

    /**
     * The spacecraft starts at a true anomaly that the plan picks.
     *
     * @param means null if the elements osculate
     */
    record Free(Elements orbit, double mu, @Nullable MeanStates means) implements Origin {

        /** Starts on a conic. */
        public Free(Elements orbit, double mu) {
            this(orbit, mu, null);
        }

        @Override
        public double[] at(double time, double anomaly) {
            State state = onOrbit(anomaly);
            return ConicArc.withGravity(
                    mu, (means == null ? state : means.toOsculating(time, state).state()).toArray());
        }

        /** The derivatives of the position and the velocity. A mean orbit's depend on how the Earth stands under it. */
        @SuppressWarnings("ArrayRecordComponent")
        public record Derivatives(double[] byAnomaly, double[] byTime) {}

        public Derivatives derivatives(double time, double anomaly) {
            State state = onOrbit(anomaly);
            double[] rates = Vectors.times(
                    state.position().getNormSq() / state.momentum().getNorm(),
                    Arrays.copyOfRange(ConicArc.withGravity(mu, state.toArray()), 3, 9));
            if (means == null) {
                return new Derivatives(rates, new double[6]);
            }
            Conversion osculating = means.toOsculating(time, state);
            return new Derivatives(osculating.byState().operate(rates), osculating.byTime());
        }

        private State onOrbit(double anomaly) {
            // Beyond the asymptotes the formulas give the other branch of the hyperbola.
            boolean onOrbit = 1 + orbit.eccentricity() * Math.cos(anomaly) > 0;
            return orbit.at(onOrbit ? anomaly : Double.NaN).toState(mu);
        }
    }
}
