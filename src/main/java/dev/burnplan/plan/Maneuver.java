package dev.burnplan.plan;

import dev.burnplan.astro.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** One burn of an impulsive mission: an impulse, or a finite burn. */
public sealed interface Maneuver extends Step permits Burn, FiniteBurn {

    @Override
    double time();

    /** Returns how long it lasts, which is zero for an impulse. */
    double duration();

    State before();

    State after();

    /** Returns the velocity change that it gives, apart from what gravity does meanwhile. */
    Vector3D deltaV();

    @Override
    double cost();

    @Override
    default double end() {
        return time() + duration();
    }

    /** Returns the radial, transverse and normal parts of the velocity change, on the orbit where it begins. */
    default Vector3D rtn() {
        return before().toRtn(deltaV());
    }
}
