package dev.burnplan.mission;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What other tools call the spacecraft. Both parts are the user's text, and null where the mission gives none.
 *
 * @param id such as the international designator, 2027-012A
 * @param cited the keys of {@code spacecraft} whose values are those of an orbit file
 */
public record Identity(@Nullable String name, @Nullable String id, Set<String> cited) {

    public static final Identity UNKNOWN = new Identity(null, null);

    public Identity {
        cited = Set.copyOf(cited);
    }

    public Identity(@Nullable String name, @Nullable String id) {
        this(name, id, Set.of());
    }
}
