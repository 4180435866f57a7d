package dev.burnplan.design.ascent;

import dev.burnplan.design.ascent.AscentGuessGenerator.Route;
import dev.burnplan.design.core.PhaseProblem;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.AscentMission.PathLimit;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Solution.Stop;
import dev.burnplan.plan.Margin;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The local solves along one route, from one of its initial guesses at a time. */
final class RouteSearch {

    /** With error functions, a peak that binds ends within this share of its limit, and on the safe side. */
    static final double BAND = 1e-3;

    /** A solve that stalls is begun again from its end, with new scales, and one whose peaks miss their band too. */
    private static final int MAX_ROUNDS = 6;

    /** Objectives that differ by less than this share are the same optimum: a steep price makes that of a tolerance. */
    private static final double SAME = 1e-5;

    /** Where one solve ended. */
    record Candidate(AscentTranscription transcription, Solution solution, Start end) {

        List<Margin> margins() {
            return new PhaseProblem(transcription)
                    .margins(transcription.phase(end, solution.x()), solution).stream()
                            .sorted(AscentRequirements.listingOrder(mission()))
                            .toList();
        }

        boolean isFeasible() {
            return violation() <= transcription.tolerances().feasibility();
        }

        boolean isOptimal() {
            return solution.stop() == Stop.OPTIMAL && isFeasible();
        }

        /** Returns the other candidate if that is clearly better. */
        Candidate orBetter(Candidate other) {
            if (!isFeasible() || !other.isFeasible()) {
                return other.violation() < violation() ? other : this;
            }
            double gain = (cost() - other.cost()) / Math.abs(cost());
            return gain > SAME || (gain > -SAME && other.isOptimal() && !isOptimal()) ? other : this;
        }

        /** An error function allows some violation, so the peaks are asked too. */
        private double violation() {
            double worst = solution.residuals().feasibility();
            for (PathLimit limit : mission().limits().keySet()) {
                worst = Math.max(worst, excess(limit));
            }
            return worst;
        }

        /** Returns the share of a limit by which its peak exceeds it. */
        private double excess(PathLimit limit) {
            return end.flight().peak(limit) / mission().limits().getOrDefault(limit, Double.NaN) - limit.sign();
        }

        private double cost() {
            AscentMission.Objective objective = mission().objective();
            return (objective.isMaximized() ? -1 : 1) * end.flight().toAscent().objective(objective);
        }

        private AscentMission mission() {
            return end.flight().world().mission();
        }
    }

    private final AscentMission mission;
    private final SearchContext context;
    private final List<Start> starts;
    private @Nullable Candidate best;

    /** Generates the route's initial guesses. */
    RouteSearch(World world, Route route, SearchContext context) {
        this.context = context;
        mission = world.mission();
        starts = new AscentGuessGenerator(world, route, context.stage(SearchContext.GUESSES, "grid-search"))
                .starts(context.monitor());
    }

    /** Solves from the initial guess of a rank, and tells whether the route now has a feasible ascent. */
    boolean attempt(int rank) {
        if (rank < starts.size() && !context.shouldStop()) {
            solveFrom(starts.get(rank));
        }
        return best != null && best.isFeasible();
    }

    Optional<Candidate> best() {
        return Optional.ofNullable(best);
    }

    private void solveFrom(Start guess) {
        Map<PathLimit, Double> levels = new EnumMap<>(PathLimit.class);
        if (context.method().equals("dfp-penalty")) {
            mission.limits().forEach((limit, bound) -> levels.put(limit, limit.sign() * bound));
        }
        Start start = guess;
        double lastViolation = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            AscentTranscription transcription = new AscentTranscription(start, Map.copyOf(levels));
            Solution solution = context.solve(new PhaseProblem(transcription));
            Optional<Start> end = transcription.end(solution);
            if (end.isEmpty()) {
                return;
            }
            Candidate found = new Candidate(transcription, solution, end.get());
            best = best == null ? found : best.orBetter(found);
            double violation = solution.residuals().feasibility();
            boolean met = violation <= transcription.tolerances().feasibility();
            boolean moved = met && moveLevels(levels, found);
            boolean converging = solution.stop() != Stop.OPTIMAL
                    && solution.stop() != Stop.EXHAUSTED
                    && violation < lastViolation / 2;
            if (solution.stop() == Stop.INTERRUPTED || !(moved || converging)) {
                return;
            }
            lastViolation = violation;
            start = found.end();
        }
    }

    /**
     * An error function lets a peak stand above its level, by an amount that hardly changes with the level. So each level
     * is moved by what its peak misses the middle of its band by. Tells whether any was.
     */
    private boolean moveLevels(Map<PathLimit, Double> levels, Candidate found) {
        Map<PathLimit, Double> before = Map.copyOf(levels);
        levels.replaceAll((limit, level) -> {
            double excess = found.excess(limit);
            double bound = mission.limits().getOrDefault(limit, Double.NaN);
            boolean tooLow = excess < -BAND && found.end().flight().peak(limit) > level;
            return excess > found.transcription().tolerances().feasibility() || tooLow
                    ? level - (excess + BAND / 2) * bound
                    : level;
        });
        return !levels.equals(before);
    }
}
