package dev.burnplan.plan;

import dev.burnplan.mission.SegmentsMission;
import java.util.List;

/**
 * The answer to a mission of straight segments.
 *
 * @param legs one for each segment; none if no profile gets to the end
 */
public record SegmentsPlan(
        SegmentsMission mission,
        Verdict verdict,
        List<Leg> legs,
        List<Margin> limits,
        SolverReport solver,
        List<String> warnings)
        implements Plan {

    /** How one segment is covered. */
    public record Leg(double acceleration, double entrySpeed, double exitSpeed, double duration) {}

    public SegmentsPlan {
        legs = List.copyOf(legs);
        limits = List.copyOf(limits);
        warnings = List.copyOf(warnings);
    }

    /** Returns the time from start to end. */
    public double time() {
        return legs.isEmpty()
                ? Double.NaN
                : legs.stream().mapToDouble(Leg::duration).sum();
    }

    @Override
    public double objective() {
        SegmentsMission.EndSpeed end = mission.endSpeed();
        return time()
                + (end == null || legs.isEmpty()
                        ? 0
                        : end.penalty(legs.get(legs.size() - 1).exitSpeed()));
    }
}
