package dev.burnplan.present;

import dev.burnplan.mission.Dimension;
import dev.burnplan.plan.SegmentsPlan;

/** A run along straight segments: its legs, its time and its limits. */
final class SegmentsDescription {

    private SegmentsDescription() {}

    static void write(SegmentsPlan plan, Description.Builder out) {
        if (plan.legs().isEmpty()) {
            return;
        }
        Table legs = new Table("Segments", null);
        for (int i = 0; i < plan.legs().size(); i++) {
            SegmentsPlan.Leg leg = plan.legs().get(i);
            legs.row()
                    .text("Segment", "", String.valueOf(i + 1))
                    .brief("#")
                    .number(
                            "Length",
                            "m",
                            Show.fixed(plan.mission().segments().get(i).length(), 1))
                    .number("Acceleration", "m/s2", Show.fixed(leg.acceleration(), 5))
                    .number("Entry speed", "m/s", Show.fixed(leg.entrySpeed(), 3))
                    .number("Exit speed", "m/s", Show.fixed(leg.exitSpeed(), 3))
                    .number("Time", "s", Show.fixed(leg.duration(), 3));
        }
        out.table(legs).result(new Fact("Time", Show.number(plan.time()) + " s"));
        if (plan.objective() > plan.time()) {
            out.result(new Fact("Objective", Show.number(plan.objective()) + " s", ", with the miss of end_speed"));
        }
        // With no epoch, a time is shown as the duration from the start.
        new LimitsDescription(
                        plan.limits(), margin -> margin.priceSentence(Dimension.DURATION), Dimension.DURATION::show)
                .write(out);
    }
}
