package dev.burnplan.design;

import dev.burnplan.plan.Evidence;
import dev.burnplan.plan.SolverReport;
import dev.burnplan.plan.Trajectory;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the search proposes. It is no plan until it has been flown again.
 *
 * @param trajectory if the limits are not kept, the one that comes nearest; null if none reaches the goal
 * @param trouble why the first-order conditions are not shown to hold, or why there is no trajectory that keeps the limits, if more is known
 *     than that the search found none
 */
public record Design(
        @Nullable Trajectory trajectory,
        boolean keepsLimits,
        @Nullable String trouble,
        Evidence evidence,
        SolverReport solver,
        List<String> warnings) {}
