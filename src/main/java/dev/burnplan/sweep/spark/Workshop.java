package dev.burnplan.sweep.spark;

import dev.burnplan.astro.DataFolder;
import dev.burnplan.astro.Sky;
import dev.burnplan.format.DataFolders;
import dev.burnplan.mission.InputException;
import dev.burnplan.sweep.run.Recipe;
import dev.burnplan.sweep.run.Task;
import java.io.Serializable;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A recipe as it is broadcast. An executor gets one copy, and prepares it once for all its tasks. */
final class Workshop<T extends Task> implements Serializable {

    private final Recipe<T> recipe;

    /** The path and the hash of the user's orekit-data folder; null for the embedded data. */
    private final @Nullable String folder;

    private final @Nullable String hash;

    private transient Recipe.@Nullable Work<T> work;

    Workshop(Recipe<T> recipe, Sky sky) {
        this.recipe = recipe;
        DataFolder data = sky.folder();
        folder = data == null ? null : data.path().toAbsolutePath().toString();
        hash = data == null ? null : data.sha256();
    }

    synchronized Recipe.Work<T> work() {
        if (work == null) {
            work = recipe.prepare(sky());
        }
        return work;
    }

    private Sky sky() {
        if (folder == null) {
            return Sky.embedded();
        }
        Sky sky = DataFolders.open(Path.of(folder));
        DataFolder data = sky.folder();
        if (data == null || !data.sha256().equals(hash)) {
            throw new InputException(folder + ": is not the same on a worker as here; copy the folder to every worker");
        }
        return sky;
    }
}
