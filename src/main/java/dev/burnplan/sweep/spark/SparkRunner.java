package dev.burnplan.sweep.spark;

import dev.burnplan.mission.InputException;
import dev.burnplan.sweep.run.Runner;
import dev.burnplan.sweep.run.Task;
import dev.burnplan.sweep.run.TaskResult;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * Runs each batch as a Spark job of one partition. Results then come back one by one and can go straight into the
 * journal, so the cluster needs no shared disk. Spark runs a batch again if its worker is lost.
 */
final class SparkRunner<T extends Task> implements Runner<T> {

    private final JavaSparkContext spark;
    private final Broadcast<BroadcastSpec<T>> broadcastSpec;

    SparkRunner(JavaSparkContext spark, BroadcastSpec<T> broadcastSpec) {
        this.spark = spark;
        this.broadcastSpec = spark.broadcast(broadcastSpec);
    }

    /** Grows as executors join. */
    @Override
    public int slots() {
        return spark.defaultParallelism();
    }

    /** A job costs the driver some milliseconds, so it can keep several hundred cores busy with jobs this long. */
    @Override
    public double batchSeconds() {
        return 2;
    }

    @Override
    public Future<List<TaskResult>> submit(List<T> batch) {
        // The closure must not hold this runner, which cannot be serialized.
        Broadcast<BroadcastSpec<T>> shared = broadcastSpec;
        try {
            return spark.parallelize(batch, 1)
                    .map(task -> shared.value().work().perform(task, TaskContext.get()::isInterrupted))
                    .collectAsync();
        } catch (IllegalStateException stopped) {
            return CompletableFuture.failedFuture(stopped);
        }
    }

    @Override
    public RuntimeException explain(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException refusal) {
                return new InputException("on a Spark worker: " + refusal.getMessage(), failure);
            }
        }
        return new InputException(
                "--spark: the cluster gave up: " + firstLine(failure)
                        + "; the finished work is kept, and the same command goes on from there, with or without --spark",
                failure);
    }

    @Override
    public void close() {
        spark.close();
    }

    /** Spark's messages go on with whole stack traces. */
    static String firstLine(Throwable failure) {
        return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    }
}
