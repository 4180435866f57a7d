package dev.burnplan.design.boundary;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.design.motion.ConicArc;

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

    /** The spacecraft starts at a true anomaly that the plan picks. */
    record Free(Elements orbit, double mu) implements Origin {
        @Override
        public double[] at(double time, double anomaly) {
            // Beyond the asymptotes the formulas give the other branch of the hyperbola.
            boolean onOrbit = 1 + orbit.eccentricity() * Math.cos(anomaly) > 0;
            return ConicArc.withGravity(
                    mu, orbit.at(onOrbit ? anomaly : Double.NaN).toState(mu).toArray());
        }
    }
}
