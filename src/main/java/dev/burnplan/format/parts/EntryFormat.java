package dev.burnplan.format.parts;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.format.text.Json;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Quantities;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Window;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and writes the goal of a de-orbit. */
public final class EntryFormat {

    static final String KEY = "entry";

    /** The usual top of the Earth's atmosphere, in metres. */
    private static final double USUAL_ALTITUDE = 125e3;

    /** The Harris-Priester atmosphere ends at this altitude, in metres. */
    private static final double LOWEST_AIR = 100e3;

    private EntryFormat() {}

    /** Tells whether an end is an entry. */
    public static boolean isEntry(Node end) {
        return end.isObject() && end.has(KEY);
    }

    static Goal.Entry read(Node end, Setting setting, Dynamics dynamics) {
        Node entry = end.allowing(KEY).get(KEY).allowing("altitude", "flight_path_angle", "latitude", "longitude");
        if (setting.center() == Body.SUN) {
            throw entry.error("is a descent from an orbit about a planet, and this flight is about the Sun");
        }
        double altitude = entry.find("altitude")
                .map(node -> Quantities.nonNegative(node, Dimension.LENGTH))
                .orElse(USUAL_ALTITUDE);
        if (dynamics.drag() > 0
                && altitude < LOWEST_AIR
                && !setting.environment().earth().hasWeather()) {
            throw entry.get("altitude").error("lies below 100 km, where the model of drag ends; raise it");
        }
        for (String key : List.of("latitude", "longitude")) {
            if (entry.has(key) && setting.center() != Body.EARTH) {
                throw entry.get(key).error("needs the rotation of the ground, which is modelled only for the Earth");
            }
        }
        return new Goal.Entry(
                altitude,
                angle(entry.get("flight_path_angle")),
                entry.find("latitude")
                        .map(node ->
                                Shape.openedAt(Shape.window(node, Quantities::latitude), -Math.PI / 2, Math.PI / 2))
                        .orElse(Window.OPEN),
                entry.find("longitude")
                        .map(node -> Shape.arc(node, Quantities::longitude))
                        .orElse(Window.OPEN));
    }

    private static Window angle(Node node) {
        Window window = Shape.window(node, side -> {
            double angle = Quantities.read(side, Dimension.ANGLE);
            if (!(-Math.PI / 2 < angle && angle < 0)) {
                throw side.error("must lie between -90 and 0 deg: a descent is negative, as in \"-1.5 deg\"");
            }
            return angle;
        });
        if (!Double.isFinite(window.high())) {
            throw node.error("the cheapest entry only grazes the atmosphere; give the shallowest angle, as in"
                    + " [null, \"-1.5 deg\"]");
        }
        return window;
    }

    public static Json write(Goal.Entry goal) {
        return new Json()
                .put(
                        KEY,
                        new Json()
                                .put("altitude", Quantities.exact(goal.altitude(), Dimension.LENGTH))
                                .put("flight_path_angle", angles(goal.flightPathAngle()))
                                .put("latitude", angles(goal.latitude()))
                                .put("longitude", angles(goal.longitude())));
    }

    private static @Nullable Object angles(Window window) {
        Object low = OrbitWriter.value(window.low(), Dimension.ANGLE);
        return window.equals(Window.OPEN)
                ? null
                : window.width() == 0 ? low : List.of(low, OrbitWriter.value(window.high(), Dimension.ANGLE));
    }
}
