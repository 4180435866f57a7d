package dev.burnplan.design;

import java.util.concurrent.atomic.LongAdder;

/** Counts the work of a search, from any thread. */
public final class Tally {

    private final LongAdder evaluations = new LongAdder();
    private final LongAdder starts = new LongAdder();

    public void countEvaluations(long count) {
        evaluations.add(count);
    }

    public void countStart() {
        starts.increment();
    }

    public long evaluations() {
        return evaluations.sum();
    }

    public int starts() {
        return starts.intValue();
    }
}
