package dev.burnplan.optim;

import dev.burnplan.optim.core.Region;

/** What {@code auto} is in the library: SQP, which needs the fewest evaluations, unless it is large. */
record AutoSolver(Solver small, Solver large) implements Solver {

    @Override
    public String name() {
        return SolverChoice.AUTO.name();
    }

    @Override
    public Solution solve(Problem problem, Monitor monitor) {
        return (Region.isLarge(problem.variables().size(), problem.constraints().size()) ? large : small)
                .solve(problem, monitor);
    }
}
