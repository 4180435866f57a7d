package dev.burnplan.format.orbital;

import static dev.burnplan.format.parts.MissionValues.quantity;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.parts.EntryFormat;
import dev.burnplan.format.parts.Kind;
import dev.burnplan.format.parts.OrbitWriter;
import dev.burnplan.format.parts.SpacecraftFormat;
import dev.burnplan.format.text.Dates;
import dev.burnplan.format.text.Json;
import dev.burnplan.format.text.Quantities;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.BurnCost;
import dev.burnplan.mission.Burns;
import dev.burnplan.mission.Departure;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Guess;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Limits;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Window;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Writes the keys of a mission in orbit. */
public final class OrbitalMissionWriter {

    private OrbitalMissionWriter() {}

    public static Json impulsive(ImpulsiveMission mission, SpaceEnvironment environment) {
        return orbital(
                        mission.goal() instanceof Goal.Rendezvous ? Kind.RENDEZVOUS : Kind.TRANSFER,
                        mission,
                        environment)
                .putAll(ViaFormat.write(mission.via()))
                .put("burns", burns(mission.burns()))
                .put("minimize", mission.minimize().name().toLowerCase(Locale.ROOT))
                .put("burn_model", mission.burnModel().name().toLowerCase(Locale.ROOT))
                .put("guess", mission.guess() == null ? null : guess(mission.guess()));
    }

    /** Writes the keys that every mission in orbit has. */
    static Json orbital(Kind kind, OrbitalMission mission, SpaceEnvironment environment) {
        Json json = new Json()
                .put("kind", kind.key())
                .put("center", mission.center().key())
                .put("epoch", Dates.exact(mission.epoch(), environment))
                .put("from", OrbitWriter.write(mission.from(), environment));
        if (mission.goal() instanceof Goal.Rendezvous goal) {
            json.put("to", OrbitWriter.write(goal.target(), environment))
                    .put("arrival", arrival(goal.arrival()))
                    .put(
                            "offset",
                            goal.offset().equals(Vector3D.ZERO)
                                    ? null
                                    : Quantities.exact(goal.offset(), Dimension.LENGTH));
        } else if (mission.goal() instanceof Goal.Entry entry) {
            json.put("to", EntryFormat.write(entry));
        } else {
            json.put("to", OrbitWriter.elements((Goal.Transfer) mission.goal(), environment));
        }
        return json.put("departure", departure(mission.departure(), mission.from()))
                .put("depart", window(mission.schedule().depart()))
                .put("arrive", window(mission.schedule().arrive()))
                .put("flight_time", window(mission.schedule().flightTime()))
                .put("limits", limits(mission.limits()))
                .put("dynamics", DynamicsFormat.write(mission.dynamics()))
                .put(
                        "spacecraft",
                        SpacecraftFormat.write(mission.identity(), mission.spacecraft())
                                .unlessEmpty());
    }

    private static @Nullable Json departure(Departure departure, Orbit from) {
        Json json = new Json();
        if (departure.burnCost() instanceof BurnCost.Hyperbola escape && from instanceof Orbit.Planet planet) {
            json.put(
                    "parking_altitude",
                    quantity(escape.periapsis() - planet.body().radius(), Dimension.LENGTH));
        } else if (departure.burnCost() instanceof BurnCost.Launcher launcher) {
            json.put("free_c3", quantity(launcher.freeC3(), Dimension.SPEED_SQUARED));
        }
        return json.put("max_c3", quantity(departure.maxC3(), Dimension.SPEED_SQUARED))
                .put("max_declination", quantity(departure.maxDeclination(), Dimension.ANGLE))
                .unlessEmpty();
    }

    private static Object arrival(Arrival arrival) {
        if (arrival instanceof Arrival.Capture capture) {
            return new Json()
                    .put("periapsis", quantity(capture.burnCost().periapsis(), Dimension.LENGTH))
                    .put("e", capture.burnCost().eccentricity());
        }
        if (arrival instanceof Arrival.Flyby flyby) {
            return Double.isFinite(flyby.maxSpeed())
                    ? new Json().put("max_speed", quantity(flyby.maxSpeed(), Dimension.SPEED))
                    : "flyby";
        }
        return "match";
    }

    private static Object burns(Burns burns) {
        if (burns.entries().isEmpty()) {
            return burns.most() == null ? "auto" : burns.most();
        }
        return burns.entries().stream()
                .map(entry -> new Json()
                        .put("max", quantity(entry.max(), Dimension.SPEED))
                        .put("time", window(entry.time())))
                .toList();
    }

    private static @Nullable Json limits(Limits limits) {
        return new Json()
                .put("burn", quantity(limits.burn(), Dimension.SPEED))
                .put("total_dv", quantity(limits.totalDv(), Dimension.SPEED))
                .put("gap", limits.gap() == 0 ? null : quantity(limits.gap(), Dimension.DURATION))
                .put(
                        "min_altitude",
                        limits.minAltitude() == 0 ? null : quantity(limits.minAltitude(), Dimension.LENGTH))
                .put("max_radius", quantity(limits.maxRadius(), Dimension.LENGTH))
                .unlessEmpty();
    }

    private static List<Json> guess(Guess guess) {
        return guess.impulses().stream()
                .map(impulse -> new Json()
                        .put("time", quantity(impulse.time(), Dimension.DURATION))
                        .put("dv", Quantities.exact(impulse.deltaV(), Dimension.SPEED)))
                .toList();
    }

    /** An open side stays infinite, which is written as null. */
    static @Nullable List<Object> window(Window window) {
        return window.equals(Window.OPEN)
                ? null
                : Stream.of(window.low(), window.high())
                        .<Object>map(side -> Double.isFinite(side) ? Quantities.exact(side, Dimension.DURATION) : side)
                        .toList();
    }
}
