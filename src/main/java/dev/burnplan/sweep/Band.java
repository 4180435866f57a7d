package dev.burnplan.sweep;

import dev.burnplan.sweep.run.Task;
import org.jspecify.annotations.Nullable;

/**
 * The task of a grid: the departures from {@code first} to before {@code end}.
 *
 * @param target null for the mission's own
 * @param rows how many it writes
 */
record Band(@Nullable Target target, int first, int end, long cells, long rows) implements Task {

    private static final int ROW_BYTES = 200;
    private static final double CELL_SECONDS = 2e-7;
    private static final double SETUP_SECONDS = 1e-4;

    @Override
    public long bytes() {
        return ROW_BYTES * rows;
    }

    @Override
    public double seconds() {
        return SETUP_SECONDS + CELL_SECONDS * (double) cells;
    }
}
