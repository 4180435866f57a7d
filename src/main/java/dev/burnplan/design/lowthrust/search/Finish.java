package dev.burnplan.design.lowthrust.search;

import dev.burnplan.design.core.PhaseProblem;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.design.lowthrust.ControlHistory;
import dev.burnplan.design.lowthrust.LowThrustFlight;
import dev.burnplan.design.lowthrust.problem.Conditions;
import dev.burnplan.design.lowthrust.problem.ThrustTranscription;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.optim.Solution;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A feasible flight, as the solver left it.
 *
 * @param multipliers one for each constraint
 * @param solution null if no solver had a part in it
 * @param trouble why the first-order conditions are not shown to hold; null if they are
 */
@SuppressWarnings("ArrayRecordComponent")
record Finish(
        Conditions conditions,
        double[] multipliers,
        @Nullable Solution solution,
        @Nullable String trouble) {

    /** A solve is posed again this often, if it ran out of steps, or shows that something was not settled after all. */
    private static final int MAX_SOLVES = 4;

    /** Feasibility is restored in a few Newton steps, or not at all. */
    private static final int MAX_RESTORATIONS = 12;

    /** Up to this many segments, the solver takes over at once. */
    private static final int FEW_SEGMENTS = 100;

    /** A solve that fails is posed again only if it gained this share of the objective. */
    private static final double WORTHWHILE = 1e-7;

    /** On another mesh the same optimum differs by up to this share, which is not worth the loss of a proof. */
    private static final double SAME_OPTIMUM = 1e-3;

    /** Returns a flight unimproved, if it is feasible. */
    static Optional<Finish> asItIs(LowThrustFlight flight) {
        return unsolved(
                new Conditions(flight),
                "the solver could not improve on a flight found with less thrust or other limits");
    }

    private static Optional<Finish> unsolved(Conditions conditions, String trouble) {
        return conditions.violation() <= ThrustTranscription.TOLERANCES.feasibility()
                ? Optional.of(new Finish(
                        conditions, new double[conditions.requirements().size()], null, trouble))
                : Optional.empty();
    }

    /** Returns the better of two results. */
    static Optional<Finish> better(Optional<Finish> one, Optional<Finish> other) {
        return Stream.concat(one.stream(), other.stream()).min(Comparator.comparingDouble(Finish::merit));
    }

    /** A time of arrival counts from the epoch, so its share is taken of the flight alone. */
    private double merit() {
        double objective = conditions.objective().value();
        boolean timed = flight().scenario().mission().minimize() == LowThrustMission.Objective.TIME;
        return objective - (isOptimal() ? SAME_OPTIMUM * (timed ? flight().duration() : objective) : 0);
    }

    /** Hands a nearly optimal flight to the solver. If that fails or is stopped, a feasible flight still counts. */
    static Optional<Finish> of(Candidate candidate, SearchContext context) {
        double tolerance = ThrustTranscription.TOLERANCES.feasibility();
        candidate.refine();
        // These steps are far cheaper than a solver's, the more so the more segments there are.
        candidate.improve(
                ThrustTranscription.TOLERANCES.optimality(),
                candidate.flight().controls().segments() - FEW_SEGMENTS);
        Finish best = null;
        for (int solves = 1; solves <= MAX_SOLVES; solves++) {
            context.monitor().progress("solving", solves - 1, MAX_SOLVES);
            restore(candidate, context);
            Conditions start = candidate.conditions();
            if (context.shouldStop()) {
                return better(Optional.ofNullable(best), unsolved(start, "stopped on request"));
            }
            ThrustTranscription problem =
                    new ThrustTranscription(start, candidate.method().multipliers());
            Solution solution = context.descend(SearchContext.LOCAL, new PhaseProblem(problem), context.monitor());
            boolean converged = solution.stop() == Solution.Stop.OPTIMAL;
            double[] multipliers = converged
                    ? problem.multipliers(solution)
                    : candidate.method().multipliers();
            String trouble = converged ? "the coasts and the limits that bind had not settled" : solution.detail();
            Optional<Conditions> solved = problem.flight(solution.x()).map(Conditions::new);
            if (converged && solved.isPresent() && !problem.overlooks(solved.get(), multipliers)) {
                return Optional.of(
                        new Finish(tidied(solved.get(), multipliers, candidate, context), multipliers, solution, null));
            }
            solved.ifPresent(end -> candidate.restart(end, multipliers));
            restore(candidate, context);
            for (Conditions kept : List.of(start, candidate.conditions())) {
                Finish found = new Finish(kept, multipliers, solution, trouble);
                best = kept.violation() <= tolerance && (best == null || found.beats(best)) ? found : best;
            }
            double gain = start.objective().value()
                    - candidate.conditions().objective().value();
            if (context.shouldStop() || !(converged || gain > WORTHWHILE * start.objectiveScale())) {
                break;
            }
        }
        return Optional.ofNullable(best);
    }

    private static void restore(Candidate candidate, SearchContext context) {
        candidate.method().restore(ThrustTranscription.TOLERANCES.feasibility(), MAX_RESTORATIONS, context.monitor());
    }

    /** Returns an optimum without its traces of thrust, if the other segments can make up for them. */
    private static Conditions tidied(
            Conditions solved, double[] multipliers, Candidate candidate, SearchContext context) {
        ControlHistory controls = solved.flight().controls();
        ControlHistory clean = controls.withoutTraces();
        if (Arrays.equals(clean.values(), controls.values())) {
            return solved;
        }
        candidate.fly(clean).ifPresent(flown -> candidate.restart(flown, multipliers));
        restore(candidate, context);
        Conditions mended = candidate.conditions();
        double loss = mended.objective().value() - solved.objective().value();
        return mended.violation() <= ThrustTranscription.TOLERANCES.feasibility()
                        && loss < ThrustTranscription.TOLERANCES.optimality() * solved.objectiveScale()
                ? mended
                : solved;
    }

    LowThrustFlight flight() {
        return conditions.flight();
    }

    boolean isOptimal() {
        return trouble == null;
    }

    boolean beats(Finish other) {
        return conditions.objective().value() < other.conditions.objective().value();
    }
}
