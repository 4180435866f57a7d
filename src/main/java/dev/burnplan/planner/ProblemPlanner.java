package dev.burnplan.planner;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.design.problem.ProblemDesigner;
import dev.burnplan.mission.ProblemMission;
import dev.burnplan.optim.Solution;
import dev.burnplan.plan.ProblemPlan;
import dev.burnplan.plan.Reflight;
import dev.burnplan.verify.ProblemChecker;
import java.util.List;

/** Plans a problem that is written as expressions. */
final class ProblemPlanner implements Model<ProblemMission, ProblemPlan> {

    @Override
    public Reflight verify(ProblemPlan plan, SpaceEnvironment environment) {
        return ProblemChecker.check(plan.mission(), plan.variables(), plan.objective());
    }

    @Override
    public ProblemPlan plan(ProblemMission mission, SpaceEnvironment environment, SearchContext context) {
        return planFrom(List.of(), mission, context);
    }

    @Override
    public ProblemPlan planNear(
            ProblemPlan neighbour, ProblemMission mission, SpaceEnvironment environment, SearchContext context) {
        return planFrom(List.of(neighbour.variables()), mission, context);
    }

    private static ProblemPlan planFrom(List<List<Double>> hints, ProblemMission mission, SearchContext context) {
        Solution solution = ProblemDesigner.design(mission, context, hints);
        double objective = mission.formulation().sense().signed(solution.objective());
        return new ProblemPlan(
                mission,
                new Verdicts(context.wasCutShort())
                        .of(solution, ProblemChecker.check(mission, solution.point(), objective)),
                objective,
                solution.point(),
                solution.multipliers(),
                context.report(solution),
                mission.warnings());
    }
}
