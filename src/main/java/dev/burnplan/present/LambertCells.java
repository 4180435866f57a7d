package dev.burnplan.present;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.text.Dates;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Unit;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Cell;
import dev.burnplan.plan.Findings;
import dev.burnplan.plan.Sweep;
import java.util.Comparator;
import java.util.List;

/**
 * How the Lambert cells of one mission are shown.
 *
 * @param speed the unit of every speed
 */
public record LambertCells(OrbitalMission mission, Unit speed, SpaceEnvironment environment) {

    /** Chooses the unit that suits the best cell of a porkchop or a ranking, if it has one. */
    public static LambertCells of(Sweep sweep, SpaceEnvironment environment) {
        Cell best = sweep.findings() instanceof Findings.Porkchop grid ? grid.best() : null;
        if (sweep.findings() instanceof Findings.Ranking ranking
                && !ranking.leaders().isEmpty()) {
            best = ranking.leaders().get(0).best();
        }
        return new LambertCells(
                (OrbitalMission) sweep.mission(),
                best != null && best.totalDv() < 1000 ? Unit.M_PER_S : Unit.KM_PER_S,
                environment);
    }

    /** Names what measures the departure: C3 from a planet, and from an orbit the burn itself. */
    public String launchName() {
        return leavesPlanet() ? "C3" : "First burn";
    }

    public Unit launchUnit() {
        return leavesPlanet() ? Unit.KM2_PER_S2 : speed;
    }

    /** Returns that measure in its unit, given a C3 in SI. */
    public double launch(double c3) {
        return launchUnit().fromSi(leavesPlanet() ? c3 : Math.sqrt(c3));
    }

    /** Lists the cheapest opportunities, at most so many, in order of time. */
    public Table opportunities(Findings.Porkchop grid, int most) {
        List<Findings.Opportunity> all = grid.opportunities();
        Table table = new Table(
                "Opportunities",
                "Within an opportunity, a departure costs at most a tenth more than the best one, which its row gives."
                        + (all.size() > most ? " These are the cheapest " + most + "." : ""),
                Table.Rows.SORTABLE);
        Unit unit = Dimension.DURATION.unitFor(grid.flightTimes().window().high());
        all.stream()
                .sorted(Comparator.comparingDouble(one -> one.best().totalDv()))
                .limit(most)
                .sorted(Comparator.comparingDouble(one -> one.best().departure()))
                .forEach(one -> {
                    table.row()
                            .text("Opportunity", "UTC", span(one.departures()))
                            .brief("Opportunity (within 10% of its best)");
                    addColumns(one.best(), unit, table);
                });
        return table;
    }

    /** Lists the best targets, at most so many. */
    public Table ranking(Findings.Ranking ranking, int most) {
        List<Findings.Leader> leaders = ranking.leaders().stream().limit(most).toList();
        Table table = new Table(
                "Ranking",
                "Click a heading to sort."
                        + (leaders.size() < ranking.reachable()
                                ? " These are the first " + leaders.size() + "; ranking.csv has all."
                                : ""),
                Table.Rows.SORTABLE);
        int rank = 0;
        for (Findings.Leader leader : leaders) {
            table.row().number("Rank", "", String.valueOf(++rank)).brief("#").text("Target", "", leader.name());
            addColumns(
                    leader.best(),
                    Dimension.DURATION.unitFor(leaders.get(0).best().flightTime()),
                    table);
        }
        return table;
    }

    private void addColumns(Cell cell, Unit flightTime, Table table) {
        table.text("Depart", "UTC", date(cell.departure()))
                .number("Flight time", flightTime.symbol(), Show.fixed(flightTime.fromSi(cell.flightTime()), 2))
                .brief("Flight")
                .number(
                        launchName(),
                        launchUnit().symbol(),
                        Show.fixed(launch(cell.launch().c3()), leavesPlanet() ? 3 : 4))
                .number("Arrival speed", speed.symbol(), Show.fixed(speed.fromSi(cell.arrivalSpeed()), 4))
                .brief("Arrival")
                .number("Revolutions", "", String.valueOf(cell.revolutions()))
                .brief("Revs")
                .number("Total Δv", speed.symbol(), Show.fixed(speed.fromSi(cell.totalDv()), 4))
                .brief("Total");
    }

    List<Fact> best(Cell best) {
        return List.of(
                new Fact(
                        "Best cell",
                        Dimension.SPEED.show(best.totalDv()),
                        ", leaving " + date(best.departure()) + " for " + Dimension.DURATION.show(best.flightTime())),
                new Fact(
                        leavesPlanet() ? "Its C3" : "Its first burn",
                        Show.digits(launch(best.launch().c3()), 5) + " "
                                + launchUnit().symbol(),
                        ", to arrive at " + Dimension.SPEED.show(best.arrivalSpeed())));
    }

    String span(Window window) {
        return date(window.low()) + " to " + date(window.high());
    }

    /** A grid's dates are usually whole minutes, and then have no seconds. */
    String date(double time) {
        return Dates.show(mission.date(time), environment).replaceFirst(":00$", "");
    }

    private boolean leavesPlanet() {
        return mission.from() instanceof Orbit.Planet;
    }
}
