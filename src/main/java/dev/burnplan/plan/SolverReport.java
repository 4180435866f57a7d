package dev.burnplan.plan;

import dev.burnplan.optim.Solution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a plan was found.
 *
 * @param name the solver that the mission chose, which may be {@code auto}
 * @param method the method of the solve that produced the plan; null if none did, or the plan's file does not say
 * @param evaluations every point at which the model was evaluated, over all stages and starts
 * @param starts the number of local solves
 * @param stages in the order in which they began; their counts add up to the totals. Empty if the plan's file has none.
 * @param cutShort whether a time limit or the user ended the search, so that another run may differ
 * @param residuals of the first-order conditions at the plan; null if no solve produced it
 * @param history of the solve that produced the plan
 */
public record SolverReport(
        String name,
        @Nullable String method,
        long evaluations,
        int starts,
        List<SearchStage> stages,
        int seed,
        boolean cutShort,
        Solution.@Nullable Residuals residuals,
        List<Solution.Iteration> history) {

    public SolverReport {
        stages = List.copyOf(stages);
        history = List.copyOf(history);
    }
}
