package dev.burnplan.plan;

import dev.burnplan.mission.ImpulsiveMission;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to an impulsive mission.
 *
 * @param trajectory for an infeasible mission, the one that comes nearest; null if none reaches the goal
 * @param reflight null if there is no trajectory
 */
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

    @Override
    public double objective() {
        return trajectory == null ? Double.NaN : trajectory.objective(mission.minimize());
    }
}
