package dev.burnplan.planner;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.design.ascent.AscentDesigner;
import dev.burnplan.design.ascent.AscentDesigner.Design;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.AscentMission.Objective;
import dev.burnplan.mission.Dimension;
import dev.burnplan.plan.Margin;
import java.util.Comparator;

/**
 * Why a mission has no ascent. The nearest one spreads its violation over all constraints, so the cause is found by
 * solving easier missions.
 *
 * @param reachesGoal whether an easier mission has an ascent
 * @param finding a clause to append to the verdict's reason; empty if nothing was learnt
 */
record AscentDiagnosis(boolean reachesGoal, String finding) {

    static AscentDiagnosis of(
            AscentMission mission, Design nearest, SpaceEnvironment environment, SearchContext context) {
        if (mission.objective() == Objective.FINAL_MASS) {
            Design other = AscentDesigner.design(mission.forMostPayload(), environment, context);
            if (other.feasible() && other.ascent() != null) {
                return new AscentDiagnosis(
                        true,
                        "; it found one for a payload of "
                                + Dimension.MASS.show(other.ascent().payload()));
            }
        }
        if (!mission.limits().isEmpty()
                && AscentDesigner.design(mission.unlimited(), environment, context)
                        .feasible()) {
            String breach = nearest.limits().stream()
                    .filter(Margin::isBroken)
                    .max(Comparator.comparingDouble(AscentDiagnosis::relativeExcess))
                    .map(margin -> ", and in the nearest, " + margin.breach())
                    .orElse("");
            return new AscentDiagnosis(true, "; it found one without the limits along the path" + breach);
        }
        if (context.wasCutShort()) {
            // The easier missions were not searched to the end, so they tell nothing of the rocket.
            return new AscentDiagnosis(false, "");
        }
        boolean coasts = mission.rocket().stages().stream().anyMatch(stage -> stage.restart() != null);
        return new AscentDiagnosis(
                false,
                "; the goal itself seems out of this rocket's reach"
                        + (coasts ? "" : ": a high orbit, or a plane far from the pad, needs a coast or a restart"));
    }

    private static double relativeExcess(Margin margin) {
        return margin.limit().excess(margin.value())
                / Math.max(1, Math.abs(margin.limit().bound()));
    }
}
