package dev.burnplan.optim.search;

import dev.burnplan.optim.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs independent tasks on a number of threads. Results keep the tasks' order, so that number never shows in them. */
public final class Workers implements AutoCloseable {

    private final @Nullable ExecutorService pool;

    /** With one thread, tasks run on the caller's. */
    public Workers(int threads) {
        pool = threads > 1 ? Executors.newFixedThreadPool(threads) : null;
    }

    /** Applies a task to each item. */
    public <T, R> List<R> map(List<T> items, Function<T, R> task) {
        Executor executor = pool == null ? Runnable::run : pool;
        List<CompletableFuture<R>> pending = new ArrayList<>();
        for (T item : items) {
            pending.add(CompletableFuture.supplyAsync(() -> task.apply(item), executor));
        }
        List<R> results = new ArrayList<>();
        for (CompletableFuture<R> result : pending) {
            results.add(Cancellation.join(result));
        }
        return results;
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdownNow();
        }
    }
}
