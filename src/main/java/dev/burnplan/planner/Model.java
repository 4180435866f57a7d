package dev.burnplan.planner;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.Mission;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.Reflight;

/** How one model's missions are planned and its plans checked. */
interface Model<M extends Mission, P extends Plan> {

    /** Refuses a mission that cannot be posed, without solving it. */
    default void check(M mission, SpaceEnvironment environment) {}

    P plan(M mission, SpaceEnvironment environment, SearchContext context);

    /** Searches as ever, and also from the plan of a mission that differs only in some values, if the model can. */
    default P planNear(P neighbour, M mission, SpaceEnvironment environment, SearchContext context) {
        return plan(mission, environment, context);
    }

    /** Checks a plan afresh, whatever it says of itself. */
    Reflight verify(P plan, SpaceEnvironment environment);

    /** Flies a plan's maneuvers under all forces. */
    default Reflight verifyInFull(P plan, SpaceEnvironment environment) {
        throw new InputException("--dynamics full is for plans of flights in orbit; verify this one without it");
    }
}
