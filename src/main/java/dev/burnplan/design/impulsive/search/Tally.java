package dev.burnplan.design.impulsive.search;

import java.util.concurrent.atomic.LongAdder;

/** Counts the work of a search, from any thread. */
final class Tally {

    private final LongAdder evaluations = new LongAdder();
    private final LongAdder starts = new LongAdder();

    void countEvaluations(long count) {
        evaluations.add(count);
    }

    void countStart() {
        starts.increment();
    }

    long evaluations() {
        return evaluations.sum();
    }

    int starts() {
        return starts.intValue();
    }
}
