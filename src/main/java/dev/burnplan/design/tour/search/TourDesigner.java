package dev.burnplan.design.tour.search;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.design.Design;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.design.tour.BodySequence;
import dev.burnplan.design.tour.Tour;
import dev.burnplan.design.tour.search.TourSearch.Find;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Via;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Solution;
import dev.burnplan.plan.Evidence;
import dev.burnplan.plan.Trajectory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the best tour of a mission that has {@code via}, or failing that the one that comes nearest to its limits. */
public final class TourDesigner {

    /** The runners in a race of full size. */
    static final int RUNNERS = 16;

    /** A tour of few legs has few basins, and needs fewer. */
    private static final int RUNNERS_PER_LEG = 4;

    /** Where there is a choice, every sequence runs a small race, and this many of the best a larger one. */
    private static final int SHORTLIST = 12;

    /** This many of the best sequences are then searched as if each were the only one. */
    private static final int FINALISTS = 3;

    /** A search ends when the best has stood for as many races as the tour has legs, or after this many. */
    private static final int MOST_RACES = 30;

    /** A gain of less than this share does not renew a search's patience. */
    private static final double PROGRESS = 1e-3;

    /** How many tours of one sequence are finished: the plan and its alternatives. */
    private static final int FINISHED = 6;

    /** Another tour of the same sequence is listed up to this multiple of the best objective. */
    private static final double ALTERNATIVE_RANGE = 1.25;

    private final Via via;
    private final SearchContext context;
    private final List<TourSearch> searches;

    private TourDesigner(List<Tour> tours, SearchContext context) {
        this.context = context;
        via = tours.get(0).via();
        List<BodySequence> quick =
                Timetable.of(tours.stream().map(Tour::sequence).toList());
        searches = IntStream.range(0, tours.size())
                .mapToObj(i -> new TourSearch(tours.get(i), quick.get(i), context))
                .toList();
    }

    /** Refuses a mission whose windows no tour fits. */
    public static void check(ImpulsiveMission mission, Via via, SpaceEnvironment environment) {
        Tour.all(mission, via, environment);
    }

    public static Design design(
            ImpulsiveMission mission, Via via, SpaceEnvironment environment, SearchContext context) {
        return new TourDesigner(Tour.all(mission, via, environment), context).design();
    }

    private Design design() {
        List<TourSearch> ranked = searches;
        if (searches.size() > 1) {
            ranked = screen(ranked, RUNNERS / 8, "sequences").stream()
                    .limit(SHORTLIST)
                    .toList();
            ranked = screen(ranked, RUNNERS / 2, "best sequences");
        }
        ranked.stream().limit(FINALISTS).forEach(this::exhaust);
        ranked = ranking(ranked);
        if (ranked.isEmpty()) {
            return Design.none(null);
        }
        List<Candidate> candidates = new ArrayList<>(finish(ranked));
        if (context.shouldStop() && (candidates.isEmpty() || !candidates.get(0).isOptimal())) {
            // Without a solve there is no plan.
            candidates.add(
                    0,
                    ranked.get(0)
                            .finish(
                                    ranked.get(0).finds().get(0),
                                    (problem, isLast) -> context.solveAfterStop(problem)));
        }
        Candidate best = candidates.stream()
                .reduce((one, next) -> next.beats(one) ? next : one)
                .orElseThrow();
        Solution solution = best.solution();
        String trouble =
                solution == null ? "the solver could not finish the tour that the search found" : solution.detail();
        return new Design(
                best.trajectory(),
                best.keepsLimits(),
                best.isOptimal() || !best.keepsLimits() ? null : trouble,
                new Evidence(best.margins(), null, alternatives(candidates, best)),
                solution,
                best.displacedEnd().map(DisplacedEnd::warning).stream().toList());
    }

    private List<TourSearch> screen(List<TourSearch> sequences, int runners, String stage) {
        for (int i = 0; i < sequences.size() && (ranking(sequences).isEmpty() || !context.shouldStop()); i++) {
            sequences.get(i).race(runners);
            ranking(sequences).stream().skip(SHORTLIST).forEach(TourSearch::rest);
            context.monitor().progress(stage, i + 1, sequences.size());
        }
        return ranking(sequences);
    }

    private void exhaust(TourSearch search) {
        int patience = search.tour().sequence().legs().size();
        int idle = 0;
        for (int race = 0; race < MOST_RACES && idle < patience; race++) {
            List<Find> before = search.finds();
            if (!before.isEmpty() && context.shouldStop()) {
                return;
            }
            search.race(Math.min(RUNNERS, RUNNERS_PER_LEG * patience));
            idle = !search.finds().isEmpty()
                            && (before.isEmpty()
                                    || gains(before.get(0), search.finds().get(0)))
                    ? 0
                    : idle + 1;
            context.monitor().progress("tours", race + 1, Math.min(MOST_RACES, race + 1 + patience - idle));
        }
    }

    private static boolean gains(Find before, Find after) {
        return after.keepsLimits() != before.keepsLimits()
                || before.value() - after.value() > PROGRESS * Math.max(1, Math.abs(before.value()));
    }

    private static List<TourSearch> ranking(List<TourSearch> sequences) {
        return sequences.stream()
                .filter(search -> !search.finds().isEmpty())
                .sorted(Comparator.comparing(search -> search.finds().get(0), Find.BEST_FIRST))
                .toList();
    }

    /** Finishes the best tours of the best sequence, and the one best of each other. */
    private List<Candidate> finish(List<TourSearch> ranked) {
        record Job(TourSearch search, Find find) {}
        List<Job> jobs = new ArrayList<>();
        for (TourSearch search : ranked) {
            search.finds().stream()
                    .limit(jobs.isEmpty() ? FINISHED : 1)
                    .forEach(find -> jobs.add(new Job(search, find)));
        }
        return context
                .workers()
                .map(
                        jobs,
                        job -> context.shouldStop()
                                ? Optional.<Candidate>empty()
                                : Optional.of(job.search().finish(job.find(), this::solve)))
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }

    private Solution solve(Problem problem, boolean isLast) {
        return isLast ? context.solve(problem) : context.descend(SearchContext.LOCAL, problem, context.monitor());
    }

    /** Returns the best of each other sequence where there is a choice, and otherwise the other good tours. */
    private List<Trajectory> alternatives(List<Candidate> candidates, Candidate best) {
        List<Candidate> listed = new ArrayList<>(List.of(best));
        candidates.stream()
                .filter(other -> other.keepsLimits() && other.displacedEnd().isEmpty())
                .filter(other -> via.most() != null || other.objective() <= ALTERNATIVE_RANGE * best.objective())
                .sorted(Comparator.comparingDouble(Candidate::objective))
                .forEachOrdered(other -> {
                    if (listed.stream()
                            .noneMatch(known -> via.most() == null
                                    ? known.repeats(other)
                                    : known.tour().equals(other.tour()))) {
                        listed.add(other);
                    }
                });
        return listed.stream().skip(1).map(Candidate::trajectory).toList();
    }
}
