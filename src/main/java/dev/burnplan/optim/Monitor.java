package dev.burnplan.optim;

/** Watches a long computation and may cut it short. Called from any thread. */
public interface Monitor {

    /** Never stops anything. */
    Monitor NONE = () -> false;

    /** Tells whether the computation should return the best that it has, now. Polled often: keep it cheap. */
    boolean shouldStop();

    /** Reports that {@code done} of the {@code total} steps of a stage are finished. */
    default void progress(String stage, long done, long total) {}
}
