package dev.burnplan.verify;

import dev.burnplan.mission.SegmentsMission;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.SegmentsPlan.Leg;
import java.util.List;

/** Covers the segments again from a plan's accelerations and durations, and holds the motion to its mission. */
public final class SegmentsChecker {

    private SegmentsChecker() {}

    /** Returns the misses in distance and in speed at the end, and every fault. */
    public static Reflight check(SegmentsMission mission, List<Leg> legs) {
        if (legs.size() != mission.segments().size()) {
            return new Reflight(Double.NaN, Double.NaN, List.of("the plan has no profile to follow"));
        }
        Faults faults = new Faults();
        double speed = mission.startSpeed();
        double slack = 0;
        double overshoot = 0;
        for (int i = 0; i < legs.size(); i++) {
            Leg leg = legs.get(i);
            SegmentsMission.Segment segment = mission.segments().get(i);
            String name = "segments[" + i + "]";
            double after = speed + leg.acceleration() * leg.duration();
            double miss = (speed + after) / 2 * leg.duration() - segment.length();
            slack = Faults.ARRIVAL * Math.max(speed, after);
            faults.require(leg.duration() > 0 && after >= -slack, "the point turns back on %s", name);
            faults.require(
                    Math.abs(miss) <= Faults.ARRIVAL * segment.length(),
                    "the end of %s is missed by %.6g m",
                    name,
                    miss);
            faults.require(
                    Math.max(Math.abs(leg.entrySpeed() - speed), Math.abs(leg.exitSpeed() - after)) <= slack,
                    "the speeds on %s are %.9g and %.9g m/s, not as stated",
                    name,
                    speed,
                    after);
            faults.measure(
                    "acceleration",
                    leg.acceleration(),
                    new Window(mission.minAcceleration(), mission.maxAcceleration()));
            faults.measureAtMost(name + ".max_speed", Math.max(speed, after), segment.maxSpeed(), "m/s");
            faults.requireAtMost("acceleration on " + name, leg.acceleration(), mission.maxAcceleration(), "m/s2");
            faults.requireAtLeast("acceleration on " + name, leg.acceleration(), mission.minAcceleration(), "m/s2");
            overshoot += miss;
            speed = after;
        }
        SegmentsMission.Ball ball = mission.ball();
        if (ball != null) {
            faults.measureAtMost(
                    "acceleration_ball.radius",
                    ball.distance(legs.stream().map(Leg::acceleration).toList()),
                    ball.radius(),
                    "m/s2");
        }
        SegmentsMission.EndSpeed end = mission.endSpeed();
        double wanted = end != null && end.isHard()
                ? end.goal()
                : legs.get(legs.size() - 1).exitSpeed();
        faults.require(Math.abs(speed - wanted) <= slack, "the end speed is missed by %.6g m/s", speed - wanted);
        return faults.reflight(Math.abs(overshoot), Math.abs(speed - wanted));
    }
}
