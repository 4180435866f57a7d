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

/** One sort of sweep, as the machine that holds its folder sees it. Making one checks the whole question. */
interface Job<T extends Task> {

    /** What a job comes to. */
    record Outcome(
            Mission mission,
            long cells,
            Findings findings,
            @Nullable Plan plan,
            List<String> warnings) {}

    /** Adds everything on which the rows depend. */
    void identify(Fingerprint fingerprint);

    String header();

    /** Returns the sum of the tasks' cells. */
    long cells();

    TaskSpec<T> spec();

    /** Returns the tasks, which are made as they are asked for. */
    Stream<T> tasks();

    /** Takes in the note of the next task, fresh or from an earlier run, and returns what a later run needs of it. */
    byte[] absorb(T task, byte[] note, SweepFolder folder) throws IOException;

    /** Sums up, once every note is taken in. */
    Outcome finish(SweepFolder folder, SearchOptions options) throws IOException;
}
