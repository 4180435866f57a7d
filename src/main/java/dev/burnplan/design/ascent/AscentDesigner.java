package dev.burnplan.design.ascent;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.design.ascent.AscentGuessGenerator.Route;
import dev.burnplan.design.ascent.RouteSearch.Candidate;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.search.Workers;
import dev.burnplan.plan.Ascent;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.SolverReport;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Finds the best ascent with no guess: it sketches each route, solves from the sketches and keeps the best. */
public final class AscentDesigner {

    /**
     * An ascent, which is no plan until it has been flown again.
     *
     * @param ascent the best, or the nearest to the goal and the limits; null if nothing could be flown
     * @param feasible whether the solver met every constraint
     * @param stall why it is not shown to be optimal; null if it is
     */
    public record Design(
            @Nullable Ascent ascent,
            boolean feasible,
            @Nullable String stall,
            List<Margin> limits,
            SolverReport solver) {}

    /** The ranks of the sketches that are tried on every route, until some route has a feasible ascent. */
    private static final List<Integer> RANKS = List.of(0, 2, 6);

    private AscentDesigner() {}

    public static Design design(AscentMission mission, SpaceEnvironment environment, SearchOptions options) {
        World world = World.of(mission, environment);
        List<RouteSearch> searches = search(world, options);
        Optional<Candidate> best =
                searches.stream().flatMap(search -> search.best().stream()).reduce(Candidate::orBetter);
        Optional<Solution> solution = best.map(Candidate::solution);
        SolverReport report = new SolverReport(
                mission.solver().name(),
                searches.stream().mapToLong(RouteSearch::evaluations).sum(),
                searches.stream().mapToInt(RouteSearch::solves).sum(),
                options.seed(),
                searches.stream().anyMatch(RouteSearch::wasCutShort),
                solution.map(Solution::residuals).orElse(null),
                solution.map(Solution::history).orElse(List.of()));
        return best.map(found -> new Design(
                        found.end().flight().toAscent(),
                        found.isFeasible(),
                        found.isOptimal() ? null : found.solution().detail(),
                        found.problem().margins(found.end(), found.solution()),
                        report))
                .orElseGet(() -> new Design(null, false, null, List.of(), report));
    }

    private static List<RouteSearch> search(World world, SearchOptions options) {
        List<Route> routes = AscentGuessGenerator.routes(world);
        try (Workers workers = new Workers(Math.min(routes.size(), options.threads()))) {
            List<RouteSearch> searches = workers.map(routes, route -> new RouteSearch(world, route, options.monitor()));
            for (int rank : RANKS) {
                AtomicInteger done = new AtomicInteger();
                List<Boolean> feasible = workers.map(searches, search -> {
                    boolean found = search.attempt(rank);
                    options.monitor().progress("routes", done.incrementAndGet(), routes.size());
                    return found;
                });
                if (feasible.contains(true)) {
                    break;
                }
            }
            return searches;
        }
    }
}
