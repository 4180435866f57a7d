package dev.burnplan.plan;

import dev.burnplan.mission.Mission;
import java.util.List;

/** The answer to a mission, which it holds. Each model has its own record. */
public sealed interface Plan permits OrbitalPlan, AscentPlan, SegmentsPlan, ProblemPlan {

    Mission mission();

    Verdict verdict();

    /** Returns the value of what the mission minimizes or maximizes; NaN if nothing at all was found. */
    double objective();

    SolverReport solver();

    /** Returns what the user should know before relying on the plan. */
    List<String> warnings();
}
