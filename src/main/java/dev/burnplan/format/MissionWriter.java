package dev.burnplan.format;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.EphemerisFile;
import dev.burnplan.astro.Sky;
import dev.burnplan.format.cited.EphemerisFormat;
import dev.burnplan.format.cited.ExcerptFormat;
import dev.burnplan.format.text.Dates;
import dev.burnplan.format.text.Json;
import dev.burnplan.format.text.Quantities;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.Burns;
import dev.burnplan.mission.Departure;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Guess;
import dev.burnplan.mission.Identity;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Limits;
import dev.burnplan.mission.Mission;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.Tariff;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.OrbitalPlan;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.Trajectory;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;

/** Writes a mission as a mission file that needs no other: every orbit resolved, every time an offset. */
public final class MissionWriter {

    private MissionWriter() {}

    /** Writes a mission with all that its windows need of any table of states. */
    public static Json write(Mission mission, Sky embedded) {
        Sky sky = embedded.with(mission.ephemeris());
        return write(mission, sky, (table, epoch, window, isStart) -> ExcerptFormat.write(table, epoch, window, sky));
    }

    /** Writes a plan's mission, with only what its flight needs of any table of states. */
    static Json write(Plan plan, Sky sky) {
        Trajectory path = plan instanceof OrbitalPlan orbital ? orbital.trajectory() : null;
        return write(plan.mission(), sky, (table, epoch, window, isStart) -> {
            Window flight = path == null
                    ? window
                    : new Window(path.start().time(), path.end().time());
            return ExcerptFormat.write(
                    table, epoch, flight, isStart || path == null ? flight.low() : flight.high(), sky);
        });
    }

    /** Writes the table at one end of a mission, given that end's window. */
    private interface Tables {
        Json write(Orbit.Tabulated table, AbsoluteDate epoch, Window window, boolean isStart);
    }

    private static Json write(Mission mission, Sky sky, Tables tables) {
        Json solver = new Json().put("name", mission.solver().name());
        new TreeMap<>(mission.solver().options()).forEach(solver::put);
        EphemerisFile ephemeris = mission.ephemeris();
        Json json = new Json()
                .put("format", MissionReader.FORMAT)
                .put("name", mission.name())
                .putAll(Codec.of(mission).write(mission, sky))
                .put("ephemeris", ephemeris == null ? null : EphemerisFormat.write(ephemeris))
                .put("solver", solver);
        if (mission instanceof OrbitalMission orbital) {
            Schedule windows = orbital.schedule().tightened();
            if (orbital.from() instanceof Orbit.Tabulated table) {
                json.put("from", tables.write(table, orbital.epoch(), windows.depart(), true));
            }
            if (orbital.goal() instanceof Goal.Rendezvous goal && goal.target() instanceof Orbit.Tabulated table) {
                json.put("to", tables.write(table, orbital.epoch(), windows.arrive(), false));
            }
        }
        return json;
    }

    static Json impulsive(ImpulsiveMission mission, Sky sky) {
        return orbital(mission.goal() instanceof Goal.Transfer ? Kind.TRANSFER : Kind.RENDEZVOUS, mission, sky)
                .putAll(ViaFormat.write(mission.via()))
                .put("burns", burns(mission.burns()))
                .put("minimize", mission.minimize().name().toLowerCase(Locale.ROOT))
                .put("burn_model", mission.burnModel().name().toLowerCase(Locale.ROOT))
                .put("guess", mission.guess() == null ? null : guess(mission.guess()));
    }

    /** Writes the keys that every mission in orbit has. */
    static Json orbital(Kind kind, OrbitalMission mission, Sky sky) {
        Json json = new Json()
                .put("kind", kind.key())
                .put("center", mission.center().key())
                .put("epoch", Dates.exact(mission.epoch(), sky))
                .put("from", orbit(mission.from(), sky));
        if (mission.goal() instanceof Goal.Rendezvous goal) {
            json.put("to", orbit(goal.target(), sky))
                    .put("arrival", arrival(goal.arrival()))
                    .put(
                            "offset",
                            goal.offset().equals(Vector3D.ZERO)
                                    ? null
                                    : Quantities.exact(goal.offset(), Dimension.LENGTH));
        } else {
            json.put("to", elements((Goal.Transfer) mission.goal(), sky));
        }
        return json.put("departure", departure(mission.departure(), mission.from()))
                .put("depart", window(mission.schedule().depart()))
                .put("arrive", window(mission.schedule().arrive()))
                .put("flight_time", window(mission.schedule().flightTime()))
                .put("limits", limits(mission.limits()))
                .put("dynamics", DynamicsFormat.write(mission.dynamics()))
                .put(
                        "spacecraft",
                        spacecraft(mission.identity(), mission.spacecraft()).unlessEmpty());
    }

    private static Object orbit(Orbit orbit, Sky sky) {
        if (orbit instanceof Orbit.Planet planet) {
            return planet.body().key();
        }
        if (orbit instanceof Orbit.Slot slot) {
            return new Json().put("longitude", quantity(slot.longitude(), Dimension.ANGLE));
        }
        if (orbit instanceof Orbit.Tabulated table) {
            // This keeps the key's place for the rows, of which only the caller knows how many are needed.
            return table.course().name();
        }
        if (orbit instanceof Orbit.Coasting coasting) {
            return new Json()
                    .put("name", coasting.name().isEmpty() ? null : coasting.name())
                    .put("epoch", Dates.exact(coasting.epoch(), sky))
                    .put("position", Quantities.exact(coasting.state().position(), Dimension.LENGTH))
                    .put("velocity", Quantities.exact(coasting.state().velocity(), Dimension.SPEED));
        }
        Elements elements = ((Orbit.Anywhere) orbit).elements();
        Json json = new Json();
        Element.OF_A_WHOLE_ORBIT.forEach(element -> putElement(json, element, element.of(elements)));
        return json;
    }

    static Json elements(Goal.Transfer goal, Sky sky) {
        Json json = new Json();
        goal.elements().forEach((element, value) -> putElement(json, element, value));
        return json.put("frame", goal.axes().name()).put("epoch", Dates.exact(goal.axesEpoch(), sky));
    }

    private static void putElement(Json json, Element element, double value) {
        json.put(
                element.key(), element == Element.ECCENTRICITY ? (Object) value : quantity(value, element.dimension()));
    }

    private static @Nullable Json departure(Departure departure, Orbit from) {
        Json json = new Json();
        if (departure.tariff() instanceof Tariff.Hyperbola escape && from instanceof Orbit.Planet planet) {
            json.put(
                    "parking_altitude",
                    quantity(escape.periapsis() - planet.body().radius(), Dimension.LENGTH));
        } else if (departure.tariff() instanceof Tariff.Launcher launcher) {
            json.put("free_c3", quantity(launcher.freeC3(), Dimension.SPEED_SQUARED));
        }
        return json.put("max_c3", quantity(departure.maxC3(), Dimension.SPEED_SQUARED))
                .put("max_declination", quantity(departure.maxDeclination(), Dimension.ANGLE))
                .unlessEmpty();
    }

    private static Object arrival(Arrival arrival) {
        if (arrival instanceof Arrival.Capture capture) {
            return new Json()
                    .put("periapsis", quantity(capture.tariff().periapsis(), Dimension.LENGTH))
                    .put("e", capture.tariff().eccentricity());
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

    static Json spacecraft(Identity identity, @Nullable Spacecraft craft) {
        Json json = new Json().put("name", identity.name()).put("id", identity.id());
        if (craft == null) {
            return json;
        }
        return json.put("mass", quantity(craft.mass(), Dimension.MASS))
                .put("isp", quantity(craft.isp(), Dimension.DURATION))
                .put("thrust", quantity(craft.thrust(), Dimension.FORCE))
                .put("dry_mass", quantity(craft.dryMass(), Dimension.MASS))
                .put("area", quantity(craft.area(), Dimension.AREA));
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

    static @Nullable String quantity(@Nullable Double value, Dimension dimension) {
        return value == null || !Double.isFinite(value) ? null : Quantities.exact(value, dimension);
    }
}
