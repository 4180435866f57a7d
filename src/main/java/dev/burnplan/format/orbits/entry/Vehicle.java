package dev.burnplan.format.orbits.entry;

import org.jspecify.annotations.Nullable;

/** What a file says of a spacecraft apart from its motion. A number that it does not give is NaN. */
public record Vehicle(@Nullable String name, @Nullable String id, double mass, double dragArea, double sunArea) {

    /** Of a natural body, or of a file that says nothing. */
    public static final Vehicle UNKNOWN = new Vehicle(null, null, Double.NaN, Double.NaN, Double.NaN);

    public Vehicle {
        name = known(name);
        id = known(id);
    }

    public static Vehicle named(@Nullable String name, @Nullable String id) {
        return new Vehicle(name, id, Double.NaN, Double.NaN, Double.NaN);
    }

    private static @Nullable String known(@Nullable String text) {
        return text == null || text.isBlank() || text.strip().equalsIgnoreCase("UNKNOWN") ? null : text.strip();
    }
}
