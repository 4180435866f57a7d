package dev.burnplan.export.report;

import dev.burnplan.export.page.Axis;
import dev.burnplan.export.page.Chart;
import dev.burnplan.mission.SegmentsMission;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.SegmentsPlan;
import java.util.ArrayList;
import java.util.List;

/** The speed along straight segments, under their limits. */
final class SpeedProfile {

    /** Points on each segment of a speed profile, which is a parabola. */
    private static final int PROFILE_STEPS = 12;

    private SpeedProfile() {}

    static Chart of(SegmentsPlan run) {
        List<double[]> speeds = new ArrayList<>();
        List<double[]> ceiling = new ArrayList<>();
        double distance = 0;
        for (int i = 0; i < run.legs().size(); i++) {
            SegmentsPlan.Leg leg = run.legs().get(i);
            SegmentsMission.Segment segment = run.mission().segments().get(i);
            for (int step = 0; step <= PROFILE_STEPS; step++) {
                double time = leg.duration() * step / PROFILE_STEPS;
                double speed = leg.entrySpeed() + leg.acceleration() * time;
                speeds.add(new double[] {distance + time * (leg.entrySpeed() + speed) / 2, speed});
            }
            ceiling.add(new double[] {distance, segment.maxSpeed()});
            distance += segment.length();
            ceiling.add(new double[] {distance, segment.maxSpeed()});
        }
        Chart profile = new Chart(
                        "Speed profile", Axis.of("Distance", Unit.METRE), Axis.of("Speed", Unit.M_PER_S), null)
                .series("Plan", Chart.Style.LINE, speeds, point -> point[0], point -> point[1]);
        if (ceiling.stream().anyMatch(point -> Double.isFinite(point[1]))) {
            profile.series("Limit", Chart.Style.LINE, ceiling, point -> point[0], point -> point[1]);
        }
        return profile;
    }
}
