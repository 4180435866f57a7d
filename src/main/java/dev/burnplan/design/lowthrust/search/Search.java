package dev.burnplan.design.lowthrust.search;

import dev.burnplan.design.core.SearchContext;
import dev.burnplan.design.lowthrust.ControlHistory;
import dev.burnplan.design.lowthrust.Estimate;
import dev.burnplan.design.lowthrust.LowThrustFlight;
import dev.burnplan.design.lowthrust.LowThrustScenario;
import dev.burnplan.mission.LowThrustMission;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds the best flight of a scenario. The feedback law steers every initial guess, and the augmented Lagrangian
 * method improves each on a coarse mesh. The better ones go on to finer meshes, and the best that the solver can finish
 * is the answer.
 */
final class Search {

    /** The mesh of a round: coarse, the plan's, or the plan's crowded where the engine runs. */
    private enum Grain {
        COARSE,
        FINE,
        CROWDED
    }

    /**
     * One round of the augmented Lagrangian method.
     *
     * @param kept how many of the most promising flights take part
     * @param tolerance of the first-order conditions
     * @param budget of evaluations, for each
     */
    private record Round(int kept, Grain grain, double tolerance, int budget) {}

    private static final List<Round> ROUNDS = List.of(
            new Round(Integer.MAX_VALUE, Grain.COARSE, 1e-2, 50),
            new Round(5, Grain.COARSE, 2e-3, 120),
            new Round(3, Grain.FINE, 1e-3, 120),
            new Round(2, Grain.CROWDED, 2e-4, 150));

    /**
     * Flights whose merit differs by less than this share of the objective's scale are one optimum, or twins by
     * symmetry.
     */
    private static final double SAME = 1e-6;

    /**
     * The least penalty on the constraints. A light one lets a flight move far in few steps; a heavy one keeps it near
     * its goal.
     */
    private static final double LIGHT_PENALTY = 30;

    private static final double HEAVY_PENALTY = 3000;

    /** After a request to stop, no more flights than this are tried for a plan: each takes a dozen fine integrations. */
    private static final int LATE_FINISHES = 2;

    private final LowThrustScenario scenario;
    private final SearchContext context;

    Search(LowThrustScenario scenario, SearchContext context) {
        this.scenario = scenario;
        this.context = context;
    }

    /** Searches from the likely guesses, and if none of them arrives, from longer ones under a heavier penalty. */
    Optional<Finish> run() {
        LowThrustGuesses guesses = new LowThrustGuesses(scenario);
        return steer(guesses.likely(), penalty())
                .or(() -> context.shouldStop()
                        ? Optional.empty()
                        : steer(guesses.generous(), Math.max(HEAVY_PENALTY, penalty())));
    }

    /** Flies the controls of a like scenario in this one. */
    Optional<LowThrustFlight> fly(ControlHistory controls) {
        Candidate.counter(context).countEvaluations(1);
        return LowThrustFlight.of(scenario, controls, LowThrustFlight.FINE);
    }

    /** Searches from one flight. If that is feasible, the result is no worse. */
    Optional<Finish> runFrom(LowThrustFlight start) {
        return Finish.better(runFrom(List.of(start), penalty()), Finish.asItIs(start));
    }

    /** A strong engine seems to mend any miss with ease, so a light penalty would let it trade the goal for time. */
    private double penalty() {
        Estimate estimate = scenario.estimate();
        double strength = scenario.mission().minimize() == LowThrustMission.Objective.TIME && estimate.duration() > 0
                ? estimate.leastTime() / estimate.duration()
                : 1;
        return LIGHT_PENALTY * strength * strength;
    }

    private Optional<Finish> steer(List<SteeringLaw.LowThrustGuess> guesses, double penalty) {
        SteeringLaw law = new SteeringLaw(scenario, context.stage(SearchContext.GUESSES, "feedback-law"));
        List<Optional<LowThrustFlight>> flights = context.each(
                "steering",
                guesses,
                guess -> context.shouldStop()
                        ? Optional.empty()
                        : law.steer(guess, scenario.coarseSegments(guess.sweep())));
        return runFrom(flights.stream().flatMap(Optional::stream).toList(), penalty);
    }

    private Optional<Finish> runFrom(List<LowThrustFlight> starts, double penalty) {
        List<Candidate> candidates = starts.stream()
                .map(flight -> new Candidate(flight, penalty, context))
                .toList();
        for (Round round : ROUNDS) {
            if (!context.shouldStop()) {
                candidates = ranked(context.each(
                        "improving",
                        candidates.stream().limit(round.kept()).toList(),
                        candidate -> improve(candidate, round)));
            }
        }
        Finish best = null;
        int late = 0;
        for (Candidate candidate : candidates) {
            if (candidate.isNearlyFeasible()
                    && late < LATE_FINISHES
                    && (best == null || !(best.isOptimal() || context.shouldStop()))) {
                late += context.shouldStop() ? 1 : 0;
                Finish found = Finish.of(candidate, context).orElse(null);
                best = best == null || (found != null && found.beats(best)) ? found : best;
            }
        }
        return Optional.ofNullable(best);
    }

    private Candidate improve(Candidate candidate, Round round) {
        if (context.shouldStop()) {
            return candidate;
        }
        LowThrustFlight flight = candidate.flight();
        int segments = round.grain() == Grain.COARSE
                ? scenario.coarseSegments(flight.sweep())
                : scenario.segments(flight.sweep());
        candidate.respace(segments, round.grain() == Grain.CROWDED);
        candidate.improve(round.tolerance(), round.budget());
        return candidate;
    }

    /** Returns the flights that may yet arrive, the most promising first, each once. */
    private static List<Candidate> ranked(List<Candidate> candidates) {
        List<Candidate> distinct = new ArrayList<>();
        candidates.stream()
                .filter(candidate ->
                        candidate.isNearlyFeasible() || !candidate.method().hasStalled())
                .sorted(Comparator.comparingDouble(
                        candidate -> candidate.method().merit()))
                .forEach(candidate -> {
                    if (distinct.isEmpty()
                            || candidate.method().merit()
                                            - distinct.get(distinct.size() - 1)
                                                    .method()
                                                    .merit()
                                    > SAME * candidate.conditions().objectiveScale()) {
                        distinct.add(candidate);
                    }
                });
        return distinct;
    }
}
