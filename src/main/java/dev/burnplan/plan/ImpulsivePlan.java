package dev.burnplan.plan;

import dev.burnplan.mission.ImpulsiveMission;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer to an impulsive mission. */
public record ImpulsivePlan(
        ImpulsiveMission mission,
        Verdict verdict,
        @Nullable Trajectory trajectory,
        @Nullable Reflight reflight,
        Evidence evidence,
        SolverReport solver,
        List<String> warnings)
        implements OrbitalPlan {

    public ImpulsivePlan {
        warnings = List.copyOf(warnings);
    }
}
