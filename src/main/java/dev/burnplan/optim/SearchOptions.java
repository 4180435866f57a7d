package dev.burnplan.optim;

/**
 * How a search over many starts is run.
 *
 * @param seed of its random choices; the result depends on it, and not on {@code threads}
 */
public record SearchOptions(int seed, int threads, Monitor monitor) {

    public SearchOptions {
        if (threads < 1) {
            throw new IllegalArgumentException("a search needs at least one thread, not " + threads);
        }
    }

    /** Returns seed 1 on every core, with nobody watching. */
    public static SearchOptions defaults() {
        return new SearchOptions(1, Runtime.getRuntime().availableProcessors(), Monitor.NONE);
    }
}
