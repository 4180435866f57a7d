package dev.burnplan.plan;

import dev.burnplan.mission.OrbitalMission;
import org.jspecify.annotations.Nullable;

/** The plan of a flight about one body, whatever propels it. Every export takes one. */
public sealed interface OrbitalPlan extends Plan permits ImpulsivePlan, LowThrustPlan {

    @Override
    OrbitalMission mission();

    /** Returns the path. For an infeasible mission it is the one that comes nearest; null if none reaches the goal. */
    @Nullable
    Trajectory trajectory();

    /** Returns what the second flight found; null if there is no trajectory. */
    @Nullable
    Reflight reflight();

    Evidence evidence();

    @Override
    default double objective() {
        Trajectory path = trajectory();
        return path == null ? Double.NaN : path.objective(mission());
    }
}
