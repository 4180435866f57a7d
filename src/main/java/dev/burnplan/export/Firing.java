package dev.burnplan.export;

import dev.burnplan.mission.ThrustFrame;
import dev.burnplan.plan.Burn;
import dev.burnplan.plan.Flyby;
import dev.burnplan.plan.ThrustArc;
import org.jspecify.annotations.Nullable;

/**
 * An impulse, a thrust arc or an assist, in an export's axes, and what it takes. What the mission leaves unknown is null.
 *
 * @param number counted from one; assists are counted apart
 * @param burn for an arc: its start, its cost, and that cost along the direction in which it begins to push
 * @param arc null for an impulse
 * @param flyby the assist that gives this velocity change, if no engine does
 * @param duration of an arc; for an impulse, how long the engine would need at full thrust
 */
record Firing(
        int number,
        Burn burn,
        @Nullable ThrustArc arc,
        @Nullable Flyby flyby,
        @Nullable Double propellant,
        @Nullable Double massAfter,
        @Nullable Double duration) {

    /** Tells whether the engine's delta-v differs from the velocity change: at a launch, an escape or a capture. */
    boolean isPatched() {
        return Math.abs(burn.cost() - burn.deltaV().getNorm()) > 1e-9 * Math.max(1, burn.cost());
    }

    /** Tells whether it is an arc whose thrust turns with the orbit. */
    boolean turns() {
        return arc != null && arc.frame() == ThrustFrame.RTN;
    }

    double end() {
        return arc == null ? burn.time() : arc.end();
    }

    /** Returns a name that a script can use. */
    String name() {
        return (flyby == null ? "Burn" : "Flyby") + number;
    }

    /** Says what the burn is, for a comment. */
    String remark() {
        if (flyby != null) {
            return "Flyby " + number + ": " + Text.brief(burn.deltaV().getNorm()) + " m/s is no burn, but the turn by "
                    + flyby.body().key() + " at an altitude of " + Text.brief(flyby.altitude() / 1000) + " km";
        }
        String size = "Burn " + number + ": " + Text.brief(burn.deltaV().getNorm()) + " m/s";
        if (arc != null) {
            return size + " by " + Text.brief(arc.thrust().getNorm()) + " N for " + Text.brief(arc.duration())
                    + " s, fixed in " + (turns() ? "the rotating RTN frame" : "inertial space");
        }
        return size
                + (isPatched()
                        ? " is the hyperbolic excess velocity; the engine pays " + Text.brief(burn.cost()) + " m/s"
                        : "")
                + (duration == null ? "" : ", which takes the engine " + Text.brief(duration) + " s");
    }
}
