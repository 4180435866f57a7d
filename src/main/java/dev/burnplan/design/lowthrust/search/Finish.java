package dev.burnplan.design.lowthrust.search;

import dev.burnplan.design.lowthrust.Course;
import dev.burnplan.design.lowthrust.Flight;
import dev.burnplan.design.lowthrust.problem.Conditions;
import dev.burnplan.design.lowthrust.problem.ThrustProblem;
import dev.burnplan.optim.Solution;
import java.util.Arrays;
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

    /** A solve is posed again this often, if it ran out of steps, or shows that something was not settled after all. */
    private static final int MAX_SOLVES = 4;

    /** The rows are mended in a few Newton steps, or not at all. */
    private static final int MAX_RESTORATIONS = 12;

    /** Up to this many segments, the solver takes over at once. */
    private static final int FEW_SEGMENTS = 100;

    /** A solve that fails is posed again only if it gained this share of the objective. */
    private static final double WORTHWHILE = 1e-7;

    /** Hands a shaped flight to the solver. If that fails or is stopped, the flight still counts if its rows hold. */
    static Optional<Finish> of(Shaping shaping, Effort effort) {
        double tolerance = ThrustProblem.TOLERANCES.feasibility();
        shaping.refine();
        // A solver's iteration costs the cube of the segments and a shaping step only their number, so the more there
        // are the longer it pays to go on.
        shaping.improve(
                ThrustProblem.TOLERANCES.optimality(),
                shaping.conditions().flight().course().segments() - FEW_SEGMENTS);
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
                return Optional.of(new Finish(tidied(solved.get(), multipliers, shaping), multipliers, solution, null));
            }
            solved.ifPresent(end -> shaping.adopt(end.flight(), multipliers));
            shaping.restore(tolerance, MAX_RESTORATIONS);
            for (Conditions kept : List.of(start, shaping.conditions())) {
                Finish found = new Finish(kept, multipliers, solution, trouble);
                best = kept.violation() <= tolerance && (best == null || found.beats(best)) ? found : best;
            }
            double gain =
                    start.objective().value() - shaping.conditions().objective().value();
            if (effort.monitor().shouldStop() || !(converged || gain > WORTHWHILE * start.objectiveScale())) {
                break;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns an optimum without its traces of thrust, if the other segments can make up for them. */
    private static Conditions tidied(Conditions solved, double[] multipliers, Shaping shaping) {
        Course course = solved.flight().course();
        Course clean = course.withoutTraces();
        if (Arrays.equals(clean.values(), course.values())) {
            return solved;
        }
        Flight.of(solved.flight().voyage(), clean, Flight.FINE).ifPresent(flight -> shaping.adopt(flight, multipliers));
        shaping.restore(ThrustProblem.TOLERANCES.feasibility(), MAX_RESTORATIONS);
        Conditions mended = shaping.conditions();
        double loss = mended.objective().value() - solved.objective().value();
        return mended.violation() <= ThrustProblem.TOLERANCES.feasibility()
                        && loss < ThrustProblem.TOLERANCES.optimality() * solved.objectiveScale()
                ? mended
                : solved;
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
