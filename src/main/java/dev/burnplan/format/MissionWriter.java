package dev.burnplan.format;

import dev.burnplan.astro.EphemerisFile;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.cited.EphemerisFormat;
import dev.burnplan.format.cited.ExcerptFormat;
import dev.burnplan.format.text.Json;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Mission;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.OrbitalPlan;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.Trajectory;
import java.util.TreeMap;
import org.orekit.time.AbsoluteDate;

/** Writes a mission as a mission file that needs no other: every orbit resolved, every time an offset. */
public final class MissionWriter {

    private MissionWriter() {}

    /** Writes a mission with all that its windows need of any table of states. */
    public static Json write(Mission mission, SpaceEnvironment embedded) {
        SpaceEnvironment environment = embedded.with(mission.ephemeris());
        return write(
                mission,
                environment,
                (table, epoch, window, isStart) -> ExcerptFormat.write(table, epoch, window, environment));
    }

    /** Writes a plan's mission, with only what its flight needs of any table of states. */
    public static Json write(Plan plan, SpaceEnvironment environment) {
        Trajectory path = plan instanceof OrbitalPlan orbital ? orbital.trajectory() : null;
        return write(plan.mission(), environment, (table, epoch, window, isStart) -> {
            Window flight = path == null
                    ? window
                    : new Window(path.start().time(), path.end().time());
            return ExcerptFormat.write(
                    table, epoch, flight, isStart || path == null ? flight.low() : flight.high(), environment);
        });
    }

    /** Writes the table at one end of a mission, given that end's window. */
    private interface Tables {
        Json write(Orbit.Tabulated table, AbsoluteDate epoch, Window window, boolean isStart);
    }

    private static Json write(Mission mission, SpaceEnvironment environment, Tables tables) {
        Json solver = new Json().put("name", mission.solver().name());
        new TreeMap<>(mission.solver().options()).forEach(solver::put);
        EphemerisFile ephemeris = mission.ephemeris();
        Json json = new Json()
                .put("format", FileFormat.of(mission))
                .put("name", mission.name())
                .putAll(Codec.of(mission).write(mission, environment))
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
}
