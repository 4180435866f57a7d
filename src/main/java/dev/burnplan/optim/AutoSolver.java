package dev.burnplan.optim;

import dev.burnplan.optim.core.Region;

/** What {@code auto} is for a problem that is no mission: SQP, which needs the fewest evaluations, unless it is large. */
public record AutoSolver(Solver small, Solver large) implements Solver {

    @Override
    public String name() {
        return SolverChoice.AUTO.name();
    }

    /** Returns the solver that a problem gets. */
    public Solver choose(Problem problem) {
        return Region.isLarge(problem) ? large : small;
    }

    @Override
    public Solution solve(Problem problem, Monitor monitor) {
        return choose(problem).solve(problem, monitor);
    }
}
