package dev.burnplan.sweep.run;

import dev.burnplan.astro.SpaceEnvironment;
import java.util.List;
import java.util.concurrent.Future;

/** Where the tasks of one sweep run. */
public interface Runner<T extends Task> extends AutoCloseable {

    /** Makes runners on a cluster. A build with Spark offers one as a service. */
    interface Cluster {
        <T extends Task> Runner<T> connect(String master, TaskSpec<T> spec, SpaceEnvironment environment);
    }

    /** Returns how many batches can run at once, just now. */
    int slots();

    /** Returns how many seconds of work make it worth sending a batch. */
    double batchSeconds();

    /** Starts a batch, whose results keep its order. */
    Future<List<TaskResult>> submit(List<T> batch);

    /** Returns what to throw for the failure of a batch. */
    RuntimeException explain(Throwable failure);

    /** Abandons what is still running. */
    @Override
    void close();
}
