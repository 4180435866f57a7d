package dev.burnplan.optim;

import java.util.Optional;

/** A local method. It keeps no state between runs, so one instance serves many threads. */
public interface Solver {

    /** Returns the name that selects this method, such as {@code projection}. */
    String name();

    /** Looks for a local minimum from the problem's start. Failing to find one is a result, not an exception. */
    Solution solve(Problem problem, Monitor monitor);

    /** Returns why a problem of this size is too large for the method, with the cure; nothing if it is not. */
    default Optional<String> sizeRefusal(int variables, int constraints) {
        return Optional.empty();
    }

    /** Throws an {@link IllegalArgumentException} with the {@link #sizeRefusal}, if there is one. */
    default void requireSize(Problem problem) {
        sizeRefusal(problem.variables().size(), problem.constraints().size()).ifPresent(why -> {
            throw new IllegalArgumentException(why);
        });
    }

    /** Looks for a local minimum, with nobody watching. */
    default Solution solve(Problem problem) {
        return solve(problem, Monitor.NONE);
    }
}
