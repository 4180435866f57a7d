package dev.burnplan.cli.summary;

import static dev.burnplan.cli.summary.Cells.fixed;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.text.Dates;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.EngineRun;
import dev.burnplan.plan.LowThrustPlan;
import dev.burnplan.plan.ThrustArc;
import dev.burnplan.plan.Trajectory;
import java.util.List;

/** A low-thrust plan as the terminal shows it: each time that the engine runs, the totals, and the prices. */
final class LowThrustSummary {

    /** A spiral may fire in every revolution; beyond this many firings, only the first and the last are shown. */
    private static final int MAX_ROWS = 20;

    private final LowThrustPlan plan;
    private final LowThrustMission mission;
    private final SpaceEnvironment environment;

    LowThrustSummary(LowThrustPlan plan, SpaceEnvironment environment) {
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
        double propellant =
                path.arcs().stream().mapToDouble(ThrustArc::propellant).sum();
        facts.row(
                "Total",
                Dimension.SPEED.show(path.totalDv()) + ", which burns " + fixed(propellant, 3) + " kg and leaves "
                        + fixed(mission.spacecraft().mass() - propellant, 3) + " kg");
        facts.row(
                "Thrust",
                "for " + Dimension.DURATION.show(path.thrustTime()) + ", in "
                        + path.arcs().size() + (path.arcs().size() == 1 ? " segment" : " segments") + " of constant "
                        + mission.thrustFrame().key() + " thrust");
        OrbitalSummary.addJourney(facts, mission, path, environment);
        facts.row(
                "Final orbit",
                orbit(Elements.of(path.end().state(), mission.center().mu())));
        OrbitalSummary.addVerdict(facts, plan);
        PlanSummary.addPrices(facts, plan.evidence().limits(), mission.objectiveDimension());
        return OrbitalSummary.heading(plan) + table(path) + "\n" + facts;
    }

    private String table(Trajectory path) {
        List<EngineRun> firings = EngineRun.of(path);
        if (firings.isEmpty()) {
            return "The engine is not needed.\n";
        }
        Unit unit = Dimension.DURATION.unitFor(path.thrustTime() / firings.size());
        Table table = new Table(2)
                .row("#", "Engine on, UTC", "Lasts", "Segments", "Throttle", "Cost", "Prop.")
                .row("", "", unit.symbol(), "", "%", "m/s", "kg");
        for (int k = 0; k < firings.size(); k++) {
            EngineRun run = firings.get(k);
            if (k < MAX_ROWS / 2 || k >= firings.size() - MAX_ROWS / 2) {
                table.row(
                        String.valueOf(k + 1),
                        Dates.show(mission.date(run.time()), environment),
                        fixed(unit.fromSi(run.duration()), 3),
                        String.valueOf(run.arcs().size()),
                        fixed(100 * run.meanThrust() / mission.thrust(), 1),
                        fixed(run.deltaV(), 2),
                        fixed(run.propellant(), 3));
            } else if (k == MAX_ROWS / 2) {
                table.row("", "... " + (firings.size() - MAX_ROWS) + " more", "", "", "", "", "");
            }
        }
        return table.toString();
    }

    private static String orbit(Elements orbit) {
        return "periapsis " + Dimension.LENGTH.show(orbit.periapsis()) + " from the centre, e "
                + fixed(orbit.eccentricity(), 5) + ", i " + fixed(Math.toDegrees(orbit.inclination()), 3) + " deg";
    }
}
