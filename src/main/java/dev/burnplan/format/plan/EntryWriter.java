package dev.burnplan.format.plan;

import static dev.burnplan.format.plan.Entries.map;

import dev.burnplan.format.plan.Key.Inline;
import dev.burnplan.format.text.Json;
import dev.burnplan.mission.ThrustFrame;
import dev.burnplan.mission.Unit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Writes the records of a plan file. It does without Jackson's object mapper, whose loading would slow every run. */
public final class EntryWriter {

    private EntryWriter() {}

    public static Json write(Record entry) {
        Json json = new Json();
        for (Key key : Key.allOf(entry.getClass())) {
            Object value = key.valueIn(entry);
            if (value instanceof Record part && key.is(Inline.class)) {
                json.putAll(write(part));
            } else if (value != null) {
                json.put(key.name(), write(value, key.unit()));
            }
        }
        return json;
    }

    private static Object write(Object value, Unit unit) {
        if (value instanceof Double number) {
            return unit.fromSi(number);
        } else if (value instanceof Vector3D vector) {
            return unit.fromSi(vector);
        } else if (value instanceof List<?> list) {
            return map(list, item -> write(item, unit));
        } else if (value instanceof Map<?, ?> named) {
            Json json = new Json();
            named.forEach((name, item) -> json.put(name.toString(), write(item, unit)));
            return json;
        } else if (value instanceof Enum<?> choice) {
            return choice instanceof ThrustFrame frame
                    ? frame.key()
                    : choice.name().toLowerCase(Locale.ROOT);
        }
        return value instanceof Record entry ? write(entry) : value;
    }
}
