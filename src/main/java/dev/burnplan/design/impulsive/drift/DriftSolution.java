package dev.burnplan.design.impulsive.drift;

import dev.burnplan.design.core.Phase;
import dev.burnplan.design.core.PhaseProblem;
import dev.burnplan.design.core.PhaseProblem.Purpose;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.optim.Solution;
import dev.burnplan.plan.Margin;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where a constrained solve of a {@link DriftTranscription} ended.
 *
 * @param active the inequalities that hold the solution, by their index
 * @param objective what was minimized, on a scale that all solutions of a search share
 */
record DriftSolution(DriftPlan plan, List<Margin> margins, Set<Integer> active, Solution solution, double objective) {

    /** The correction in the full model takes up what is left of this. */
    private static final double FEASIBLE = 1e-7;

    /** A solve that runs out of steps is posed afresh where it ended, this often at most. */
    private static final int MAX_ROUNDS = 3;

    /** A solve that ends further than this from feasible is not worth another round. */
    private static final double FAR_FROM_FEASIBLE = 0.05;

    /** A restoration that moves the scaled variables further than this has left the optimum. */
    private static final double SLIGHT = 0.01;

    /** Solves from a plan; nothing if no point that keeps the constraints is found. */
    static Optional<DriftSolution> from(
            DriftScenario scenario, DriftPlan start, Purpose purpose, SearchContext context, String stage) {
        DriftSolution best = null;
        DriftPlan near = start;
        for (int round = 0; round < MAX_ROUNDS && DriftPath.of(scenario, near).isFinite(); round++) {
            DriftTranscription transcription = new DriftTranscription(scenario, near);
            PhaseProblem problem = new PhaseProblem(transcription, purpose);
            Solution solution = solve(problem, context, stage);
            near = transcription.plan(solution.x());
            double objective = purpose == Purpose.RELAX ? 1 + solution.objective() : objective(scenario, near);
            double violation = solution.residuals().feasibility();
            boolean optimal = solution.stop() == Solution.Stop.OPTIMAL;
            if (violation <= FEASIBLE && (best == null || optimal || objective < best.objective)) {
                Phase phase = transcription
                        .at(Arrays.copyOf(
                                solution.x(), transcription.variables().size()))
                        .orElseThrow();
                best = new DriftSolution(
                        near, problem.margins(phase, solution), active(phase, solution), solution, objective);
            }
            if (optimal || solution.stop() == Solution.Stop.INFEASIBLE || !(violation < FAR_FROM_FEASIBLE)) {
                break;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns this solution moved as little as a slight change of its defects requires. Its multipliers stay. */
    Optional<DriftSolution> restored(DriftScenario scenario, DriftPlan changed, SearchContext context, String stage) {
        DriftTranscription transcription = new DriftTranscription(scenario, changed);
        Solution nearest = solve(new PhaseProblem(new Restoration(transcription, active)), context, stage);
        DriftPlan moved = transcription.plan(nearest.x());
        return transcription
                .at(nearest.x())
                .filter(phase ->
                        nearest.residuals().feasibility() <= FEASIBLE && nearest.objective() <= SLIGHT * SLIGHT / 2)
                .map(phase -> new DriftSolution(
                        moved,
                        new PhaseProblem(transcription).margins(phase, solution),
                        active,
                        solution,
                        objective(scenario, moved)));
    }

    private static Set<Integer> active(Phase phase, Solution solution) {
        return IntStream.range(0, solution.multipliers().size())
                .filter(i -> solution.multipliers().get(i) > 0
                        && phase.requirements().get(i).residual().value() > -FEASIBLE)
                .boxed()
                .collect(Collectors.toUnmodifiableSet());
    }

    /** A solve takes a hundredth of a second, and a search that is stopped still needs one. */
    private static Solution solve(PhaseProblem problem, SearchContext context, String stage) {
        return context.shouldStop()
                ? context.solveAfterStop(problem)
                : context.solve(stage, problem, context.monitor());
    }

    private static double objective(DriftScenario scenario, DriftPlan plan) {
        return scenario.minimizesTime() ? plan.arrival() - scenario.span().low() : plan.totalJump();
    }

    boolean isOptimal() {
        return solution.stop() == Solution.Stop.OPTIMAL;
    }

    /** Tells whether the objective is below another's by more than a share of it. */
    boolean gainsOver(DriftSolution other, double share) {
        return objective < (1 - share) * other.objective;
    }
}
