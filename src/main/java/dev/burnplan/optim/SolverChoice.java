package dev.burnplan.optim;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A solver by name, with its options as the user wrote them. {@link Solvers#create} checks both.
 *
 * @param options kept in the order of their names, so that a choice is always written the same way
 */
public record SolverChoice(String name, Map<String, String> options) {

    /** The default solver, with no options. */
    public static final SolverChoice AUTO = new SolverChoice("auto", Map.of());

    public SolverChoice {
        options = Collections.unmodifiableMap(new TreeMap<>(options));
    }
}
