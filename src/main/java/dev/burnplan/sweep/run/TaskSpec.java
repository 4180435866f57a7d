package dev.burnplan.sweep.run;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.optim.Monitor;
import java.io.Serializable;

/** All that a machine needs to be told, once, to do the tasks of a sweep. */
public interface TaskSpec<T extends Task> extends Serializable {

    /** Does tasks, on any number of threads. A result that the monitor cut short is worthless. */
    interface Work<T> {
        TaskResult perform(T task, Monitor monitor);
    }

    Work<T> prepare(SpaceEnvironment environment);
}
