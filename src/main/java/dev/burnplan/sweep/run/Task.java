package dev.burnplan.sweep.run;

import java.io.Serializable;

/** One unit of work. How a sweep is cut into units depends on the request alone, and so do its bytes. */
public interface Task extends Serializable {

    /** Returns how many cells it counts for. */
    long cells();

    /** Returns about how many bytes its result takes. */
    long bytes();

    /** Returns about how many seconds it takes one core. */
    double seconds();
}
