package dev.burnplan.planner;

import dev.burnplan.astro.Sky;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Mission;
import dev.burnplan.mission.ProblemMission;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.ProblemPlan;
import dev.burnplan.plan.Reflight;
import dev.burnplan.verify.ProblemChecker;
import dev.burnplan.verify.Reflyer;
import java.util.List;

/** Hands each mission and each plan to its model. */
public final class Planner {

    private Planner() {}

    /** Refuses a mission that its model cannot pose, as {@link #plan} would, without solving it. */
    public static void check(Mission mission, Sky sky) {
        if (mission instanceof ImpulsiveMission impulsive) {
            Scenario.of(impulsive, sky);
        }
    }

    public static Plan plan(Mission mission, Sky sky, SearchOptions options) {
        return mission instanceof ImpulsiveMission impulsive
                ? ImpulsivePlanner.plan(impulsive, sky, options)
                : ProblemPlanner.plan((ProblemMission) mission, options);
    }

    /** Checks a plan afresh, whatever it says of itself. */
    public static Reflight verify(Plan plan, Sky sky) {
        if (plan instanceof ImpulsivePlan impulsive) {
            return impulsive.trajectory() == null
                    ? new Reflight(Double.NaN, Double.NaN, List.of("the plan has no trajectory to fly"))
                    : Reflyer.fly(impulsive.mission(), impulsive.trajectory(), sky);
        }
        ProblemPlan problem = (ProblemPlan) plan;
        return ProblemChecker.check(problem.mission(), problem.variables(), problem.objective());
    }
}
