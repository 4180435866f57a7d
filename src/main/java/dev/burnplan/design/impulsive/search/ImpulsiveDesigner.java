package dev.burnplan.design.impulsive.search;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.design.Design;
import dev.burnplan.design.boundary.Origin;
import dev.burnplan.design.core.PhaseProblem.Purpose;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.design.impulsive.BurnRules;
import dev.burnplan.design.impulsive.BurnSequence;
import dev.burnplan.design.impulsive.ImpulsiveFlight;
import dev.burnplan.design.impulsive.PrimerVector;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.impulsive.drift.DriftScenario;
import dev.burnplan.design.impulsive.drift.NodeWait;
import dev.burnplan.design.impulsive.drift.Reentry;
import dev.burnplan.mission.BurnCost;
import dev.burnplan.mission.BurnModel;
import dev.burnplan.mission.Guess;
import dev.burnplan.mission.Impulse;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.optim.Cancellation;
import dev.burnplan.plan.Evidence;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Primer;
import dev.burnplan.plan.Trajectory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Finds the best impulsive flight of a mission, or failing that the one that comes nearest to its limits. */
public final class ImpulsiveDesigner {

    private static final int MAX_ALTERNATIVES = 5;

    /** An alternative is listed up to this multiple of the best objective. */
    private static final double ALTERNATIVE_RANGE = 1.25;

    /** A start this near to the goal, relatively, is on it: a tenth of what a plan is held to. */
    private static final double ALREADY_THERE = 1e-7;

    /** The time that the full model has, once it is asked to stop, to finish a first plan or to wind down. */
    private static final Duration GRACE = Duration.ofSeconds(1);

    /** A least-time plan is challenged by one that arrives this share of its time sooner, at most so often. */
    private static final double SOONER = 1e-3;

    private static final int MAX_TIGHTENINGS = 3;

    private static final String RELAXED = "relaxed limits";

    private final Scenario scenario;
    private final SearchContext context;

    /** Takes what to return if the work is cancelled now. */
    private final Consumer<Design> fallback;

    private ImpulsiveDesigner(Scenario scenario, SearchContext context, Consumer<Design> fallback) {
        this.scenario = scenario;
        this.context = context;
        this.fallback = fallback;
    }

    /** Each hint, such as the answer to a like mission, is one more start. It counts only if it leads to a gain. */
    public static Design design(
            ImpulsiveMission mission, SpaceEnvironment environment, SearchContext context, List<Trajectory> hints) {
        AtomicReference<Design> latest = new AtomicReference<>(Design.none(null));
        Supplier<Design> work = () -> design(Scenario.of(mission, environment), context, hints, latest::set);
        // On conics every step is short, and the search polls the monitor. One integration may take minutes.
        return Refinement.isNeeded(mission)
                ? Cancellation.call(context.monitor(), GRACE, work).orElseGet(latest::get)
                : work.get();
    }

    /** Searches under the secular forces where the windows are long enough for them, and on conics where those can compete. */
    private static Design design(
            Scenario given, SearchContext context, List<Trajectory> hints, Consumer<Design> fallback) {
        Optional<Scenario> waiting = given.mission().guess() == null ? DriftScenario.closed(given) : Optional.empty();
        Reentry reentry = Reentry.of(waiting.orElse(given));
        Scenario conics = reentry.bounding(given);
        double earliest = conics.schedule().depart().low();
        Optional<ImpulsiveFlight> idle = coastsThere(conics.inFull(earliest, earliest, BurnModel.IMPULSIVE));
        if (idle.isPresent()) {
            return new Design(idle.get().toTrajectory(), true, null, Evidence.NONE, null, List.of());
        }
        Rivalry rivalry = Rivalry.of(waiting.map(reentry::bounding).flatMap(DriftScenario::of), context);
        fallback.accept(rivalry.choose(Design.none(null)));
        Design onConics = rivalry.searchesConics()
                ? new ImpulsiveDesigner(conics, context, found -> fallback.accept(rivalry.choose(found)))
                        .design(hints, rivalry::isWorthRefining)
                : Design.none(null);
        Design design = rivalry.choose(onConics);
        if (waiting.isEmpty() && design.trajectory() == null && given.mission().guess() == null) {
            // The forces may need burns that no plan on conics has, as to keep a mean orbit circular while it turns.
            Optional<Scenario> brief = DriftScenario.closedHoweverShort(given).map(reentry::bounding);
            design = Rivalry.of(brief.flatMap(DriftScenario::of), context).choose(design);
        }
        return design.warning(reentry.warnings())
                .warning(waiting.isEmpty() ? NodeWait.overlooked(conics, design) : List.of());
    }

    /** Returns the flight with no burn, if the start is already on the goal. */
    static Optional<ImpulsiveFlight> coastsThere(Scenario scenario) {
        double departure = scenario.schedule().depart().low();
        double arrival = scenario.arrivals(departure, 1).low();
        ImpulsiveFlight flight = ImpulsiveFlight.of(
                scenario,
                new BurnSequence(
                        0, List.of(new Impulse(departure, Vector3D.ZERO), new Impulse(arrival, Vector3D.ZERO))));
        boolean there = flight.isFinite() && flight.totalMiss() < ALREADY_THERE;
        ImpulsiveMission mission = scenario.mission();
        boolean free = mission.burnCost(0, 2).cost(0) + mission.burnCost(1, 2).cost(0) == 0;
        boolean allowed = IntStream.of(0, 1)
                .mapToDouble(flight::radius)
                .allMatch(radius -> scenario.floor() <= radius * (1 + ALREADY_THERE)
                        && radius <= scenario.bounds().ceiling().bound() * (1 + ALREADY_THERE));
        return there && free && allowed ? Optional.of(flight) : Optional.empty();
    }

    private Design design(List<Trajectory> hints, Predicate<Candidate> isWorthRefining) {
        ImpulsiveMission mission = scenario.mission();
        TimeFreeTransfers timeFreeTransfers = mission.guess() != null
                ? TimeFreeTransfers.NONE
                : TimeFreeTransfers.of(
                        scenario,
                        free -> search(free, Purpose.OPTIMIZE, TimeFreeTransfers.NONE)
                                .runBriefly());
        Pool pool = explore(Purpose.OPTIMIZE, timeFreeTransfers);
        for (Trajectory hint : hints) {
            follow(hint, pool);
        }
        // After a stop, the nearest miss would say nothing of the mission.
        Optional<Candidate> nearest = pool.best()
                .or(() -> context.shouldStop()
                        ? Optional.empty()
                        : explore(Purpose.RELAX, timeFreeTransfers).best());
        if (nearest.filter(isWorthRefining).isEmpty()) {
            return Design.none(null);
        }
        if (pool.best().isEmpty()) {
            // Relaxing may reach a region that keeps the limits after all.
            pool = search(scenario, Purpose.OPTIMIZE, timeFreeTransfers)
                    .runFrom(nearest.get().burnSequence());
        }
        if (mission.minimize() == ImpulsiveMission.Objective.TIME && mission.guess() == null) {
            tightenDeadline(pool, timeFreeTransfers);
        }
        if (!Refinement.isNeeded(mission)) {
            return pool.best().isPresent()
                    ? proposal(pool, Candidate::primer, Double.NaN, Optional.empty())
                    : nearMiss(nearest.get());
        }
        Refinement refinement = new Refinement(scenario, context, best -> fallback.accept(interim(best)));

        if (pool.best().isPresent()) {
            refinement.refine(pool, capped -> searchFor(Scenario.of(capped, scenario.environment())));
        }
        Optional<Candidate> relaxed =
                refinement.finished().best().isEmpty() ? refinement.relax(nearest.get()) : Optional.empty();
        if (refinement.finished().best().isPresent()) {
            return proposal(refinement.finished(), refinement::primer, refinement.impulsiveDv(), refinement.warning());
        }
        return relaxed.map(this::nearMiss).orElseGet(() -> Design.none(refinement.obstacle()));
    }

    /**
     * A tight budget leaves least time a few small feasible regions, which its own starts may miss. The cheapest plan
     * that arrives sooner is easier to find, and if it keeps the limits it lies in a better one.
     */
    private void tightenDeadline(Pool pool, TimeFreeTransfers timeFreeTransfers) {
        for (int round = 0; round < MAX_TIGHTENINGS && pool.best().isPresent() && !context.shouldStop(); round++) {
            Candidate best = pool.best().get();
            double deadline = best.flight().arrival() - SOONER * best.objective();
            if (deadline
                    <= scenario.arrivals(scenario.schedule().depart().low(), 1).low()) {
                return;
            }
            Scenario sooner = Scenario.of(scenario.mission().cheapestBy(deadline), scenario.environment());
            Optional<Candidate> faster = search(sooner, Purpose.OPTIMIZE, timeFreeTransfers)
                    .run()
                    .best()
                    .flatMap(cheapest -> search(scenario, Purpose.OPTIMIZE, TimeFreeTransfers.NONE)
                            .runFrom(cheapest.burnSequence())
                            .best())
                    .filter(found -> found.gainsOver(best, SOONER / 2));
            if (faster.isEmpty()) {
                return;
            }
            pool.add(faster.get());
        }
    }

    private Design nearMiss(Candidate nearest) {
        Evidence evidence = new Evidence(margins(nearest), null, List.of());
        return new Design(nearest.flight().toTrajectory(), false, null, evidence, nearest.solution(), List.of());
    }

    private void follow(Trajectory hint, Pool pool) {
        List<Impulse> stops = new ArrayList<>();
        hint.burns().forEach(burn -> stops.add(new Impulse(burn.time(), burn.deltaV())));
        Integer most = scenario.mission().burns().most();
        if (stops.isEmpty() || (most != null && stops.size() > most)) {
            return;
        }
        if (scenario.encounters() > 0) {
            stops.add(new Impulse(hint.end().time(), Vector3D.ZERO));
        }
        double anomaly = scenario.origin() instanceof Origin.Free free
                ? free.orbit().anomalyTowards(hint.start().state().position())
                : 0;
        search(scenario, Purpose.OPTIMIZE, TimeFreeTransfers.NONE)
                .runFrom(new BurnSequence(anomaly, stops))
                .best()
                .filter(found -> pool.best().stream().allMatch(best -> found.gainsOver(best, Candidate.SAME_OBJECTIVE)))
                .ifPresent(pool::add);
    }

    private Pool explore(Purpose purpose, TimeFreeTransfers timeFreeTransfers) {
        Search search = search(scenario, purpose, timeFreeTransfers);
        Guess guess = scenario.mission().guess();
        return guess == null ? search.run() : search.runFrom(new BurnSequence(0, guess.impulses()));
    }

    private Search search(Scenario searched, Purpose purpose, TimeFreeTransfers timeFreeTransfers) {
        String stage = purpose == Purpose.RELAX ? RELAXED : SearchContext.LOCAL;
        return new Search(new LocalSolves(searched, purpose, context, stage), timeFreeTransfers);
    }

    private Design proposal(
            Pool pool,
            Function<Candidate, Optional<PrimerVector>> primers,
            double impulsiveDv,
            Optional<String> warning) {
        Candidate best = pool.best().orElseThrow();
        Primer primer = primers.apply(best).map(PrimerVector::toPrimer).orElse(null);
        List<String> warnings = tokens(best).mapToObj(BurnRules::aboutToken).toList();
        return new Design(
                best.flight().toTrajectory(),
                true,
                best.isOptimal() ? null : best.solution().detail(),
                new Evidence(margins(best), primer, alternatives(pool, best), impulsiveDv),
                best.solution(),
                Stream.concat(warnings.stream(), warning.stream()).toList());
    }

    /** Leaves out the primer vector and the alternatives, which take more integrations. */
    private Design interim(Candidate best) {
        return new Design(
                best.flight().toTrajectory(),
                true,
                best.isOptimal() ? null : best.solution().detail(),
                new Evidence(margins(best), null, List.of()),
                best.solution(),
                List.of());
    }

    private Pool searchFor(Scenario other) {
        TimeFreeTransfers timeFreeTransfers = TimeFreeTransfers.of(
                other,
                free -> search(free, Purpose.OPTIMIZE, TimeFreeTransfers.NONE).runBriefly());
        return search(other, Purpose.OPTIMIZE, timeFreeTransfers).run();
    }

    private IntStream tokens(Candidate candidate) {
        return IntStream.range(0, candidate.burns())
                .filter(burn -> candidate.isToken(burn)
                        && scenario.mission().burnCost(burn, candidate.burns()) instanceof BurnCost.Whole);
    }

    private static List<Margin> margins(Candidate candidate) {
        return BurnRules.reported(candidate.problem().margins(candidate.solution()));
    }

    private List<Trajectory> alternatives(Pool pool, Candidate best) {
        List<Candidate> listed = new ArrayList<>(List.of(best));
        for (Candidate candidate : pool.ranked()) {
            if (listed.stream().noneMatch(candidate::repeats)
                    && candidate.isOptimal()
                    && tokens(candidate).findAny().isEmpty()
                    && candidate.objective() <= ALTERNATIVE_RANGE * best.objective()
                    && listed.size() <= MAX_ALTERNATIVES) {
                listed.add(candidate);
            }
        }
        return listed.stream()
                .skip(1)
                .map(other -> other.flight().toTrajectory())
                .toList();
    }
}
