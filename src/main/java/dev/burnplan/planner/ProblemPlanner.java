package dev.burnplan.planner;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.design.problem.ProblemDesigner;
import dev.burnplan.mission.ProblemMission;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.optim.Solution;
import dev.burnplan.plan.ProblemPlan;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.Verdict;
import dev.burnplan.plan.Verdict.Cause;
import dev.burnplan.plan.Verdict.Status;
import dev.burnplan.verify.ProblemChecker;
import java.util.List;

/** Plans a problem that is written as expressions. */
final class ProblemPlanner implements Model<ProblemMission, ProblemPlan> {

    @Override
    public Reflight verify(ProblemPlan plan, SpaceEnvironment environment) {
        return ProblemChecker.check(plan.mission(), plan.variables(), plan.objective());
    }

    @Override
    public ProblemPlan plan(ProblemMission mission, SpaceEnvironment environment, SearchOptions options) {
        return planFrom(List.of(), mission, options);
    }

    @Override
    public ProblemPlan planNear(
            ProblemPlan neighbour, ProblemMission mission, SpaceEnvironment environment, SearchOptions options) {
        return planFrom(List.of(neighbour.variables()), mission, options);
    }

    private static ProblemPlan planFrom(List<List<Double>> hints, ProblemMission mission, SearchOptions options) {
        ProblemDesigner.Design design = ProblemDesigner.design(mission, options, hints);
        Solution solution = design.solution();
        double objective = mission.formulation().sense().signed(solution.objective());
        return new ProblemPlan(
                mission,
                Verdicts.unlessCutShort(
                        verdict(solution, ProblemChecker.check(mission, solution.point(), objective)), design.solver()),
                objective,
                solution.point(),
                solution.multipliers(),
                design.solver(),
                mission.warnings());
    }

    private static Verdict verdict(Solution solution, Reflight check) {
        if (solution.stop() == Solution.Stop.UNBOUNDED || !Double.isFinite(solution.objective())) {
            return Verdict.unusable(
                    solution.stop() == Solution.Stop.UNBOUNDED ? Cause.UNBOUNDED : Cause.UNDEFINED, solution.detail());
        }
        if (!check.passes()) {
            return Verdict.unusable(
                    Cause.LIMIT,
                    "no point was found that keeps every constraint (" + solution.detail() + "); at the nearest, "
                            + check.faults().get(0));
        }
        return solution.stop() == Solution.Stop.OPTIMAL
                ? Verdict.OPTIMAL
                : new Verdict(Status.FEASIBLE, solution.detail());
    }
}
