package dev.burnplan.export.report;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.export.page.Axis;
import dev.burnplan.export.page.Chart;
import dev.burnplan.export.page.Page;
import dev.burnplan.export.page.Show;
import dev.burnplan.export.page.Table;
import dev.burnplan.format.text.Dates;
import dev.burnplan.mission.BurnCost;
import dev.burnplan.mission.BurnModel;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.Maneuver;
import dev.burnplan.plan.Primer;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.Station;
import dev.burnplan.plan.Trajectory;

/** A flight of burns and coasts: its totals, its burns, its figures, its limits and its rivals. */
final class ImpulsiveChapter implements Chapter {

    private final ImpulsivePlan plan;
    private final ImpulsiveMission mission;
    private final Reflight reflight;
    private final SpaceEnvironment environment;

    ImpulsiveChapter(ImpulsivePlan plan, Reflight reflight, SpaceEnvironment environment) {
        this.plan = plan;
        this.mission = plan.mission();
        this.reflight = reflight;
        this.environment = environment;
    }

    @Override
    public void facts(Page.Facts facts) {
        Trajectory path = plan.trajectory();
        if (path != null) {
            int burns = path.maneuvers().size();
            FlightFacts.add(
                    facts,
                    mission,
                    path,
                    burns == 0 ? "no burn is needed" : "in " + Show.count(burns, "burn"),
                    reflight,
                    environment);
            double impulsive = plan.evidence().impulsiveDv();
            if (!Double.isNaN(impulsive)) {
                facts.add(
                        "Loss of finite burns",
                        Show.fixed(path.totalDv() - impulsive, 2) + " m/s",
                        "impulses cost " + Dimension.SPEED.show(impulsive));
            }
        }
    }

    @Override
    public void blocks(Page page) {
        Trajectory path = plan.trajectory();
        if (path == null) {
            return;
        }
        burns(path).addTo(page);
        Encounters encounters = new Encounters(mission, path.flybys(), environment);
        encounters.table().addTo(page);
        FlightFigures figures = new FlightFigures(mission, path, environment);
        figures.addTo(page);
        encounters.drawOn(page);
        Primer primer = plan.evidence().primer();
        if (primer != null && primer.history().size() > 1) {
            page.add(primer(primer, figures).block());
        }
        LimitsTable.of(plan.evidence().limits(), mission, environment).addTo(page);
        alternatives(path).addTo(page);
    }

    private static Chart primer(Primer primer, FlightFigures figures) {
        Chart chart = figures.overTime(
                        "Primer vector",
                        new Axis("Magnitude", "dimensionless", Axis.Scale.LINEAR),
                        primer.lawdenHolds()
                                ? "Lawden's conditions hold: wherever the limits allow another burn, the magnitude is at"
                                        + " most 1, so no small extra burn would help."
                                : "The magnitude rises above 1 where the windows leave room: one more burn near the"
                                        + " peak would lower the cost.")
                .series(
                        "Primer",
                        Chart.Style.LINE,
                        primer.history(),
                        sample -> figures.elapsed(sample.time()),
                        Primer.Sample::size)
                .level(1, "limit");
        Primer.Sample peak = primer.peak();
        return primer.lawdenHolds()
                ? chart
                : chart.mark(figures.elapsed(peak.time()), peak.size(), "peak " + Show.fixed(peak.size(), 3));
    }

    private Table burns(Trajectory path) {
        int count = path.maneuvers().size();
        boolean isPatched = !(mission.burnCost(0, count) instanceof BurnCost.Whole
                && mission.burnCost(count - 1, count) instanceof BurnCost.Whole);
        Table table = new Table(
                "Burns",
                "The parts are along the orbit before each burn; the apsides and the inclination are those after it."
                        + (path.finiteBurns().isEmpty()
                                ? ""
                                : " A finite burn starts at its date, and keeps one inertial direction.")
                        + (isPatched
                                ? " At a launch, an escape or a capture the parts are the hyperbolic excess velocity,"
                                        + " and the cost is what the engine pays."
                                : ""));
        int decimals = path.totalDv() < 10 ? 4 : 2;
        Spacecraft craft = mission.spacecraft();
        boolean solar = mission.center().primary() == Body.SSB;
        for (int k = 0; k < count; k++) {
            Maneuver burn = path.maneuvers().get(k);
            table.row()
                    .text("Burn", "", String.valueOf(k + 1))
                    .text("Date", "UTC", date(burn.time()))
                    .number("Cost", "m/s", Show.fixed(burn.cost(), decimals))
                    .number("Radial", "m/s", Show.fixed(burn.rtn().getX(), decimals))
                    .number("Transverse", "m/s", Show.fixed(burn.rtn().getY(), decimals))
                    .number("Normal", "m/s", Show.fixed(burn.rtn().getZ(), decimals));
            Double propellant = craft == null ? null : craft.propellant(path.spentBefore(k), burn.cost());
            if (propellant != null) {
                table.number("Propellant", "kg", Show.fixed(propellant, 2));
            }
            double lasts = mission.burnModel() == BurnModel.FINITE
                    ? burn.duration()
                    : mission.burnTime(path.spentBefore(k), burn.cost());
            if (!Double.isNaN(lasts)) {
                table.number("Lasts", "min", Show.fixed(Unit.MINUTE.fromSi(lasts), 2));
            }
            Elements orbit = Elements.of(burn.after(), mission.center().mu());
            String unit = solar ? "au" : "alt. km";
            table.number("Periapsis", unit, apsis(orbit.periapsis(), solar))
                    .number("Apoapsis", unit, orbit.isClosed() ? apsis(orbit.apoapsis(), solar) : "open")
                    .number("Incl.", "deg", Show.degrees(orbit.inclination(), 3));
            Station.of(mission, path, burn, environment)
                    .ifPresent(station -> table.number("Long.", "deg E", Show.degrees(station.longitude(), 3)));
        }
        return table;
    }

    private String apsis(double radius, boolean solar) {
        return solar
                ? Show.fixed(Unit.AU.fromSi(radius), 4)
                : Show.fixed(Unit.KM.fromSi(radius - mission.center().radius()), 1);
    }

    private Table alternatives(Trajectory best) {
        boolean isChoice = mission.via() != null && mission.via().most() != null;
        Table table = new Table(
                isChoice ? "Other sequences" : "Other local optima",
                "The search found these too. They have not been flown again.");
        for (Trajectory other : plan.evidence().alternatives()) {
            table.row();
            if (isChoice) {
                table.text("Assists", "", other.sequence());
            }
            table.text("Depart", "UTC", date(other.start().time()))
                    .text("Arrive", "UTC", date(other.end().time()))
                    .number("Burns", "", String.valueOf(other.maneuvers().size()))
                    .number("Total Δv", "m/s", Show.fixed(other.totalDv(), 2))
                    .number("Above this plan", "m/s", Show.fixed(other.totalDv() - best.totalDv(), 2));
        }
        return table.sortable();
    }

    private String date(double time) {
        return Dates.show(mission.date(time), environment);
    }
}
