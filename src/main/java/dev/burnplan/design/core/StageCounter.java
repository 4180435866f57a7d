package dev.burnplan.design.core;

import java.util.concurrent.atomic.LongAdder;

/** Counts the work of one stage of a search, from any thread. */
public final class StageCounter {

    private final LongAdder evaluations = new LongAdder();
    private final LongAdder starts = new LongAdder();

    /** Counts points at which the model was evaluated. Taking derivatives at a known point adds none. */
    public void countEvaluations(long count) {
        evaluations.add(count);
    }

    /** Counts local optimizations. */
    public void countStarts(int count) {
        starts.add(count);
    }

    public long evaluations() {
        return evaluations.sum();
    }

    public int starts() {
        return starts.intValue();
    }
}
