package dev.burnplan.design.impulsive.search;

import dev.burnplan.design.impulsive.BurnProblem;
import dev.burnplan.design.impulsive.Destination;
import dev.burnplan.design.impulsive.Flight;
import dev.burnplan.design.impulsive.Itinerary;
import dev.burnplan.design.impulsive.PrimerVector;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.impulsive.TargetOrbit;
import dev.burnplan.mission.Burns;
import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.optim.search.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Searches with one burn, then two, and so on while a further burn pays. Each level grows the best plans of the levels
 * below along their primer vector, and adds starts of its own.
 *
 * <p>A level depends only on the seed and on those below it, so allowing another burn never makes the result worse.
 * Every start has its own random stream and results are taken in order, so the threads do not matter.
 */
final class Search {

    /** The share of the objective that a further burn must save. */
    static final double LEAST_GAIN = 5e-5;

    /** With {@code "burns": "auto"}, the most burns, beyond those that a limit on each burn forces. */
    static final int AUTO_BURNS = 6;

    /** Three burns may gain nothing where four do, as in catching up along a circle; beyond, a level must gain. */
    private static final int ALWAYS_TRIED = 4;

    // How many starts of each sort a level gets, and how many draws compete for one.
    private static final int GRID_STARTS = 12;
    private static final int TRANSFER_STARTS = 16;
    private static final int FRESH_STARTS = 8;
    private static final int PHASING_STARTS = 10;
    private static final int PARENTS = 5;
    private static final int PEAKS = 2;
    private static final int HOP_PARENTS = 3;
    private static final int HOPS = 2;
    private static final int HOP_ROUNDS = 4;
    private static final int DRAWS = 24;

    /** The start of one local solve, which is drawn on the thread that solves it. */
    private interface Start extends Supplier<Optional<Itinerary>> {}

    private final Scenario scenario;
    private final LocalSolves solves;
    private final SearchOptions options;
    private final Workers workers;
    private final Skeletons skeletons;
    private final Pool pool = new Pool();
    private final Set<Candidate> grown = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Candidate> hopped = Collections.newSetFromMap(new IdentityHashMap<>());
    private @Nullable List<Itinerary> arcs;
    private boolean anySolved;

    Search(LocalSolves solves, Skeletons skeletons, SearchOptions options, Workers workers) {
        this.scenario = solves.scenario();
        this.solves = solves;
        this.skeletons = skeletons;
        this.options = options;
        this.workers = workers;
    }

    /** Returns all that the search finds. */
    Pool run() {
        int most = mostBurns();
        for (int burns = 1; burns <= most && !(anySolved && options.monitor().shouldStop()); burns++) {
            if (isWorthTrying(burns, most)) {
                Optional<Candidate> before = pool.best();
                level(burns);
                boolean gained = before.isEmpty() || pool.best().orElseThrow().gainsOver(before.get(), LEAST_GAIN);
                if (burns >= ALWAYS_TRIED && !gained) {
                    break;
                }
            }
        }
        return pool;
    }

    /** Returns what one start leads to. */
    Pool runFrom(Itinerary start) {
        solve("from the guess", List.of(() -> Optional.of(start)));
        return pool;
    }

    private int mostBurns() {
        Integer allowed = scenario.mission().burns().most();
        if (allowed != null) {
            return allowed;
        }
        double cap = scenario.mission().limits().burn();
        int forced = Double.isFinite(cap) ? (int) Math.min(Burns.CEILING, leastCost() / cap) : 0;
        return Math.min(Burns.CEILING, AUTO_BURNS + forced);
    }

    private boolean isWorthTrying(int burns, int most) {
        if (burns == most) {
            return true;
        }
        double capacity = 0;
        for (int k = 0; k < burns; k++) {
            capacity += scenario.cap(k);
        }
        boolean single = burns == 1 && scenario.encounters() == 0 && !(scenario.destination() instanceof TargetOrbit);
        boolean fits = (burns - 1) * scenario.mission().limits().gap()
                <= scenario.schedule().flightTime().high();
        boolean relaxing = solves.purpose() == BurnProblem.Purpose.RELAX;
        return !single && fits && (Double.isInfinite(capacity) || relaxing || capacity >= skeletons.lowerBound());
    }

    /** Returns what the mission is likely to cost, before any limit on a burn. */
    private double leastCost() {
        double bound = skeletons.lowerBound();
        return scenario.destination() instanceof Destination.Target && bound == 0
                ? arcs().stream().mapToDouble(Itinerary::totalJump).min().orElse(0)
                : bound;
    }

    private void level(int burns) {
        int stops = burns + scenario.encounters();
        SplittableRandom random = new SplittableRandom((long) options.seed() << Integer.SIZE | burns);
        List<Start> starts = new ArrayList<>();
        if (scenario.destination() instanceof Destination.Target target) {
            addRendezvousStarts(starts, new RendezvousSketches(scenario, target.track()), stops, random);
        } else {
            Sketcher sketcher = new TransferSketches(scenario, (TargetOrbit) scenario.destination()).fresh(burns);
            int count = burns == 2 ? TRANSFER_STARTS : burns == 3 ? FRESH_STARTS : FRESH_STARTS / 2;
            addTournaments(starts, sketcher, count, DRAWS, random);
        }
        List<Flight> transfers = burns > 1 ? skeletons.within(burns) : List.of();
        for (Flight transfer : transfers) {
            int count = PHASING_STARTS / transfers.size();
            addTournaments(starts, new Phasing(scenario, transfer, burns), count, 4 * DRAWS, random);
        }
        addGrowth(starts, burns);
        String stage = burns == 1 ? "1 burn" : burns + " burns";
        solve(stage, starts);
        if (scenario.destination() instanceof Destination.Target target && stops > 1) {
            hop(stage, new RendezvousSketches(scenario, target.track()), burns, random);
        }
    }

    private void addRendezvousStarts(
            List<Start> starts, RendezvousSketches sketches, int stops, SplittableRandom random) {
        if (stops == 1) {
            addTournaments(starts, sketches.singleBurn(), FRESH_STARTS, 4 * DRAWS, random);
        } else if (stops == 2) {
            arcs().forEach(arc -> starts.add(() -> Optional.of(arc)));
        } else {
            double speed = pool.best()
                    .map(best -> best.itinerary().totalJump())
                    .orElseGet(() -> arcs().stream()
                            .mapToDouble(Itinerary::totalJump)
                            .min()
                            .orElse(0));
            addTournaments(starts, sketches.fresh(stops, speed), FRESH_STARTS, 4 * DRAWS, random);
            if (pool.best().isEmpty() || solves.purpose() == BurnProblem.Purpose.RELAX) {
                arcs().stream()
                        .limit(PARENTS)
                        .forEach(arc -> starts.add(() -> Optional.of(new Edits(scenario).split(arc, stops))));
            }
        }
    }

    /** The tournaments differ in size: large ones find the deep valleys, and small ones keep the starts diverse. */
    private void addTournaments(List<Start> starts, Sketcher sketcher, int count, int draws, SplittableRandom random) {
        for (int i = 0; i < count; i++) {
            SplittableRandom own = random.split();
            int size = Math.max(1, draws << 1 >> i % 4);
            starts.add(() -> tournament(sketcher, size, own));
        }
    }

    private Optional<Itinerary> tournament(Sketcher sketcher, int draws, SplittableRandom random) {
        Optional<Itinerary> winner = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < draws; i++) {
            Optional<Itinerary> drawn = sketcher.draw(random);
            double estimate = drawn.isPresent() ? BurnProblem.estimate(Flight.of(scenario, drawn.get())) : least;
            if (estimate < least) {
                least = estimate;
                winner = drawn;
            }
        }
        solves.tally().countEvaluations(draws);
        return winner;
    }

    /** Gives the best plans that have fewer burns one more, where their primer vector is highest. */
    private void addGrowth(List<Start> starts, int burns) {
        List<Candidate> parents = pool.ranked().stream()
                .filter(parent -> parent.burns() < burns && parent.isOptimal() && !grown.contains(parent))
                .limit(PARENTS)
                .toList();
        grown.addAll(parents);
        List<List<PrimerVector.Sample>> peaks = workers.map(
                parents,
                parent -> PrimerVector.of(parent.problem(), parent.solution())
                        .map(PrimerVector::peaks)
                        .orElse(List.of()));
        for (int i = 0; i < parents.size(); i++) {
            Itinerary parent = parents.get(i).itinerary();
            peaks.get(i).stream()
                    .limit(i == 0 ? 2 * PEAKS : PEAKS)
                    .forEach(peak -> starts.add(() -> Optional.of(new Edits(scenario).inserted(parent, peak))));
        }
    }

    /** Basin hopping: tries neighbours of the level's best plans, for as long as that finds a better one. */
    private void hop(String stage, RendezvousSketches sketches, int burns, SplittableRandom random) {
        for (int round = 0; round < HOP_ROUNDS; round++) {
            Optional<Candidate> before = pool.bestWith(burns);
            List<Start> starts = new ArrayList<>();
            pool.ranked().stream()
                    .filter(parent -> parent.burns() == burns)
                    .limit(HOP_PARENTS)
                    .filter(hopped::add)
                    .forEach(parent ->
                            addTournaments(starts, sketches.hop(parent.itinerary()), HOPS, DRAWS / 4, random));
            solve(stage, starts);
            if (before.isEmpty() || !pool.bestWith(burns).orElseThrow().gainsOver(before.get(), LEAST_GAIN)) {
                return;
            }
        }
    }

    private List<Itinerary> arcs() {
        if (arcs == null) {
            DateGrid grid = new DateGrid(scenario, ((Destination.Target) scenario.destination()).track(), workers);
            solves.tally().countEvaluations(grid.cells());
            arcs = grid.starts(GRID_STARTS);
        }
        return arcs;
    }

    /** Until a plan is found, each level's first start is finished whatever the monitor says, to have one to show. */
    private void solve(String stage, List<Start> starts) {
        Monitor monitor = options.monitor();
        AtomicInteger done = new AtomicInteger();
        List<List<Candidate>> results = workers.map(starts, start -> {
            Monitor own = !anySolved && start == starts.get(0) ? Monitor.NONE : monitor;
            List<Candidate> found = own.shouldStop()
                    ? List.of()
                    : start.get()
                            .map(itinerary -> solves.finish(itinerary, own))
                            .orElse(List.of());
            monitor.progress(stage, done.incrementAndGet(), starts.size());
            return found;
        });
        results.forEach(found -> found.forEach(pool::add));
        anySolved = pool.best().isPresent();
    }
}
