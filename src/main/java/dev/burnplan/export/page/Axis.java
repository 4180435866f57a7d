package dev.burnplan.export.page;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.text.Json;
import dev.burnplan.mission.Unit;
import java.util.Locale;
import org.orekit.time.AbsoluteDate;

/** What a figure measures along one direction, or by colour. */
public record Axis(String name, String unit, Scale scale) {

    /** Dates are given as {@link #millis}. */
    public enum Scale {
        LINEAR,
        LOG,
        DATE
    }

    public static Axis of(String name, Unit unit) {
        return new Axis(name, superscripted(unit.symbol()), Scale.LINEAR);
    }

    public static Axis dates(String name) {
        return new Axis(name, "UTC", Scale.DATE);
    }

    /** Returns a date as scripts count it. */
    public static double millis(AbsoluteDate date, SpaceEnvironment environment) {
        return (double) date.toInstant(environment.timeScales()).toEpochMilli();
    }

    static String superscripted(String unit) {
        return unit.replace('2', '²');
    }

    Json json() {
        return new Json()
                .put("name", name)
                .put("unit", unit)
                .put("scale", scale.name().toLowerCase(Locale.ROOT));
    }
}
