package dev.burnplan.format.parts;

import static dev.burnplan.format.parts.MissionValues.quantity;

import dev.burnplan.astro.MeanSun;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.text.Dates;
import dev.burnplan.format.text.Json;
import dev.burnplan.format.text.Quantities;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Drift;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Orbit;
import java.util.List;
import org.orekit.utils.Constants;

/** Writes the orbits of a mission as {@link OrbitReader} reads them. */
public final class OrbitWriter {

    private OrbitWriter() {}

    public static Object write(Orbit orbit, SpaceEnvironment environment) {
        if (orbit instanceof Orbit.Planet planet) {
            return planet.body().key();
        }
        if (orbit instanceof Orbit.Slot slot) {
            return new Json().put("longitude", quantity(slot.longitude(), Dimension.ANGLE));
        }
        if (orbit instanceof Orbit.Tabulated table) {
            // This keeps the key's place for the rows, of which only the caller knows how many are needed.
            return table.ephemeris().name();
        }
        if (orbit instanceof Orbit.Coasting coasting) {
            return new Json()
                    .put("name", coasting.name().isEmpty() ? null : coasting.name())
                    .put("epoch", Dates.exact(coasting.epoch(), environment))
                    .put("position", Quantities.exact(coasting.state().position(), Dimension.LENGTH))
                    .put("velocity", Quantities.exact(coasting.state().velocity(), Dimension.SPEED));
        }
        Orbit.Anywhere anywhere = (Orbit.Anywhere) orbit;
        Json json = new Json();
        Element.OF_A_WHOLE_ORBIT.forEach(
                element -> json.put(element.key(), value(element.of(anywhere.elements()), element.dimension())));
        return json.put("mean", anywhere.mean() ? true : null);
    }

    public static Json elements(Goal.Transfer goal, SpaceEnvironment environment) {
        Json json = new Json();
        goal.elements().forEach((element, value) -> json.put(goal.key(element), value(goal, element, value)));
        goal.windows()
                .forEach((element, window) -> json.put(
                        goal.key(element),
                        List.of(value(goal, element, window.low()), value(goal, element, window.high()))));
        Drift drift = goal.drift();
        Drift.Repeat repeat = drift.repeat();
        return json.put("i", drift.sunSynchronous() ? StatedElements.SUN_SYNCHRONOUS : null)
                .put("frozen", drift.frozen() ? true : null)
                .put(
                        "repeat",
                        repeat == null
                                ? null
                                : new Json().put("days", repeat.days()).put("revolutions", repeat.revolutions()))
                .put("mean", goal.mean() ? true : null)
                .put("frame", goal.axes().name())
                .put("epoch", Dates.exact(goal.axesEpoch(), environment));
    }

    private static Object value(Goal.Transfer goal, Element element, double value) {
        return goal.localTime() && element == Element.NODE
                ? value(MeanSun.SECONDS_PER_RADIAN * value % Constants.JULIAN_DAY, Dimension.DURATION)
                : value(value, element.dimension());
    }

    /** An open side stays infinite, which is written as null. */
    static Object value(double value, Dimension dimension) {
        return dimension == Dimension.NONE || !Double.isFinite(value)
                ? (Object) value
                : Quantities.exact(value, dimension);
    }
}
