package dev.burnplan.sweep.run;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Runs tasks on this machine. */
public final class Threads<T extends Task> implements Runner<T> {

    private final TaskSpec.Work<T> work;
    private final int count;
    private final ExecutorService pool;

    public Threads(TaskSpec.Work<T> work, int count) {
        this.work = work;
        this.count = count;
        pool = Executors.newFixedThreadPool(count);
    }

    @Override
    public int slots() {
        return count;
    }

    /** Some hundred times what it takes to hand a batch to a thread. */
    @Override
    public double batchSeconds() {
        return 0.005;
    }

    @Override
    public Future<List<TaskResult>> submit(List<T> batch) {
        return pool.submit(() ->
                batch.stream().map(task -> work.perform(task, pool::isShutdown)).toList());
    }

    @Override
    public RuntimeException explain(Throwable failure) {
        return failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
