package dev.burnplan.plan;

import dev.burnplan.mission.Mission;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The summary of a finished sweep, whose rows are in {@code sweep.csv}. All of it but {@code effort} is the same
 * however the sweep was run or interrupted.
 *
 * @param mission from whose epoch the times count; of a study, that of the first row that can be read
 * @param cells the number of Lambert cells, or of a study's optimizations
 * @param plan the best row as the optimizer finished it; null if there is nothing to finish
 */
public record Sweep(
        Mission mission,
        long cells,
        Findings findings,
        @Nullable Plan plan,
        List<String> warnings,
        Effort effort) {

    /**
     * What this run did.
     *
     * @param resumed the cells that earlier runs had left finished
     * @param solving seconds on the clock for the other cells, less {@code writing}
     * @param writing the share of that clock time which the workers spent on turning cells into text
     */
    public record Effort(long resumed, double solving, double writing) {}

    public Sweep {
        warnings = List.copyOf(warnings);
    }
}
