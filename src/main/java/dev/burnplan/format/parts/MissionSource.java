package dev.burnplan.format.parts;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.text.Node;
import dev.burnplan.optim.SolverChoice;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What the reader of a kind is given.
 *
 * @param file the one that holds the mission, beside which other files are found
 */
public record MissionSource(Node root, Path file, String name, SolverChoice solver, SpaceEnvironment environment) {

    private static final List<String> COMMON_KEYS = List.of("$schema", "format", "name", "kind", "solver");

    /** Tells whether the mission is part of a plan, which must open even if a new mission like it is refused. */
    public boolean isStored() {
        return !root.path().isEmpty();
    }

    /** Refuses any key but the common ones and these. */
    public void allow(List<String> keys) {
        List<String> known = new ArrayList<>(COMMON_KEYS);
        known.addAll(keys);
        root.allowing(known);
    }
}
