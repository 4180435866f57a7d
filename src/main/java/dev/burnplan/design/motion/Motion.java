package dev.burnplan.design.motion;

/** How a spacecraft coasts. Safe across threads. */
public interface Motion {

    /** Returns the coast from a state, which must not change afterwards. The duration may be negative. */
    Arc coast(double time, double[] state, double mass, double duration);

    /** Returns the motion on conics. */
    static Motion conics(double mu) {
        return (time, state, mass, duration) -> new ConicArc(mu, state, duration);
    }
}
