package dev.burnplan.design.tour.search;

import dev.burnplan.design.core.PhaseProblem;
import dev.burnplan.design.tour.Layout;
import dev.burnplan.design.tour.Tour;
import dev.burnplan.design.tour.TourCost;
import dev.burnplan.design.tour.TourFlight;
import dev.burnplan.design.tour.TourTranscription;
import dev.burnplan.mission.Via;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.search.Jet;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Trajectory;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A tour that the global search found, as a solver has finished it.
 *
 * @param solution null if no solver could better it, so that it stands as the search left it
 */
record Candidate(
        Tour tour,
        Trajectory trajectory,
        List<Margin> margins,
        boolean keepsLimits,
        @Nullable Solution solution) {

    /**
     * Burns under each of these sizes, in m/s, are in turn taken to be none. The first drops those that are not worth
     * flying, and the last only those that the search cannot tell from zero.
     */
    private static final double[] NO_BURN = {2, 0.2, 0.02};

    /** A tour with more burns, or with no proof, must be better by this share to be preferred. */
    private static final double WORTHWHILE = 1e-4;

    /** A solve that stalls this near to its constraints is posed afresh from there, up to {@link #RESTARTS} times. */
    private static final double NEARLY_FEASIBLE = 1e-6;

    private static final int RESTARTS = 2;

    Candidate {
        margins = margins.stream().filter(Margin::matters).toList();
    }

    /** A solver, which may try other methods after a failure if the problem is the last that the tour can pose. */
    interface Finisher {
        Solution solve(Problem problem, boolean isLast);
    }

    /**
     * Solves the smooth problem from a point, for each likely choice of the legs that have a burn. Without a small burn
     * it is often infeasible, and then the next choice helps where no other method would.
     */
    static Candidate finish(Tour tour, double[] point, Finisher solver) {
        TourFlight flight = TourFlight.at(tour.sequence(), new Layout(tour.sequence()), Jet.constants(point));
        List<List<Boolean>> choices = Arrays.stream(NO_BURN)
                .mapToObj(least -> flight.burning(least, tour.deepSpaceBurns()))
                .distinct()
                .toList();
        Candidate best = null;
        for (List<Boolean> burning : choices) {
            boolean isLast = best == null && burning.equals(choices.get(choices.size() - 1));
            TourTranscription shooting = new TourTranscription(tour, point, burning);
            PhaseProblem problem = new PhaseProblem(shooting);
            Solution solution = solver.solve(problem, isLast);
            for (int again = 0; again < RESTARTS && stalledNearlyFeasible(solution); again++) {
                shooting = new TourTranscription(tour, solution.x(), burning);
                problem = new PhaseProblem(shooting);
                solution = solver.solve(problem, isLast);
            }
            if (solution.residuals().feasibility() <= problem.tolerances().feasibility()) {
                double[] x = solution.x();
                List<Margin> margins = problem.margins(shooting.planned(x), solution);
                Candidate next = new Candidate(tour, shooting.trajectory(x), margins, true, solution);
                best = best == null || next.beats(best) ? next : best;
            }
        }
        return best == null ? unfinished(tour, point, flight) : best;
    }

    private static boolean stalledNearlyFeasible(Solution solution) {
        return solution.stop() != Solution.Stop.OPTIMAL && solution.residuals().feasibility() < NEARLY_FEASIBLE;
    }

    /**
     * Returns the flight at a point as it is. To be flown it needs every burn, however small; as the nearest miss it is
     * clearer without those that are only the search's rounding.
     */
    private static Candidate unfinished(Tour tour, double[] point, TourFlight flight) {
        int legs = flight.legs().size();
        Candidate whole = asItIs(tour, point, flight, flight.burning(0, legs), true);
        return tour.deepSpaceBurns() == legs && whole.margins.stream().noneMatch(Margin::isBroken)
                ? whole
                : asItIs(tour, point, flight, flight.burning(NO_BURN[NO_BURN.length - 1], legs), false);
    }

    private static Candidate asItIs(
            Tour tour, double[] point, TourFlight flight, List<Boolean> burning, boolean keepsLimits) {
        TourTranscription shooting = new TourTranscription(tour, point, burning);
        List<Margin> margins = new PhaseProblem(shooting).margins(shooting.planned(shooting.start()), null);
        return new Candidate(tour, tour.trajectory(flight, burning), margins, keepsLimits, null);
    }

    boolean isOptimal() {
        return solution != null && solution.stop() == Solution.Stop.OPTIMAL;
    }

    Optional<DisplacedEnd> displacedEnd() {
        return DisplacedEnd.in(tour, trajectory);
    }

    double objective() {
        return trajectory.objective(tour.mission());
    }

    /** Tells whether two candidates have come to the same tour. */
    boolean repeats(Candidate other) {
        return Math.abs(objective() - other.objective()) <= WORTHWHILE * Math.abs(objective())
                && Math.abs(trajectory.start().time() - other.trajectory.start().time()) < Via.SHORTEST_LEG;
    }

    /** Tells whether it is to be preferred to one that came before it. */
    boolean beats(Candidate other) {
        if (keepsLimits != other.keepsLimits) {
            return keepsLimits;
        }
        if (keepsLimits && displacedEnd().isPresent() != other.displacedEnd().isPresent()) {
            return displacedEnd().isEmpty();
        }
        double gain = (other.objective() - objective()) / Math.max(TourCost.UNIT, Math.abs(objective()));
        return keepsLimits && gain > (isOptimal() && !other.isOptimal() ? -WORTHWHILE : WORTHWHILE);
    }
}
