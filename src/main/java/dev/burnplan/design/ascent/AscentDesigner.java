package dev.burnplan.design.ascent;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.design.ascent.RouteSearch.Candidate;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.optim.Solution;
import dev.burnplan.plan.Ascent;
import dev.burnplan.plan.Margin;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the best ascent: it generates initial guesses along each route, solves from them and keeps the best. */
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
            @Nullable Solution solution) {}

    /** The ranks of the initial guesses that are tried on every route, until some route has a feasible ascent. */
    private static final List<Integer> RANKS = List.of(0, 2, 6);

    private AscentDesigner() {}

    public static Design design(AscentMission mission, SpaceEnvironment environment, SearchContext context) {
        World world = World.of(mission, environment);
        List<RouteSearch> searches = search(world, context);
        Optional<Candidate> best =
                searches.stream().flatMap(search -> search.best().stream()).reduce(Candidate::orBetter);
        return best.map(found -> new Design(
                        found.end().flight().toAscent(),
                        found.isFeasible(),
                        found.isOptimal() ? null : found.solution().detail(),
                        found.margins(),
                        found.solution()))
                .orElseGet(() -> new Design(null, false, null, List.of(), null));
    }

    private static List<RouteSearch> search(World world, SearchContext context) {
        List<RouteSearch> searches = context.workers()
                .map(AscentGuessGenerator.routes(world), route -> new RouteSearch(world, route, context));
        for (int rank : RANKS) {
            if (context.each("routes", searches, search -> search.attempt(rank)).contains(true)) {
                break;
            }
        }
        return searches;
    }
}
