package dev.burnplan.export.report;

import dev.burnplan.export.page.Axis;
import dev.burnplan.export.page.Chart;
import dev.burnplan.export.page.Page;
import dev.burnplan.export.page.Show;
import dev.burnplan.export.page.Table;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.SegmentsMission;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.SegmentsPlan;
import java.util.ArrayList;
import java.util.List;

/** A run along straight segments: its legs, its speed profile and its limits. */
record SegmentsChapter(SegmentsPlan run) implements Chapter {

    /** Points on each segment of a speed profile, which is a parabola. */
    private static final int PROFILE_STEPS = 12;

    @Override
    public void facts(Page.Facts facts) {
        if (!run.legs().isEmpty()) {
            facts.add(
                    "Time",
                    Show.digits(run.time(), 7) + " s",
                    Show.count(run.legs().size(), "segment"));
        }
    }

    @Override
    public void blocks(Page page) {
        if (run.legs().isEmpty()) {
            return;
        }
        Table legs = new Table("Segments", null);
        List<double[]> speeds = new ArrayList<>();
        List<double[]> ceiling = new ArrayList<>();
        double distance = 0;
        for (int i = 0; i < run.legs().size(); i++) {
            SegmentsPlan.Leg leg = run.legs().get(i);
            SegmentsMission.Segment segment = run.mission().segments().get(i);
            legs.row()
                    .text("Segment", "", String.valueOf(i + 1))
                    .number("Length", "m", Show.fixed(segment.length(), 1))
                    .number("Acceleration", "m/s²", Show.fixed(leg.acceleration(), 5))
                    .number("Entry speed", "m/s", Show.fixed(leg.entrySpeed(), 3))
                    .number("Exit speed", "m/s", Show.fixed(leg.exitSpeed(), 3))
                    .number("Time", "s", Show.fixed(leg.duration(), 3));
            for (int step = 0; step <= PROFILE_STEPS; step++) {
                double time = leg.duration() * step / PROFILE_STEPS;
                double speed = leg.entrySpeed() + leg.acceleration() * time;
                speeds.add(new double[] {distance + time * (leg.entrySpeed() + speed) / 2, speed});
            }
            ceiling.add(new double[] {distance, segment.maxSpeed()});
            distance += segment.length();
            ceiling.add(new double[] {distance, segment.maxSpeed()});
        }
        legs.addTo(page);
        Chart profile = new Chart(
                        "Speed profile", Axis.of("Distance", Unit.METRE), Axis.of("Speed", Unit.M_PER_S), null)
                .series("Plan", Chart.Style.LINE, speeds, point -> point[0], point -> point[1]);
        if (ceiling.stream().anyMatch(point -> Double.isFinite(point[1]))) {
            profile.series("Limit", Chart.Style.LINE, ceiling, point -> point[0], point -> point[1]);
        }
        page.add(profile.block());
        LimitsTable.of(run.limits(), Dimension.DURATION).addTo(page);
    }
}
