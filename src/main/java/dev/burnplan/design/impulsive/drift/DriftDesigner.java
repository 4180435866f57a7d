package dev.burnplan.design.impulsive.drift;

import dev.burnplan.design.Design;
import dev.burnplan.design.core.PhaseProblem.Purpose;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.design.impulsive.BurnRules;
import dev.burnplan.plan.Evidence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the best flight of a {@link DriftScenario}, or failing that the one that comes nearest to its limits. */
public final class DriftDesigner {

    /** The solutions that are tried in the full model until one comes through. */
    private static final int MAX_TRIED = 3;

    /** A burn below this share of all the jumps is a token, kept only because a limit asks for a burn there. */
    private static final double TOKEN = 1e-5;

    private static final String RELAXED = "relaxed limits";

    private DriftDesigner() {}

    /** Returns the design; nothing if no flight to the goal came through the full model. */
    public static Optional<Design> design(DriftScenario scenario, SearchContext context) {
        DriftSearch search = new DriftSearch(scenario, context);
        List<DriftSolution> solutions = search.run();
        Optional<Design> design = corrected(scenario, solutions, Purpose.OPTIMIZE, context)
                .map(found -> proposal(scenario, found, context));
        if (design.isPresent() || context.shouldStop()) {
            return design;
        }
        List<DriftSolution> relaxed = Stream.concat(
                        solutions.stream().limit(1).map(DriftSolution::plan), search.nearest().stream())
                .flatMap(plan -> DriftSolution.from(scenario, plan, Purpose.RELAX, context, RELAXED).stream())
                .sorted(Comparator.comparingDouble(DriftSolution::objective))
                .toList();
        return corrected(scenario, relaxed, Purpose.RELAX, context).map(found -> nearMiss(scenario, found, context));
    }

    private static Optional<Correction.Corrected> corrected(
            DriftScenario scenario, List<DriftSolution> solutions, Purpose purpose, SearchContext context) {
        Correction correction = new Correction(scenario, context, purpose);
        return solutions.stream()
                .limit(MAX_TRIED)
                .flatMap(solution -> correction.from(solution).stream())
                .findFirst();
    }

    private static Design proposal(DriftScenario scenario, Correction.Corrected found, SearchContext context) {
        DriftSolution best = found.solution();
        DriftPlan plan = best.plan();
        List<String> warnings = new ArrayList<>();
        IntStream.range(0, scenario.burns(plan.size()))
                .filter(burn -> plan.stop(burn).jump().getNorm() < TOKEN * plan.totalJump())
                .forEach(burn -> warnings.add(aboutToken(scenario, burn, plan.size())));
        NodeWait.unfinished(scenario, plan.totalJump()).ifPresent(warnings::add);
        return new Design(
                found.flight().toTrajectory(),
                true,
                best.isOptimal() ? null : best.solution().detail(),
                evidence(best, impulsiveDv(scenario, plan, context)),
                best.solution(),
                warnings);
    }

    /** A flight lasts from its first burn to its last, so a wait outside them takes a token to begin or to end it. */
    private static String aboutToken(DriftScenario scenario, int burn, int burns) {
        if (burn == 0 && scenario.hasFreeStart()) {
            return "burn 1 is only a token: an orbit with no anomaly begins to drift at the first burn; give from a"
                    + " true_anomaly, and the plan can wait without it";
        }
        return burn == burns - 1 && scenario.goal() instanceof DriftTransfer
                ? "burn " + burns + " is only a token: it marks when the coast from the burn before meets the goal"
                : BurnRules.aboutToken(burn);
    }

    /** The full model may leave room within limits that the secular one just breaks. */
    private static Design nearMiss(DriftScenario scenario, Correction.Corrected found, SearchContext context) {
        DriftSolution nearest = found.solution();
        Optional<Correction.Corrected> within = nearest.solution().objective() <= 0
                ? new Correction(scenario, context, Purpose.OPTIMIZE).from(nearest)
                : Optional.empty();
        return within.map(plan -> proposal(scenario, plan, context))
                .orElseGet(() -> new Design(
                        found.flight().toTrajectory(),
                        false,
                        NodeWait.unfinished(scenario, nearest.plan().totalJump())
                                .orElse(null),
                        evidence(nearest, Double.NaN),
                        nearest.solution(),
                        List.of()));
    }

    /** Returns what a plan of finite burns costs as impulses, with its own defects; NaN for any other. */
    private static double impulsiveDv(DriftScenario scenario, DriftPlan plan, SearchContext context) {
        return scenario.burnPace() == 0
                ? Double.NaN
                : DriftSolution.from(scenario.withImpulses(), plan, Purpose.OPTIMIZE, context, Correction.STAGE)
                        .map(found -> found.plan().totalJump())
                        .orElse(Double.NaN);
    }

    private static Evidence evidence(DriftSolution solved, double impulsiveDv) {
        return new Evidence(BurnRules.reported(solved.margins()), null, List.of(), impulsiveDv);
    }
}
