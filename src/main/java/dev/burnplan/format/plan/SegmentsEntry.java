package dev.burnplan.format.plan;

import static dev.burnplan.format.plan.Entries.map;
import static dev.burnplan.format.plan.Entries.rows;
import static dev.burnplan.mission.Unit.M_PER_S;
import static dev.burnplan.mission.Unit.M_PER_S2;
import static dev.burnplan.mission.Unit.SECOND;

import dev.burnplan.format.plan.Key.In;
import dev.burnplan.format.plan.Key.WriteOnly;
import dev.burnplan.format.text.Json;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.SegmentsMission;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.SegmentsPlan;
import dev.burnplan.plan.SegmentsPlan.Leg;
import java.util.List;
import java.util.function.IntFunction;

/** The keys that only the plan of straight segments has. Its limits are read apart. */
public record SegmentsEntry(
        @WriteOnly double objective,
        @WriteOnly @In(SECOND) double flightTime,
        @In(M_PER_S2) List<Double> accelerations,
        @In(M_PER_S) List<Double> entrySpeeds,
        @In(M_PER_S) List<Double> exitSpeeds,
        @In(SECOND) List<Double> durations,
        @WriteOnly List<Json> limits) {

    public static SegmentsEntry of(SegmentsPlan plan) {
        List<Leg> legs = plan.legs();
        return new SegmentsEntry(
                plan.objective(),
                plan.time(),
                map(legs, Leg::acceleration),
                map(legs, Leg::entrySpeed),
                map(legs, Leg::exitSpeed),
                map(legs, Leg::duration),
                Margins.write(plan.limits(), Dimension.DURATION));
    }

    public static SegmentsPlan read(Node root, SegmentsMission mission, PlanEntry.Common common) {
        List<Leg> legs = EntryReader.read(root, SegmentsEntry.class, SegmentsEntry::toLegs);
        List<Margin> limits = Margins.read(root, Dimension.DURATION);
        return new SegmentsPlan(mission, common.verdict(), legs, limits, common.solver(), common.warnings());
    }

    private List<Leg> toLegs() {
        IntFunction<Leg> row =
                i -> new Leg(accelerations.get(i), entrySpeeds.get(i), exitSpeeds.get(i), durations.get(i));
        return rows(row, accelerations, entrySpeeds, exitSpeeds, durations);
    }
}
