package dev.burnplan.cli.summary;

import dev.burnplan.mission.Dimension;
import dev.burnplan.plan.SegmentsPlan;

/** The plan of a mission of straight segments as the terminal shows it. */
final class SegmentsSummary {

    private SegmentsSummary() {}

    static String of(SegmentsPlan plan) {
        Table facts = Table.labelled();
        if (plan.legs().isEmpty()) {
            return PlanSummary.addVerdict(facts, plan).toString();
        }
        Table legs = new Table(1)
                .row("#", "Length", "Acceleration", "Entry speed", "Exit speed", "Time")
                .row("", "m", "m/s2", "m/s", "m/s", "s");
        for (int i = 0; i < plan.legs().size(); i++) {
            SegmentsPlan.Leg leg = plan.legs().get(i);
            legs.row(
                    String.valueOf(i + 1),
                    Cells.fixed(plan.mission().segments().get(i).length(), 1),
                    Cells.fixed(leg.acceleration(), 5),
                    Cells.fixed(leg.entrySpeed(), 3),
                    Cells.fixed(leg.exitSpeed(), 3),
                    Cells.fixed(leg.duration(), 3));
        }
        facts.row("Time", Cells.number(plan.time()) + " s");
        if (plan.objective() > plan.time()) {
            facts.row("Objective", Cells.number(plan.objective()) + " s, with the miss of end_speed");
        }
        return legs + "\n"
                + PlanSummary.addPrices(PlanSummary.addVerdict(facts, plan), plan.limits(), Dimension.DURATION);
    }
}
