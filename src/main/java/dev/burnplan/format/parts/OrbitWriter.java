package dev.burnplan.format.parts;

import static dev.burnplan.format.parts.MissionValues.quantity;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.text.Dates;
import dev.burnplan.format.text.Json;
import dev.burnplan.format.text.Quantities;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Orbit;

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
        Elements elements = ((Orbit.Anywhere) orbit).elements();
        Json json = new Json();
        Element.OF_A_WHOLE_ORBIT.forEach(element -> putElement(json, element, element.of(elements)));
        return json;
    }

    public static Json elements(Goal.Transfer goal, SpaceEnvironment environment) {
        Json json = new Json();
        goal.elements().forEach((element, value) -> putElement(json, element, value));
        return json.put("frame", goal.axes().name()).put("epoch", Dates.exact(goal.axesEpoch(), environment));
    }

    private static void putElement(Json json, Element element, double value) {
        json.put(
                element.key(), element == Element.ECCENTRICITY ? (Object) value : quantity(value, element.dimension()));
    }
}
