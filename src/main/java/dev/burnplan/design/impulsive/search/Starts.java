package dev.burnplan.design.impulsive.search;

import dev.burnplan.design.boundary.Destination;
import dev.burnplan.design.boundary.EntryInterface;
import dev.burnplan.design.boundary.Origin;
import dev.burnplan.design.boundary.TargetOrbit;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.design.core.StageCounter;
import dev.burnplan.design.impulsive.BurnSequence;
import dev.burnplan.design.impulsive.ImpulsiveFlight;
import dev.burnplan.design.impulsive.Merit;
import dev.burnplan.design.impulsive.PrimerVector;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.impulsive.StopWindows;
import dev.burnplan.mission.Burns;
import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.search.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Where the local solves of a search begin. */
final class Starts {

    // How many starts of each sort one round gets.
    private static final int GRID = 12;
    private static final int FRESH = 8;
    private static final int UNSCREENED = 2;
    private static final int PHASING = 8;
    private static final int PLANE_TURNS = 4;
    private static final int SPLITS = 4;
    private static final int HOPS = 2;
    private static final int PEAKS = 2;

    /** How many draws compete for one start. A draw costs about as much as one evaluation, a solve some fifty. */
    private static final int DRAWS = 24;

    /** The start of one local solve, which is drawn on the thread that solves it. */
    interface Start {
        Optional<BurnSequence> draw();

        static Start at(BurnSequence burnSequence) {
            return () -> Optional.of(burnSequence);
        }

        /** Returns the winner of a tournament among some draws. */
        static Start bestOf(
                GuessGenerator generator, int draws, Scenario scenario, StageCounter samples, SplittableRandom random) {
            return () -> {
                Optional<BurnSequence> winner = Optional.empty();
                double least = Double.POSITIVE_INFINITY;
                for (int i = 0; i < draws; i++) {
                    Optional<BurnSequence> drawn = generator.draw(random);
                    double estimate =
                            drawn.isPresent() ? Merit.estimate(ImpulsiveFlight.of(scenario, drawn.get())) : least;
                    if (estimate < least) {
                        least = estimate;
                        winner = drawn;
                    }
                }
                samples.countEvaluations(draws);
                return winner;
            };
        }
    }

    private final Scenario scenario;
    private final TimeFreeTransfers timeFreeTransfers;
    private final Workers workers;
    private final Monitor monitor;
    private final StageCounter samples;
    private @Nullable DateGrid grid;

    Starts(Scenario scenario, TimeFreeTransfers timeFreeTransfers, SearchContext context) {
        this.monitor = context.monitor();
        this.scenario = scenario;
        this.timeFreeTransfers = timeFreeTransfers;
        this.workers = context.workers();
        this.samples = samples(context);
    }

    static StageCounter samples(SearchContext context) {
        return context.stage(SearchContext.GUESSES, "sampling");
    }

    /** Tells whether the grid of dates holds every valley of the plans with this many burns. */
    boolean isCoveredByGrid(int burns) {
        return stops(burns) == 2 && scenario.destination() instanceof Destination.Target && grid().isComplete();
    }

    /**
     * Tells whether a {@link Screening} comes first. Between planets the grid holds every single arc; and many burns are
     * parts of a few, whole revolutions apart, where Lambert's problem is singular.
     */
    boolean areScreened(int burns) {
        return stops(burns) > (scenario.hasPlanetEnd() ? 2 : 1)
                && burns <= Burns.USUAL
                && !(scenario.destination() instanceof EntryInterface);
    }

    /** Near a planet a screening slides past many sound optima to the sphere of influence, so the other starts stay. */
    boolean relyOnScreening(int burns) {
        return areScreened(burns) && !scenario.hasPlanetEnd();
    }

    /** Returns the best Lambert arcs of the grid, their burns split if there are more than an arc has. */
    List<Start> arcs(int burns) {
        if (stops(burns) < 2 || !(scenario.destination() instanceof Destination.Target)) {
            return List.of();
        }
        return grid().starts(stops(burns) == 2 ? GRID : SPLITS).stream()
                .map(arc -> Start.at(new Edits(scenario).split(arc, stops(burns))))
                .toList();
    }

    /** Returns the sum of the jumps that the mission is likely to need, before any limit on a burn. */
    double likelyJumps() {
        if (timeFreeTransfers.lowerBound() > 0 || !(scenario.destination() instanceof Destination.Target)) {
            return timeFreeTransfers.lowerBound();
        }
        return grid().starts(1).stream()
                .mapToDouble(BurnSequence::totalJump)
                .min()
                .orElse(0);
    }

    /** Returns starts that owe nothing to earlier solves, but for the size of their burns, for a screening. */
    List<Start> forScreening(int burns, double jumps, SplittableRandom random) {
        StopWindows windows = StopWindows.of(scenario, stops(burns));
        List<Start> starts = new ArrayList<>();
        RendezvousGuesses guesses = timed(windows);
        // A transfer with no deadline is better drawn by its geometry.
        boolean timed = Double.isFinite(windows.get(windows.size() - 1).high());
        starts.addAll(tournaments(guesses.byBurns(jumps), timed ? FRESH : 0, DRAWS / 3, random));
        starts.addAll(tournaments(guesses.byWaypoints(), stops(burns) > 2 ? FRESH : 0, DRAWS / 3, random));
        if (burns == 3
                && scenario.destination() instanceof Destination.Target target
                && !target.flyby()
                && !scenario.hasPlanetEnd()
                && scenario.origin() instanceof Origin.Riding origin) {
            starts.addAll(tournaments(
                    new PlaneTurn(scenario, origin.track(), target.track()), PLANE_TURNS / 2, DRAWS / 3, random));
        }
        if (scenario.destination() instanceof TargetOrbit goal) {
            starts.addAll(tournaments(new TransferGuesses(scenario, goal).fresh(burns), FRESH, DRAWS / 6, random));
        }
        return starts;
    }

    private RendezvousGuesses timed(StopWindows windows) {
        if (scenario.destination() instanceof TargetOrbit goal) {
            return new RendezvousGuesses(scenario, windows, new TransferGuesses(scenario, goal)::drawEnds);
        }
        EndOrbits ends = new EndOrbits(
                scenario,
                ((Origin.Riding) scenario.origin()).track(),
                ((Destination.Target) scenario.destination()).track());
        return new RendezvousGuesses(scenario, windows, random -> ends);
    }

    /** Returns starts that owe nothing to earlier solves, but for the size of their burns. */
    List<Start> fresh(int burns, double jumps, SplittableRandom random) {
        List<Start> starts = new ArrayList<>();
        int count = relyOnScreening(burns) ? UNSCREENED : FRESH;
        if (scenario.destination() instanceof Destination.Target) {
            RendezvousGuesses guesses = timed(StopWindows.of(scenario, stops(burns)));
            GuessGenerator generator = stops(burns) == 1 ? guesses.singleBurn() : guesses.byBurns(jumps);
            starts.addAll(tournaments(generator, count, 4 * DRAWS, random));
        } else if (scenario.destination() instanceof EntryInterface entry) {
            starts.addAll(tournaments(new EntryGuesses(scenario, entry, burns), count, DRAWS, random));
        } else {
            GuessGenerator generator = new TransferGuesses(scenario, (TargetOrbit) scenario.destination()).fresh(burns);
            starts.addAll(tournaments(generator, burns == 2 ? 2 * count : count, DRAWS, random));
        }
        List<ImpulsiveFlight> transfers = burns > 1 ? timeFreeTransfers.within(burns) : List.of();
        for (ImpulsiveFlight transfer : transfers) {
            starts.addAll(
                    tournaments(new Phasing(scenario, transfer, burns), PHASING / transfers.size(), 4 * DRAWS, random));
        }
        return starts;
    }

    /** Returns optima with one more burn each, where their primer vector is highest. */
    List<Start> grown(List<Candidate> parents) {
        List<List<Start>> children = workers.map(
                parents,
                parent -> PrimerVector.of(parent.transcription(), parent.solution()).stream()
                        .flatMap(primer -> primer.peaks().stream())
                        .limit(parent.equals(parents.get(0)) ? 2 * PEAKS : PEAKS)
                        .map(peak -> Start.at(new Edits(scenario).inserted(parent.burnSequence(), peak)))
                        .toList());
        return children.stream().flatMap(List::stream).toList();
    }

    /** Returns neighbours of an optimum, in which a burn has moved in time. A transfer has too few optima to need any. */
    List<Start> hops(Candidate parent, SplittableRandom random) {
        StopWindows windows = StopWindows.of(scenario, parent.burnSequence().size());
        Hops hops = new Hops(parent.flight());
        return scenario.destination() instanceof Destination.Target && windows.size() > 1
                ? tournaments(own -> hops.moved(windows, own), HOPS, DRAWS / 4, random)
                : List.of();
    }

    /** The tournaments differ in size: large ones find the deep valleys, and small ones keep the starts diverse. */
    private List<Start> tournaments(GuessGenerator generator, int count, int draws, SplittableRandom random) {
        List<Start> starts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int size = Math.max(1, (2 * draws) >> (i % 4));
            starts.add(Start.bestOf(generator, size, scenario, samples, random.split()));
        }
        return starts;
    }

    private DateGrid grid() {
        if (grid == null) {
            grid = new DateGrid(scenario, ((Destination.Target) scenario.destination()).track(), workers, monitor);
            samples.countEvaluations(grid.cells());
        }
        return grid;
    }

    private int stops(int burns) {
        return burns + scenario.encounters();
    }
}
