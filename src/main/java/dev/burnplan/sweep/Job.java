package dev.burnplan.sweep;

import dev.burnplan.mission.Mission;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.plan.Findings;
import dev.burnplan.plan.Plan;
import dev.burnplan.sweep.run.SweepFolder;
import dev.burnplan.sweep.run.Task;
import dev.burnplan.sweep.run.TaskSpec;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One kind of sweep, as the driver sees it. Its constructor validates the whole request. */
interface Job<T extends Task> {

    /** The results of a job. */
    record Outcome(
            Mission mission,
            long cells,
            Findings findings,
            @Nullable Plan plan,
            List<String> warnings) {}

    /** Adds everything on which the rows depend. */
    void identify(Fingerprint fingerprint);

    /** From now on solves every cell as a Lambert arc, as release 1.0.0 did where the orbits drift. */
    default void solveOnConics() {}

    String header();

    /** Returns the sum of the tasks' cells. */
    long cells();

    TaskSpec<T> spec();

    /** Returns the tasks, which are made as they are asked for. */
    Stream<T> tasks();

    /**
     * Collects the summary of the next task, new or from an earlier run, and returns what the journal must keep of it.
     */
    byte[] collect(T task, byte[] summary, SweepFolder folder) throws IOException;

    /** Makes the findings, once every summary is collected. */
    Outcome finish(SweepFolder folder, SearchOptions options) throws IOException;
}
