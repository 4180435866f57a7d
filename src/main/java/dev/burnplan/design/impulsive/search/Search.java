package dev.burnplan.design.impulsive.search;

import dev.burnplan.design.boundary.TargetOrbit;
import dev.burnplan.design.core.PhaseProblem;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.design.core.StageCounter;
import dev.burnplan.design.impulsive.BurnSequence;
import dev.burnplan.design.impulsive.ImpulsiveFlight;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.impulsive.StopWindows;
import dev.burnplan.design.impulsive.search.Starts.Start;
import dev.burnplan.mission.Burns;
import dev.burnplan.optim.Monitor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Searches with one burn, then two, and so on while a further burn pays. Each level grows the best plans of the levels
 * below along their primer vector, and adds starts of its own, in rounds, until its best plan stands.
 *
 * <p>A level depends only on the seed and on those below it, so allowing another burn never makes the result worse.
 * Every start has its own random stream and results are taken in order, so the threads do not matter.
 */
final class Search {

    /** The share of the objective that a further burn must save. */
    static final double LEAST_GAIN = 5e-5;

    /** Three burns may gain nothing where four do, as in catching up along a circle; beyond, a level must gain. */
    private static final int ALWAYS_TRIED = 4;

    /** A plan that this many independent starts reach has a wide basin, and a better one would have been met too. */
    private static final int CONFIRMATIONS = 3;

    /** Until then, a level ends after this many rounds that gain nothing. */
    private static final int PATIENCE = 2;

    private static final int MAX_ROUNDS = 8;

    /** A search that is stopped with no plan still finishes one start in each of this many batches, to have one. */
    private static final int LAST_CHANCES = 6;

    private static final int SCREENED = 4;
    private static final int GROWN_PARENTS = 5;
    private static final int HOPPED_PARENTS = 3;

    private final Scenario scenario;
    private final LocalSolves solves;
    private final TimeFreeTransfers timeFreeTransfers;
    private final Starts starts;
    private final SearchContext context;
    private final StageCounter descents;
    private final Pool pool = new Pool();
    private final Set<Candidate> grown = Collections.newSetFromMap(new IdentityHashMap<>());

    private List<ImpulsiveFlight> screened = List.of();
    private boolean thorough = true;
    private int lastChances;

    Search(LocalSolves solves, TimeFreeTransfers timeFreeTransfers) {
        this.scenario = solves.scenario();
        this.solves = solves;
        this.timeFreeTransfers = timeFreeTransfers;
        this.context = solves.context();
        this.starts = new Starts(scenario, timeFreeTransfers, context);
        this.descents = context.stage(SearchContext.GLOBAL, "basin-hopping");
        lastChances = isRelaxing() ? 1 : LAST_CHANCES;
    }

    /** Returns all that the search finds. */
    Pool run() {
        int most = mostBurns();
        for (int burns = 1; burns <= most && !isOver(); burns++) {
            boolean fits =
                    !StopWindows.of(scenario, burns + scenario.encounters()).isEmpty();
            if (fits && (burns == most || isWorthTrying(burns))) {
                Optional<Candidate> before = pool.best();
                level(burns);
                if (burns >= ALWAYS_TRIED && before.isPresent() && !gained(before, pool.best())) {
                    break;
                }
            }
        }
        pool.best().filter(best -> thorough && !best.isOptimal()).ifPresent(best -> persist(best.burnSequence()));
        return pool;
    }

    /** Returns what the search finds with one generation of each screening, for a result that only gives starts. */
    Pool runBriefly() {
        thorough = false;
        return run();
    }

    /** Returns what one start leads to. */
    Pool runFrom(BurnSequence start) {
        solve("one start", List.of(Start.at(start)));
        if (pool.best().filter(Candidate::isOptimal).isEmpty()) {
            persist(start);
        }
        return pool;
    }

    private void persist(BurnSequence start) {
        if (!context.shouldStop()) {
            solves.persist(start, context.monitor()).forEach(pool::add);
        }
    }

    /** The search ends when it is told to and has something to show, or when nothing can be cheaper. */
    private boolean isOver() {
        return lastChances <= 0
                || pool.best()
                        .filter(best -> context.shouldStop() || (!isRelaxing() && timeFreeTransfers.isMatchedBy(best)))
                        .isPresent();
    }

    private int mostBurns() {
        Integer allowed = scenario.mission().burns().most();
        if (allowed != null) {
            return allowed;
        }
        double cap = scenario.mission().limits().burn();
        int forced = Double.isFinite(cap) ? (int) Math.min(Burns.CEILING, starts.likelyJumps() / cap) : 0;
        return Math.min(Burns.CEILING, Burns.USUAL + forced);
    }

    private boolean isWorthTrying(int burns) {
        double capacity = 0;
        for (int k = 0; k < burns; k++) {
            capacity += scenario.cap(k);
        }
        // One burn meets a moving target only by coincidence, which two burns find too if they may be anywhere.
        boolean free =
                scenario.gap() == 0 && scenario.mission().burns().entries().isEmpty();
        boolean coincidence = burns + scenario.encounters() == 1
                && !(scenario.destination() instanceof TargetOrbit)
                && (free || scenario.hasPlanetEnd());
        return !coincidence && (isRelaxing() || capacity >= timeFreeTransfers.lowerBound());
    }

    private void level(int burns) {
        SplittableRandom random = new SplittableRandom((long) context.seed() << Integer.SIZE | burns);
        String label = burns == 1 ? "1 burn" : burns + " burns";
        boolean covered = starts.isCoveredByGrid(burns);
        List<Start> first = new ArrayList<>(starts.grown(parents(burns)));
        if (burns + scenario.encounters() == 2 || pool.best().isEmpty() || isRelaxing()) {
            first.addAll(starts.arcs(burns));
        }
        if (starts.areScreened(burns)) {
            first.addAll(screened(burns, random));
        }
        List<Double> reached = new ArrayList<>();
        for (int round = 0, quiet = 0; round < MAX_ROUNDS && quiet < PATIENCE && !isOver(); round++) {
            Optional<Candidate> before = pool.bestWith(burns);
            boolean confirmed = covered || confirmations(reached) >= CONFIRMATIONS;
            List<Start> batch = round == 0 ? first : revisits(burns, random);
            int dependent = batch.size();
            if (!confirmed) {
                batch.addAll(starts.fresh(burns, likelyJumps(), random));
            }
            List<List<Candidate>> results = solve(label, batch);
            for (List<Candidate> found : results.subList(round == 0 ? 0 : dependent, results.size())) {
                found.stream().mapToDouble(Candidate::objective).min().ifPresent(reached::add);
            }
            boolean leads = pool.best().filter(best -> best.burns() == burns).isPresent();
            quiet = leads && gained(before, pool.bestWith(burns)) ? 0 : confirmed ? PATIENCE : quiet + 1;
        }
    }

    private List<Start> screened(int burns, SplittableRandom random) {
        StopWindows windows = StopWindows.of(scenario, burns + scenario.encounters());
        double jumps = likelyJumps();
        List<ImpulsiveFlight> ancestors = Stream.concat(
                        pool.ranked().stream().limit(GROWN_PARENTS).map(Candidate::flight), screened.stream())
                .toList();
        Screening screening = new Screening(scenario, windows, jumps, context, descents);
        screened = screening.run(ancestors, own -> starts.forScreening(burns, jumps, own), patience(burns), random);
        return Stream.concat(screened.stream().limit(SCREENED).map(screening::refined), screening.displaced().stream())
                .toList();
    }

    /**
     * The number of local minima grows with each burn, up to where the primer vector is the better guide. A transfer
     * with no deadline has few, since its revolutions do not count.
     */
    private int patience(int burns) {
        int stops = burns + scenario.encounters();
        boolean timeFree = Double.isInfinite(scenario.schedule().arrive().high());
        return thorough ? (timeFree ? 1 : stops == 2 || stops > ALWAYS_TRIED ? 2 : stops + 1) : 0;
    }

    private double likelyJumps() {
        return pool.best().map(best -> best.burnSequence().totalJump()).orElseGet(starts::likelyJumps);
    }

    private long confirmations(List<Double> reached) {
        double best = pool.best().map(Candidate::objective).orElse(Double.NaN);
        return reached.stream()
                .filter(objective -> objective <= best * (1 + LEAST_GAIN))
                .count();
    }

    /** Returns the best optima that have fewer burns and have not been grown yet. */
    private List<Candidate> parents(int burns) {
        return pool.ranked().stream()
                .filter(parent -> parent.burns() < burns && parent.isOptimal() && !grown.contains(parent))
                .limit(GROWN_PARENTS)
                .filter(grown::add)
                .toList();
    }

    /** Basin hopping from the level's best plans; one whose solve ran out of steps is also simply continued. */
    private List<Start> revisits(int burns, SplittableRandom random) {
        List<Start> revisits = new ArrayList<>();
        for (Candidate parent : pool.ranked().stream()
                .filter(plan -> plan.burns() == burns)
                .limit(HOPPED_PARENTS)
                .toList()) {
            if (!parent.isOptimal()) {
                revisits.add(Start.at(parent.burnSequence()));
            }
            if (!starts.relyOnScreening(burns)) {
                revisits.addAll(starts.hops(parent, random));
            }
        }
        return revisits;
    }

    /** Until a plan is found, each batch's first start is finished whatever the monitor says, to have one to show. */
    private List<List<Candidate>> solve(String label, List<Start> batch) {
        Monitor monitor = context.monitor();
        boolean empty = pool.best().isEmpty();
        List<List<Candidate>> results = context.each(label, batch, start -> {
            Monitor own = empty && start == batch.get(0) ? Monitor.NONE : monitor;
            return own.shouldStop()
                    ? List.of()
                    : start.draw()
                            .map(burnSequence -> solves.finish(burnSequence, own))
                            .orElse(List.of());
        });
        results.forEach(found -> found.forEach(pool::add));
        lastChances -= empty && monitor.shouldStop() ? 1 : 0;
        return results;
    }

    private static boolean gained(Optional<Candidate> before, Optional<Candidate> after) {
        return after.isPresent() && (before.isEmpty() || after.get().gainsOver(before.get(), LEAST_GAIN));
    }

    private boolean isRelaxing() {
        return solves.purpose() == PhaseProblem.Purpose.RELAX;
    }
}
