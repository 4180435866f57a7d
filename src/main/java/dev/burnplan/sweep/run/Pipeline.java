package dev.burnplan.sweep.run;

import dev.burnplan.optim.Monitor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;

/** Keeps a runner busy, and hands on its results in the tasks' order. Only a bounded number are under way at a time. */
public final class Pipeline<T extends Task> {

    /** Batches for each slot, so that one slow batch at the head of the line leaves no slot idle. */
    private static final int DEPTH = 4;

    /** The fraction of the heap that results may take while they wait. Each exists twice for a moment. */
    private static final double HEAP_SHARE = 0.125;

    private static final long BATCH_BYTES = 4 << 20;
    private static final long POLL_MILLISECONDS = 100;

    private final Runner<T> runner;
    private final Monitor monitor;
    private final Deque<Batch<T>> pending = new ArrayDeque<>();
    private long pendingBytes;

    private record Batch<T>(List<T> tasks, long bytes, Future<List<TaskResult>> results) {}

    public Pipeline(Runner<T> runner, Monitor monitor) {
        this.runner = runner;
        this.monitor = monitor;
    }

    /** Throws if the monitor asks to stop. */
    public static void checkNotStopped(Monitor monitor) {
        if (monitor.shouldStop()) {
            throw new CancellationException("the sweep was stopped");
        }
    }

    /**
     * Runs tasks that hold a number of cells in all.
     *
     * @throws CancellationException if the monitor asks to stop
     */
    public void run(Iterator<T> tasks, long cells, BiConsumer<T, TaskResult> sink) {
        double room = HEAP_SHARE * (double) Runtime.getRuntime().maxMemory();
        while (tasks.hasNext() || !pending.isEmpty()) {
            int depth = DEPTH * runner.slots();
            while (tasks.hasNext() && pending.size() < depth && pendingBytes < room) {
                submit(tasks, cells / (2L * depth));
            }
            Optional<List<TaskResult>> results = poll(pending.element().results());
            if (results.isPresent()) {
                Batch<T> batch = pending.remove();
                pendingBytes -= batch.bytes();
                for (int i = 0; i < batch.tasks().size(); i++) {
                    sink.accept(batch.tasks().get(i), results.get().get(i));
                }
            }
        }
    }

    /** A batch is no more than a fair share, so that a small sweep too is spread over every slot. */
    private void submit(Iterator<T> tasks, long share) {
        List<T> batch = new ArrayList<>();
        long cells = 0;
        long bytes = 0;
        double seconds = 0;
        do {
            T task = tasks.next();
            batch.add(task);
            cells += task.cells();
            bytes += task.bytes();
            seconds += task.seconds();
        } while (tasks.hasNext() && cells < share && bytes < BATCH_BYTES && seconds < runner.batchSeconds());
        pending.add(new Batch<>(batch, bytes, runner.submit(batch)));
        pendingBytes += bytes;
    }

    private Optional<List<TaskResult>> poll(Future<List<TaskResult>> future) {
        checkNotStopped(monitor);
        try {
            return Optional.of(future.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the sweep's thread was interrupted");
        } catch (ExecutionException e) {
            checkNotStopped(monitor);
            throw runner.explain(Objects.requireNonNullElse(e.getCause(), e));
        }
    }
}
