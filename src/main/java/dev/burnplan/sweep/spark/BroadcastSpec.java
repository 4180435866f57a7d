package dev.burnplan.sweep.spark;

import dev.burnplan.astro.DataFolder;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.DataFolders;
import dev.burnplan.mission.InputException;
import dev.burnplan.sweep.run.Task;
import dev.burnplan.sweep.run.TaskSpec;
import java.io.Serializable;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A {@link TaskSpec} as it is broadcast. An executor gets one copy, and prepares it once for all its tasks. */
final class BroadcastSpec<T extends Task> implements Serializable {

    private final TaskSpec<T> spec;

    /** The path and the hash of the user's orekit-data folder; null for the embedded data. */
    private final @Nullable String folder;

    private final @Nullable String hash;

    private transient TaskSpec.@Nullable Work<T> work;

    BroadcastSpec(TaskSpec<T> spec, SpaceEnvironment environment) {
        this.spec = spec;
        DataFolder data = environment.folder();
        folder = data == null ? null : data.path().toAbsolutePath().toString();
        hash = data == null ? null : data.sha256();
    }

    synchronized TaskSpec.Work<T> work() {
        if (work == null) {
            work = spec.prepare(environment());
        }
        return work;
    }

    private SpaceEnvironment environment() {
        if (folder == null) {
            return SpaceEnvironment.embedded();
        }
        SpaceEnvironment environment = DataFolders.open(Path.of(folder));
        DataFolder data = environment.folder();
        if (data == null || !data.sha256().equals(hash)) {
            throw new InputException(folder + ": is not the same on a worker as here; copy the folder to every worker");
        }
        return environment;
    }
}
