package dev.burnplan.plan;

import dev.burnplan.mission.LowThrustMission;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer to a low-thrust mission. Its trajectory has an arc for each segment that thrusts, and no burn but a launch. */
public record LowThrustPlan(
        LowThrustMission mission,
        Verdict verdict,
        @Nullable Trajectory trajectory,
        @Nullable Reflight reflight,
        Evidence evidence,
        SolverReport solver,
        List<String> warnings)
        implements OrbitalPlan {

    public LowThrustPlan {
        warnings = List.copyOf(warnings);
    }
}
