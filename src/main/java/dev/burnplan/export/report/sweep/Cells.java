package dev.burnplan.export.report.sweep;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.export.page.Axis;
import dev.burnplan.export.page.Page;
import dev.burnplan.export.page.Show;
import dev.burnplan.export.page.Table;
import dev.burnplan.format.text.Dates;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Mission;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Cell;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the Lambert cells of one mission are shown.
 *
 * @param speed the unit of every speed
 */
record Cells(OrbitalMission mission, Unit speed, SpaceEnvironment environment) {

    static final Axis DEPARTURE = Axis.dates("Departure");

    /** Chooses the unit that suits the best cell, if there is one. */
    static Cells of(Mission mission, @Nullable Cell best, SpaceEnvironment environment) {
        return new Cells(
                (OrbitalMission) mission,
                best != null && best.totalDv() < 1000 ? Unit.M_PER_S : Unit.KM_PER_S,
                environment);
    }

    Axis total() {
        return Axis.of("Total Δv", speed);
    }

    Axis arrivalSpeed() {
        return Axis.of("Arrival speed", speed);
    }

    /** Returns a speed of a row, which has it in km/s. */
    double speed(Rows.Row row, String column) {
        return speed.fromSi(Unit.KM_PER_S.toSi(row.number(column)));
    }

    /** Returns what measures the departure: C3 from a planet, and from an orbit the burn itself. */
    Axis launch() {
        return leavesPlanet() ? Axis.of("C3", Unit.KM2_PER_S2) : Axis.of("First burn", speed);
    }

    /** Returns that measure, given a C3 in km2/s2. */
    double launch(double c3) {
        return leavesPlanet() ? c3 : speed.fromSi(Unit.KM_PER_S.toSi(Math.sqrt(c3)));
    }

    String date(double time) {
        return Dates.show(mission.date(time), environment);
    }

    double millis(double time) {
        return Show.millis(mission.date(time), environment);
    }

    /** Adds the facts of the best cell. */
    void facts(Page.Facts facts, Cell best) {
        List<String> departure = List.of(date(best.departure()).split(" ", 2));
        facts.add("Best cell", Dimension.SPEED.show(best.totalDv()), "total Δv; the plan below refines it")
                .add(
                        "Departure",
                        departure.get(0),
                        departure.get(1) + " UTC; flies " + Dimension.DURATION.show(best.flightTime()))
                .add(
                        launch().name(),
                        Show.digits(launch(best), 5) + " " + launch().unit(),
                        "arrives at " + Dimension.SPEED.show(best.arrivalSpeed()));
    }

    /** Adds a cell's columns to the last row of a table. */
    Table columns(Table table, Cell cell, Unit flightTime) {
        return table.number(total().name(), total().unit(), Show.fixed(speed.fromSi(cell.totalDv()), 4))
                .text("Departure", "UTC", date(cell.departure()))
                .number("Flight time", flightTime.symbol(), Show.fixed(flightTime.fromSi(cell.flightTime()), 2))
                .number(launch().name(), launch().unit(), Show.fixed(launch(cell), 3))
                .number(arrivalSpeed().name(), arrivalSpeed().unit(), Show.fixed(speed.fromSi(cell.arrivalSpeed()), 3));
    }

    private double launch(Cell cell) {
        return launch(Unit.KM2_PER_S2.fromSi(cell.launch().c3()));
    }

    private boolean leavesPlanet() {
        return mission.from() instanceof Orbit.Planet;
    }
}
