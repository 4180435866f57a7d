package dev.burnplan.optim;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * Stops work that cannot poll a {@link Monitor}, such as an integration or a library's factorization. The work runs on
 * a thread of its own while the caller polls. Once cancelled, that thread is interrupted and nobody waits for it: it
 * ends at its next {@link #check}. So the work must publish its best result so far in a way that is safe across
 * threads.
 */
public final class Cancellation {
    /** Too short for a person to notice, and too long to cost anything. */
    private static final long POLL_MILLISECONDS = 20;

    private Cancellation() {}

    /**
     * Returns the result of some work, or nothing if it was cancelled.
     *
     * @param grace how long the work may take to end by itself, after the monitor has asked to stop
     */
    public static <T> Optional<T> call(Monitor monitor, Duration grace, Supplier<T> work) {
        if (monitor.equals(Monitor.NONE)) {
            return Optional.of(work.get());
        }
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(task, "burnplan-cancellable");
        thread.setDaemon(true);
        thread.start();
        try {
            Optional<T> result;
            do {
                result = await(task, POLL_MILLISECONDS);
            } while (result.isEmpty() && !monitor.shouldStop());
            return result.or(() -> await(task, grace.toMillis()));
        } finally {
            task.cancel(true);
        }
    }

    /**
     * Ends work that has been cancelled. A long loop calls this on each pass, which costs one read of a field.
     *
     * @throws CancellationException if this thread has been interrupted
     */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the thread was interrupted");
        }
    }

    /** Waits for another thread's result and throws what it threw. The wait can itself be cancelled. */
    public static <T> T join(Future<T> task) {
        try {
            return task.get();
        } catch (InterruptedException e) {
            throw interrupted();
        } catch (ExecutionException e) {
            throw unwrapped(e);
        }
    }

    private static <T> Optional<T> await(Future<T> task, long milliseconds) {
        try {
            return Optional.of(task.get(milliseconds, TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            throw interrupted();
        } catch (ExecutionException e) {
            throw unwrapped(e);
        }
    }

    private static CancellationException interrupted() {
        Thread.currentThread().interrupt();
        return new CancellationException("the thread was interrupted");
    }

    private static RuntimeException unwrapped(ExecutionException failure) {
        if (failure.getCause() instanceof Error error) {
            throw error;
        }
        return failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
    }
}
