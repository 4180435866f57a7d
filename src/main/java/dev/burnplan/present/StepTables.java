package dev.burnplan.present;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.text.Dates;
import dev.burnplan.mission.BurnCost;
import dev.burnplan.mission.BurnModel;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.AveragedOrbit;
import dev.burnplan.plan.EngineRun;
import dev.burnplan.plan.Flyby;
import dev.burnplan.plan.Maneuver;
import dev.burnplan.plan.Station;
import dev.burnplan.plan.Trajectory;
import java.util.ArrayList;
import java.util.List;
import org.orekit.utils.Constants;

/** A trajectory's timeline, as a table for each kind of step. */
record StepTables(OrbitalMission mission, Trajectory path, SpaceEnvironment environment) {

    /** The only burn of a low-thrust plan is its launch, which a fact describes. */
    List<Table> all() {
        List<Table> tables = new ArrayList<>();
        if (mission instanceof ImpulsiveMission impulsive) {
            tables.add(burns(impulsive));
        }
        if (mission instanceof LowThrustMission engine) {
            tables.add(engineRuns(engine));
        }
        tables.add(MeanDescription.table(mission, path, environment));
        tables.add(flybys());
        return tables;
    }

    private Table burns(ImpulsiveMission impulsive) {
        List<Maneuver> burns = path.maneuvers();
        Table table = new Table("Burns", burnsNote(impulsive, burns.size()));
        int decimals = path.totalDv() > 0 && path.totalDv() < 10 ? 4 : 2;
        Spacecraft craft = mission.spacecraft();
        int number = 0;
        double spent = 0;
        for (Maneuver burn : burns) {
            table.row()
                    .text("Burn", "", String.valueOf(++number))
                    .brief("#")
                    .text("Date", "UTC", date(burn.time()))
                    .brief("UTC")
                    .number("Cost", "m/s", Show.fixed(burn.cost(), decimals))
                    .number("Radial", "m/s", Show.fixed(burn.rtn().getX(), decimals))
                    .number("Transverse", "m/s", Show.fixed(burn.rtn().getY(), decimals))
                    .brief("Transv.")
                    .number("Normal", "m/s", Show.fixed(burn.rtn().getZ(), decimals));
            Double propellant = craft == null ? null : craft.propellant(spent, burn.cost());
            if (propellant != null) {
                table.number("Propellant", "kg", Show.fixed(propellant, 2)).brief("Prop.");
            }
            double lasts = impulsive.burnModel() == BurnModel.FINITE
                    ? burn.duration()
                    : impulsive.burnTime(spent, burn.cost());
            if (!Double.isNaN(lasts)) {
                table.number("Lasts", "min", Show.fixed(Unit.MINUTE.fromSi(lasts), 2));
            }
            if (!AveragedOrbit.isAimedAt(mission)) {
                addOrbitAfter(burn, table);
            }
            spent += burn.cost();
        }
        return table;
    }

    private String burnsNote(ImpulsiveMission impulsive, int count) {
        boolean isPatched = !(impulsive.burnCost(0, count) instanceof BurnCost.Whole
                && impulsive.burnCost(count - 1, count) instanceof BurnCost.Whole);
        return "The components are in the RTN frame of the orbit before each burn"
                + (AveragedOrbit.isAimedAt(mission) ? "." : "; the apsides and the inclination are those after it.")
                + (path.finiteBurns().isEmpty()
                        ? ""
                        : " A finite burn starts at its date, and keeps one inertial direction.")
                + (isPatched
                        ? " At a launch, an escape or a capture the components are those of the hyperbolic excess"
                                + " velocity, and the cost is the Δv that the engine supplies."
                        : "");
    }

    private void addOrbitAfter(Maneuver burn, Table table) {
        Elements orbit = Elements.of(burn.after(), mission.center().mu());
        String unit = isHeliocentric() ? "au" : "alt. km";
        table.number("Periapsis", unit, apsis(orbit.periapsis()))
                .number("Apoapsis", unit, orbit.isClosed() ? apsis(orbit.apoapsis()) : "open")
                .number("Incl.", "deg", Show.degrees(orbit.inclination(), 3));
        Station.of(mission, path, burn, environment)
                .ifPresent(station -> table.number("Long.", "deg E", Show.degrees(station.longitude(), 3))
                        .number("Drift", "deg/d", Show.degrees(station.drift() * Constants.JULIAN_DAY, 3)));
    }

    private String apsis(double radius) {
        return isHeliocentric()
                ? Show.fixed(Unit.AU.fromSi(radius), 4)
                : Show.kilometres(radius - mission.center().radius());
    }

    private boolean isHeliocentric() {
        return mission.center().primary() == Body.SSB;
    }

    /** A spiral may fire in every revolution, so this table can have thousands of rows. */
    private Table engineRuns(LowThrustMission engine) {
        Table table = new Table(
                "Engine runs",
                "Each is one or more segments of constant "
                        + engine.thrustFrame().key() + " thrust. The CSV export lists every segment.",
                Table.Rows.ABRIDGEABLE);
        List<EngineRun> runs = EngineRun.of(path);
        Unit unit = Dimension.DURATION.unitFor(path.thrustTime() / Math.max(1, runs.size()));
        int number = 0;
        for (EngineRun run : runs) {
            table.row()
                    .text("Run", "", String.valueOf(++number))
                    .brief("#")
                    .text("Engine on", "UTC", date(run.time()))
                    .brief("Engine on, UTC")
                    .number("Lasts", unit.symbol(), Show.fixed(unit.fromSi(run.duration()), 3))
                    .number("Segments", "", String.valueOf(run.arcs().size()))
                    .number("Mean throttle", "%", Show.fixed(100 * run.meanThrust() / engine.thrust(), 1))
                    .brief("Throttle")
                    .number("Cost", "m/s", Show.fixed(run.deltaV(), 2))
                    .number("Propellant", "kg", Show.fixed(run.propellant(), 3))
                    .brief("Prop.");
        }
        return table;
    }

    private Table flybys() {
        Table table = new Table(
                "Flybys",
                "Each is unpowered; the gain is in heliocentric speed. In the B-plane, T lies in the ecliptic and R"
                        + " points to its south.");
        int number = 0;
        for (Flyby flyby : path.flybys()) {
            double gain = flyby.after().velocity().getNorm()
                    - flyby.before().velocity().getNorm();
            table.row()
                    .text("Flyby", "", String.valueOf(++number))
                    .text("Planet", "", Show.name(flyby.body()))
                    .text("Date", "UTC", date(flyby.time()))
                    .brief("UTC")
                    .number("Altitude", "km", Show.kilometres(flyby.altitude()))
                    .number("Excess speed", "m/s", Show.fixed(flyby.excessSpeed(), 2))
                    .brief("Excess")
                    .number("Turn", "deg", Show.degrees(flyby.turn(), 3))
                    .number("Gain", "m/s", Show.fixed(gain, 2))
                    .number("B·T", "km", Show.kilometres(flyby.aim().alongT()))
                    .brief("B.T")
                    .number("B·R", "km", Show.kilometres(flyby.aim().alongR()))
                    .brief("B.R");
        }
        return table;
    }

    private String date(double time) {
        return Dates.show(mission.date(time), environment);
    }
}
