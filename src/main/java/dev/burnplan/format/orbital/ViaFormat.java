package dev.burnplan.format.orbital;

import dev.burnplan.astro.Body;
import dev.burnplan.format.parts.MissionValues;
import dev.burnplan.format.parts.Setting;
import dev.burnplan.format.text.Json;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Quantities;
import dev.burnplan.mission.BurnModel;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Via;
import dev.burnplan.mission.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and writes a mission's {@code via} and {@code last_leg}. */
public final class ViaFormat {

    static final List<Body> PLANETS = Arrays.stream(Body.values())
            .filter(body -> body.primary() == Body.SUN)
            .toList();

    private ViaFormat() {}

    static @Nullable Via read(Node root) {
        if (!root.has("via")) {
            if (root.has("last_leg")) {
                throw root.get("last_leg").error("is the time after the last assist; add via, or use flight_time");
            }
            return null;
        }
        Node via = root.get("via");
        Window lastLeg = leg(root, "last_leg");
        if (via.isList()) {
            return new Via(assists(via), null, lastLeg);
        }
        if (!via.isObject()) {
            throw via.error("must list the assists, as in [\"venus\", \"earth\"], or give bodies and max");
        }
        List<Via.Assist> bodies = assists(via.allowing("bodies", "max").get("bodies"));
        if (bodies.stream().map(Via.Assist::body).distinct().count() < bodies.size()) {
            throw via.get("bodies").error("names a planet twice; once is enough, as a sequence may repeat it");
        }
        int most = via.get("max").integer(1, Via.CEILING);
        long sequences = 1;
        for (int i = 0; i < most; i++) {
            sequences = 1 + sequences * bodies.size();
        }
        if (sequences > Via.MOST_SEQUENCES) {
            throw via.get("max")
                    .error("makes " + sequences + " sequences, and at most " + Via.MOST_SEQUENCES
                            + " are searched; lower it, or name fewer bodies");
        }
        return new Via(bodies, most, lastLeg);
    }

    /** Refuses what a tour cannot honour. */
    static void check(ImpulsiveMission mission, Node root) {
        if (mission.center() != Body.SUN) {
            throw root.get("via")
                    .error("needs a flight about the Sun, and this one is about "
                            + mission.center().key() + "; remove via, or give from and to about the Sun");
        }
        if (!mission.dynamics().isKepler()) {
            throw root.get("dynamics").error("a tour is planned on patched conics only; remove dynamics, or via");
        }
        if (mission.burnModel() != BurnModel.IMPULSIVE) {
            throw root.get("burn_model").error("a tour is planned with impulses only; remove burn_model, or via");
        }
        if (mission.guess() != null) {
            throw root.get("guess").error("a tour takes no guess; narrow depart and each flight_time instead");
        }
        if (!mission.burns().entries().isEmpty()) {
            throw root.get("burns")
                    .error("a tour takes a number or \"auto\"; limits.burn and limits.gap hold each of its burns");
        }
    }

    static Json write(@Nullable Via via) {
        if (via == null) {
            return new Json();
        }
        List<Json> assists = via.assists().stream()
                .map(assist -> new Json()
                        .put("body", assist.body().key())
                        .put("flight_time", OrbitalMissionWriter.window(assist.flightTime()))
                        .put("min_altitude", MissionValues.quantity(assist.minAltitude(), Dimension.LENGTH)))
                .toList();
        return new Json()
                .put(
                        "via",
                        via.most() == null
                                ? assists
                                : new Json().put("bodies", assists).put("max", via.most()))
                .put("last_leg", OrbitalMissionWriter.window(via.lastLeg()));
    }

    private static List<Via.Assist> assists(Node list) {
        if (list.items().isEmpty() || list.items().size() > Via.CEILING) {
            throw list.error("must list from 1 to " + Via.CEILING + " assists");
        }
        List<Via.Assist> assists = new ArrayList<>();
        for (Node item : list.items()) {
            assists.add(item.isObject() ? assist(item) : new Via.Assist(planet(item), Window.OPEN, null));
        }
        return assists;
    }

    private static Via.Assist assist(Node node) {
        Body body = planet(node.allowing("body", "flight_time", "min_altitude").get("body"));
        Via.Assist assist = new Via.Assist(
                body,
                leg(node, "flight_time"),
                node.find("min_altitude")
                        .map(altitude -> Quantities.nonNegative(altitude, Dimension.LENGTH))
                        .orElse(null));
        double room = body.sphereOfInfluence() - body.radius();
        if (assist.floor() >= room) {
            throw node.get("min_altitude")
                    .error("is outside the planet's sphere of influence; it must be under "
                            + Dimension.LENGTH.show(room));
        }
        return assist;
    }

    public static Body planet(Node node) {
        return node.choice(PLANETS, Body::key);
    }

    private static Window leg(Node owner, String key) {
        Window window = owner.find(key).map(Setting::durations).orElse(Window.OPEN);
        if (window.high() < Via.SHORTEST_LEG) {
            throw owner.get(key).error("is too short for a leg between planets; allow at least 1 d");
        }
        return window;
    }
}
