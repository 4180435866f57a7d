package dev.burnplan.mission;

import org.jspecify.annotations.Nullable;

/**
 * What other tools call the spacecraft. Both parts are the user's text, and null where the mission gives none.
 *
 * @param id such as the international designator, 2027-012A
 */
public record Identity(@Nullable String name, @Nullable String id) {

    public static final Identity UNKNOWN = new Identity(null, null);
}
