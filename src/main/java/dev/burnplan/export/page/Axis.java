package dev.burnplan.export.page;

import dev.burnplan.format.text.Json;
import dev.burnplan.mission.Unit;
import java.util.Locale;

/** What a figure measures along one direction, or by colour. */
public record Axis(String name, String unit, Scale scale) {

    /** Dates are given as {@link Show#millis}. */
    public enum Scale {
        LINEAR,
        LOG,
        DATE
    }

    public static Axis of(String name, Unit unit) {
        return new Axis(name, Show.symbol(unit), Scale.LINEAR);
    }

    public static Axis dates(String name) {
        return new Axis(name, "UTC", Scale.DATE);
    }

    Json json() {
        return new Json()
                .put("name", name)
                .put("unit", unit)
                .put("scale", scale.name().toLowerCase(Locale.ROOT));
    }
}
