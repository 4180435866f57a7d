package dev.burnplan.plan;

import dev.burnplan.optim.Solution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a plan was found.
 *
 * @param evaluations every point at which the model was evaluated, over all stages and starts
 * @param starts the number of local solves
 * @param cutShort whether a time limit or the user ended the search, so that another run may differ
 * @param residuals of the first-order conditions at the plan; null if no solve produced it
 * @param history of the solve that produced the plan
 */
public record SolverReport(
        String name,
        long evaluations,
        int starts,
        int seed,
        boolean cutShort,
        Solution.@Nullable Residuals residuals,
        List<Solution.Iteration> history) {

    public SolverReport {
        history = List.copyOf(history);
    }
}
