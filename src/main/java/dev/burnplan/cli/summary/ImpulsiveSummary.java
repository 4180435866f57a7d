package dev.burnplan.cli.summary;

import static dev.burnplan.cli.summary.Cells.fixed;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.text.Dates;
import dev.burnplan.mission.BurnModel;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Flyby;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.Maneuver;
import dev.burnplan.plan.Primer;
import dev.burnplan.plan.Station;
import dev.burnplan.plan.Trajectory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;

/** An impulsive plan as the terminal shows it: the burns, the totals, and why it is the one to fly. */
final class ImpulsiveSummary {

    private final ImpulsivePlan plan;
    private final ImpulsiveMission mission;
    private final SpaceEnvironment environment;

    ImpulsiveSummary(ImpulsivePlan plan, SpaceEnvironment environment) {
        this.plan = plan;
        this.mission = plan.mission();
        this.environment = environment;
    }

    String text() {
        Trajectory path = plan.trajectory();
        Table facts = Table.labelled();
        if (path == null) {
            return PlanSummary.addVerdict(facts, plan).toString();
        }
        addTotals(facts, path);
        OrbitalSummary.addVerdict(facts, plan);
        Primer primer = plan.evidence().primer();
        if (primer != null) {
            facts.row("Primer", lawden(primer, path));
        }
        PlanSummary.addPrices(facts, plan.evidence().limits(), mission.objectiveDimension());
        return OrbitalSummary.heading(plan) + burns(path) + flybys(path) + "\n" + facts + alternatives();
    }

    private String burns(Trajectory path) {
        if (path.maneuvers().isEmpty()) {
            return "No burn is needed: the start is already on the goal.\n";
        }
        Table table = new Table(2);
        for (int k = 0; k < path.maneuvers().size(); k++) {
            Map<Heading, String> cells = cells(path, k);
            if (k == 0) {
                table.row(cells.keySet().stream().map(Heading::name).toList());
                table.row(cells.keySet().stream().map(Heading::unit).toList());
            }
            table.row(new ArrayList<>(cells.values()));
        }
        return table.toString();
    }

    private String flybys(Trajectory path) {
        if (path.flybys().isEmpty()) {
            return "";
        }
        Table table = new Table(2)
                .row("Flyby", "UTC", "Altitude", "Excess", "Turn", "B.T", "B.R")
                .row("", "", "km", "m/s", "deg", "km", "km");
        for (Flyby flyby : path.flybys()) {
            table.row(
                    flyby.body().key(),
                    date(flyby.time()),
                    fixed(Unit.KM.fromSi(flyby.altitude()), 1),
                    fixed(flyby.excessSpeed(), 2),
                    fixed(Math.toDegrees(flyby.turn()), 3),
                    fixed(Unit.KM.fromSi(flyby.aim().alongT()), 1),
                    fixed(Unit.KM.fromSi(flyby.aim().alongR()), 1));
        }
        return "\n" + table;
    }

    private record Heading(String name, String unit) {}

    private Map<Heading, String> cells(Trajectory path, int index) {
        Maneuver burn = path.maneuvers().get(index);
        Vector3D rtn = burn.rtn();
        Map<Heading, String> cells = new LinkedHashMap<>();
        int decimals = path.totalDv() > 0 && path.totalDv() < 10 ? 4 : 2;
        cells.put(new Heading("#", ""), String.valueOf(index + 1));
        cells.put(new Heading("UTC", ""), date(burn.time()));
        cells.put(new Heading("Cost", "m/s"), fixed(burn.cost(), decimals));
        cells.put(new Heading("Radial", "m/s"), fixed(rtn.getX(), decimals));
        cells.put(new Heading("Transv.", "m/s"), fixed(rtn.getY(), decimals));
        cells.put(new Heading("Normal", "m/s"), fixed(rtn.getZ(), decimals));
        Spacecraft craft = mission.spacecraft();
        Double propellant = craft == null ? null : craft.propellant(path.spentBefore(index), burn.cost());
        if (propellant != null) {
            cells.put(new Heading("Prop.", "kg"), fixed(propellant, 2));
        }
        double lasts = mission.burnModel() == BurnModel.FINITE
                ? burn.duration()
                : mission.burnTime(path.spentBefore(index), burn.cost());
        if (!Double.isNaN(lasts)) {
            cells.put(new Heading("Lasts", "min"), fixed(Unit.MINUTE.fromSi(lasts), 2));
        }
        Elements orbit = Elements.of(burn.after(), mission.center().mu());
        boolean solar = mission.center() == Body.SUN;
        String unit = solar ? "au" : "alt. km";
        cells.put(new Heading("Periapsis", unit), apsis(orbit.periapsis(), solar));
        cells.put(new Heading("Apoapsis", unit), orbit.isClosed() ? apsis(orbit.apoapsis(), solar) : "open");
        cells.put(new Heading("Incl.", "deg"), fixed(Math.toDegrees(orbit.inclination()), 3));
        Station.of(mission, path, burn, environment).ifPresent(station -> {
            cells.put(new Heading("Long.", "deg E"), fixed(Math.toDegrees(station.longitude()), 3));
            cells.put(new Heading("Drift", "deg/d"), fixed(Math.toDegrees(station.drift() * Constants.JULIAN_DAY), 3));
        });
        return cells;
    }

    private String apsis(double radius, boolean solar) {
        return solar
                ? fixed(Unit.AU.fromSi(radius), 4)
                : fixed(Unit.KM.fromSi(radius - mission.center().radius()), 1);
    }

    private void addTotals(Table facts, Trajectory path) {
        Spacecraft craft = mission.spacecraft();
        Double propellant = craft == null ? null : craft.propellant(0, path.totalDv());
        facts.row(
                "Total",
                Dimension.SPEED.show(path.totalDv())
                        + (craft == null || propellant == null
                                ? ""
                                : ", which burns " + fixed(propellant, 2) + " kg and leaves "
                                        + fixed(craft.mass() - propellant, 2) + " kg"));
        double impulsive = plan.evidence().impulsiveDv();
        if (!Double.isNaN(impulsive)) {
            facts.row(
                    "Loss",
                    fixed(path.totalDv() - impulsive, 2) + " m/s against impulses, which cost "
                            + Dimension.SPEED.show(impulsive));
        }
        OrbitalSummary.addJourney(facts, mission, path, environment);
    }

    private String lawden(Primer primer, Trajectory path) {
        if (primer.lawdenHolds()) {
            return "Lawden's conditions hold: no small extra burn would help";
        }
        Integer most = mission.burns().most();
        return "peaks at " + fixed(primer.peak().size(), 3) + " on "
                + date(primer.peak().time())
                + ": one more burn would help"
                + (most != null && path.maneuvers().size() >= most
                        ? ", but burns allows none"
                        : ", but none found pays enough");
    }

    private String alternatives() {
        List<Trajectory> others = plan.evidence().alternatives();
        if (others.isEmpty()) {
            return "";
        }
        boolean choice = mission.via() != null && mission.via().most() != null;
        int skipped = choice ? 0 : 1;
        Table table = new Table(3 - skipped)
                .row(List.of("Assists", "Depart", "Arrive", "Burns", "Total m/s")
                        .subList(skipped, 5));
        for (Trajectory other : others) {
            table.row(List.of(
                            other.sequence(),
                            date(other.start().time()),
                            date(other.end().time()),
                            String.valueOf(other.maneuvers().size()),
                            fixed(other.totalDv(), 2))
                    .subList(skipped, 5));
        }
        return (choice ? "\nOther sequences\n" : "\nOther local optima\n") + table;
    }

    private String date(double time) {
        return Dates.show(mission.date(time), environment);
    }
}
