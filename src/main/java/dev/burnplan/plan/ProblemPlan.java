package dev.burnplan.plan;

import dev.burnplan.mission.ProblemMission;
import java.util.List;

/**
 * The answer to a problem that is written as expressions.
 *
 * @param variables the value of each, in the mission's order
 * @param multipliers the Lagrange multiplier of each constraint, in the mission's order
 */
public record ProblemPlan(
        ProblemMission mission,
        Verdict verdict,
        double objective,
        List<Double> variables,
        List<Double> multipliers,
        SolverReport solver,
        List<String> warnings)
        implements Plan {

    public ProblemPlan {
        variables = List.copyOf(variables);
        multipliers = List.copyOf(multipliers);
        warnings = List.copyOf(warnings);
    }
}
