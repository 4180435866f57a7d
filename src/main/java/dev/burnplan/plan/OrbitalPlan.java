package dev.burnplan.plan;

import dev.burnplan.mission.OrbitalMission;
import org.jspecify.annotations.Nullable;

/** The plan of a flight about one body, whatever propels it. Every export takes one. */
public sealed interface OrbitalPlan extends Plan permits ImpulsivePlan {

    @Override
    OrbitalMission mission();

    /** Returns the path; null if none reaches the goal. */
    @Nullable
    Trajectory trajectory();
}
