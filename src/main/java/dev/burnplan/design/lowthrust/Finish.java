package dev.burnplan.design.lowthrust;

import dev.burnplan.optim.Solution;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A flight that keeps every row, as the solver left it.
 *
 * @param multipliers one for each row
 * @param trouble why the first-order conditions are not shown to hold; null if they are
 */
@SuppressWarnings("ArrayRecordComponent")
record Finish(
        Conditions conditions,
        double[] multipliers,
        Solution solution,
        @Nullable String trouble) {

    /** A solve is posed again this often, when its optimum shows that something was not settled after all. */
    private static final int MAX_SOLVES = 4;

    /** The rows are mended in a few Newton steps, or not at all. */
    private static final int MAX_RESTORATIONS = 12;

    /** Hands a shaped flight to the solver. If that fails or is stopped, the flight still counts if its rows hold. */
    static Optional<Finish> of(Shaping shaping, Effort effort) {
        double tolerance = ThrustProblem.TOLERANCES.feasibility();
        shaping.refine();
        Finish best = null;
        for (int solves = 1; solves <= MAX_SOLVES; solves++) {
            effort.monitor().progress("solving", solves - 1, MAX_SOLVES);
            shaping.restore(tolerance, MAX_RESTORATIONS);
            Conditions start = shaping.conditions();
            ThrustProblem problem = new ThrustProblem(start, shaping.multipliers());
            Solution solution = effort.solver().solve(problem, effort.monitor());
            effort.tally().countEvaluations(solution.evaluations());
            boolean converged = solution.stop() == Solution.Stop.OPTIMAL;
            double[] multipliers = converged ? problem.multipliers(solution) : shaping.multipliers();
            String trouble = converged ? "the coasts and the limits that bind had not settled" : solution.detail();
            Optional<Conditions> solved = problem.flight(solution).map(Conditions::new);
            if (converged && solved.isPresent() && !problem.overlooks(solved.get(), multipliers)) {
                return Optional.of(new Finish(solved.get(), multipliers, solution, null));
            }
            solved.ifPresent(end -> shaping.adopt(end.flight(), multipliers));
            shaping.restore(tolerance, MAX_RESTORATIONS);
            for (Conditions kept : List.of(start, shaping.conditions())) {
                Finish found = new Finish(kept, multipliers, solution, trouble);
                best = kept.violation() <= tolerance && (best == null || found.beats(best)) ? found : best;
            }
            if (effort.monitor().shouldStop() || solution.stop() == Solution.Stop.EXHAUSTED) {
                break;
            }
        }
        return Optional.ofNullable(best);
    }

    Flight flight() {
        return conditions.flight();
    }

    boolean isOptimal() {
        return trouble == null;
    }

    boolean beats(Finish other) {
        return conditions.objective().value() < other.conditions.objective().value();
    }
}
