package dev.burnplan.cli;

import static dev.burnplan.cli.ImpulsiveSummary.fixed;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.Sky;
import dev.burnplan.format.text.Dates;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.LowThrustPlan;
import dev.burnplan.plan.ThrustArc;
import dev.burnplan.plan.Trajectory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A low-thrust plan as the terminal shows it: each time that the engine runs, the totals, and the prices. */
final class LowThrustSummary {

    /** A spiral may fire in every revolution; beyond this many firings, only the first and the last are shown. */
    private static final int MAX_ROWS = 20;

    /** Segments that are less than this many seconds apart are one firing. */
    private static final double JOINED = 1e-3;

    private final LowThrustPlan plan;
    private final LowThrustMission mission;
    private final Sky sky;

    LowThrustSummary(LowThrustPlan plan, Sky sky) {
        this.plan = plan;
        this.mission = plan.mission();
        this.sky = sky;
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
        OrbitalSummary.addJourney(facts, mission, path, sky);
        facts.row(
                "Final orbit",
                orbit(Elements.of(path.end().state(), mission.center().mu())));
        PlanSummary.addVerdict(facts, plan);
        if (plan.reflight() != null) {
            PlanSummary.miss(plan.reflight()).ifPresent(miss -> facts.row("Re-flight", miss));
        }
        PlanSummary.addPrices(facts, plan.evidence().limits(), mission.objectiveDimension());
        return (plan.verdict().isUsable() ? "" : "Not a plan to fly: see its status below.\n\n") + table(path) + "\n"
                + facts;
    }

    private String table(Trajectory path) {
        List<List<ThrustArc>> firings = firings(path.arcs());
        if (firings.isEmpty()) {
            return "The engine is not needed.\n";
        }
        Unit unit = Dimension.DURATION.unitFor(path.thrustTime() / firings.size());
        Table table = new Table(2)
                .row("#", "Engine on, UTC", "Lasts", "Segments", "Throttle", "Cost", "Prop.")
                .row("", "", unit.symbol(), "", "%", "m/s", "kg");
        for (int k = 0; k < firings.size(); k++) {
            List<ThrustArc> arcs = firings.get(k);
            double lasts = sum(arcs, ThrustArc::duration);
            double throttle = sum(arcs, arc -> arc.thrust().getNorm() * arc.duration()) / lasts / mission.thrust();
            if (k < MAX_ROWS / 2 || k >= firings.size() - MAX_ROWS / 2) {
                table.row(
                        String.valueOf(k + 1),
                        Dates.show(mission.date(arcs.get(0).time()), sky),
                        fixed(unit.fromSi(lasts), 3),
                        String.valueOf(arcs.size()),
                        fixed(100 * throttle, 1),
                        fixed(sum(arcs, ThrustArc::deltaV), 2),
                        fixed(sum(arcs, ThrustArc::propellant), 3));
            } else if (k == MAX_ROWS / 2) {
                table.row("", "... " + (firings.size() - MAX_ROWS) + " more", "", "", "", "", "");
            }
        }
        return table.toString();
    }

    private static List<List<ThrustArc>> firings(List<ThrustArc> arcs) {
        List<List<ThrustArc>> firings = new ArrayList<>();
        int first = 0;
        for (int k = 1; k <= arcs.size(); k++) {
            if (k == arcs.size() || arcs.get(k).time() - arcs.get(k - 1).end() > JOINED) {
                firings.add(arcs.subList(first, k));
                first = k;
            }
        }
        return firings;
    }

    private static double sum(List<ThrustArc> arcs, ToDoubleFunction<ThrustArc> quantity) {
        return arcs.stream().mapToDouble(quantity).sum();
    }

    private static String orbit(Elements orbit) {
        return "periapsis " + Dimension.LENGTH.show(orbit.periapsis()) + " from the centre, e "
                + fixed(orbit.eccentricity(), 5) + ", i " + fixed(Math.toDegrees(orbit.inclination()), 3) + " deg";
    }
}
