package dev.burnplan.design.core;

import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Solution.Stop;
import dev.burnplan.optim.SparseProblem;
import java.util.function.BiFunction;

/**
 * What {@code auto} does for a mission, or for a large problem. It is projection-restoration. Where restoration fails, a penalty method
 * approaches the constraints along another path, and projection goes on from there. SQP is the last resort.
 */
final class SolverSequence {

    static final String PROJECTION = "projection";
    static final String PENALTY = "easy-r";
    static final String SQP = "sqp";

    /** Beyond this, or twice as many constraints, SQP's dense steps would take an hour. */
    private static final int MAX_SQP_VARIABLES = 1000;

    private final SparseProblem problem;
    private final BiFunction<String, Problem, Solution> solver;
    private Solution best;
    private boolean isInterrupted;

    private SolverSequence(SparseProblem problem, BiFunction<String, Problem, Solution> solver) {
        this.problem = problem;
        this.solver = solver;
        best = solver.apply(PROJECTION, problem);
        isInterrupted = best.stop() == Stop.INTERRUPTED;
    }

    /** Returns the best solution, given a way to solve a problem by a method of a name. */
    static Solution solve(SparseProblem problem, BiFunction<String, Problem, Solution> solver) {
        return new SolverSequence(problem, solver).rescue();
    }

    private Solution rescue() {
        if (isOpen() && !isFeasible(best)) {
            Solution penalized = attempt(PENALTY, problem);
            if (isOpen()) {
                attempt(PROJECTION, problem.startedAt(penalized.x()));
            }
        }
        if (isOpen()
                && problem.variables().size() <= MAX_SQP_VARIABLES
                && problem.constraints().size() <= 2 * MAX_SQP_VARIABLES) {
            attempt(SQP, isFeasible(best) ? problem.startedAt(best.x()) : problem);
        }
        return best;
    }

    private boolean isOpen() {
        return !isInterrupted
                && (best.stop() == Stop.STALLED || best.stop() == Stop.EXHAUSTED || best.stop() == Stop.INFEASIBLE);
    }

    private Solution attempt(String method, Problem posed) {
        Solution solution = solver.apply(method, posed);
        isInterrupted = solution.stop() == Stop.INTERRUPTED;
        // A later method takes the credit only for a gain: a feasible point, a proof, or a lower objective.
        double noise = problem.tolerances().optimality() * Math.max(1, Math.abs(best.objective()));
        double gain = best.objective() - solution.objective();
        if (isFeasible(solution) && (!isFeasible(best) || gain > (solution.stop() == Stop.OPTIMAL ? -noise : noise))) {
            best = solution;
        }
        return solution;
    }

    private boolean isFeasible(Solution solution) {
        return solution.residuals().feasibility() <= problem.tolerances().feasibility();
    }
}
