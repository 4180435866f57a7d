package dev.burnplan.design;

import dev.burnplan.optim.Solution;
import dev.burnplan.plan.Evidence;
import dev.burnplan.plan.Trajectory;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the search proposes. It is no plan until it has been flown again.
 *
 * @param trajectory if the limits are not kept, the one that comes nearest; null if none reaches the goal
 * @param trouble why the first-order conditions are not shown to hold, or why no trajectory keeps the limits, if more
 *     is known than that the search found none
 * @param solution of the local solve that gave the trajectory; null if none did
 */
public record Design(
        @Nullable Trajectory trajectory,
        boolean keepsLimits,
        @Nullable String trouble,
        Evidence evidence,
        @Nullable Solution solution,
        List<String> warnings) {

    /** Returns the same design with further warnings. */
    public Design warning(List<String> others) {
        return new Design(
                trajectory,
                keepsLimits,
                trouble,
                evidence,
                solution,
                Stream.concat(warnings.stream(), others.stream()).toList());
    }

    /** Returns the result of a search that found no flight to the goal. */
    public static Design none(@Nullable String reason) {
        return new Design(null, false, reason, Evidence.NONE, null, List.of());
    }
}
