package dev.burnplan.design.lowthrust.search;

import dev.burnplan.design.Tally;
import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.Solver;
import dev.burnplan.optim.search.Workers;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** The means of a search: its solver, its threads, its monitor, and the count of its work. */
record Effort(Solver solver, Workers workers, Monitor monitor, Tally tally) {

    /** Applies a task to each item, in parallel, and reports the progress of that stage. */
    <T, R> List<R> each(String stage, List<T> items, Function<T, R> task) {
        AtomicInteger done = new AtomicInteger();
        return workers.map(items, item -> {
            R result = task.apply(item);
            monitor.progress(stage, done.incrementAndGet(), items.size());
            return result;
        });
    }
}
