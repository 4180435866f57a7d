package dev.burnplan.sweep;

import dev.burnplan.sweep.run.Task;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The task of a study: neighbouring rows, each of which also starts from the plan of the one before it. */
record Chain(List<Link> links) implements Task {

    private static final int PLAN_BYTES = 200_000;

    /**
     * One row.
     *
     * @param values the index into each key's values
     * @param mission null if these values make none
     * @param fault why they do not
     */
    record Link(List<Integer> values, @Nullable MissionText mission, String fault) implements Serializable {}

    @Override
    public long cells() {
        return links.size();
    }

    @Override
    public long bytes() {
        return PLAN_BYTES;
    }

    /** An optimization takes from milliseconds to minutes, so a chain is taken to be worth sending alone. */
    @Override
    public double seconds() {
        return Double.POSITIVE_INFINITY;
    }
}
