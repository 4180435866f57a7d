package dev.burnplan.mission;

import dev.burnplan.optim.Formulation;
import dev.burnplan.optim.SolverChoice;
import java.util.List;

/**
 * A smooth problem that is written as expressions.
 *
 * @param starts how many local solves to make: the first from the given start, the others from random points
 */
public record ProblemMission(
        String name, Formulation formulation, int starts, SolverChoice solver, List<String> warnings)
        implements Mission {

    public ProblemMission {
        warnings = List.copyOf(warnings);
    }

    @Override
    public Dimension objectiveDimension() {
        return Dimension.NONE;
    }

    @Override
    public boolean maximizes() {
        return formulation.sense().signed(1) < 0;
    }
}
