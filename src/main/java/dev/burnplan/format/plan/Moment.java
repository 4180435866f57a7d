package dev.burnplan.format.plan;

import static dev.burnplan.mission.Unit.KG;
import static dev.burnplan.mission.Unit.SECOND;

import dev.burnplan.astro.State;
import dev.burnplan.format.plan.Key.In;
import dev.burnplan.format.plan.Key.Inline;
import dev.burnplan.format.plan.Key.WriteOnly;
import dev.burnplan.plan.Trajectory.Waypoint;
import org.jspecify.annotations.Nullable;

/** A time from the mission's epoch, and its date. */
record Moment(@In(SECOND) double t, @WriteOnly String utc) {

    /** A state at a time. Its mass is null where the mission has no spacecraft. */
    record Point(
            @Inline Moment at,
            @Inline StateEntry state,
            @WriteOnly @In(KG) @Nullable Double mass,
            @WriteOnly StateEntry.@Nullable Mean meanOrbit) {

        Waypoint toWaypoint() {
            return new Waypoint(at.t, state.toState());
        }
    }

    Point with(State state, @Nullable Double mass) {
        return with(state, mass, null);
    }

    Point with(State state, @Nullable Double mass, StateEntry.@Nullable Mean mean) {
        return new Point(this, StateEntry.of(state), mass, mean);
    }
}
