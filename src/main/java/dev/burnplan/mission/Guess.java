package dev.burnplan.mission;

import java.util.List;

/**
 * Start values for one local solve.
 *
 * @param impulses the burns in time order, followed for a flyby by the encounter, whose velocity change is zero
 */
public record Guess(List<Impulse> impulses) {

    public Guess {
        impulses = List.copyOf(impulses);
    }
}
