package dev.burnplan.design.impulsive.search;

import dev.burnplan.astro.State;
import dev.burnplan.design.boundary.Origin;
import dev.burnplan.design.boundary.TargetOrbit;
import dev.burnplan.design.core.PhaseProblem.Purpose;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.design.impulsive.BurnSequence;
import dev.burnplan.design.impulsive.ImpulsiveFlight;
import dev.burnplan.design.impulsive.PrimerVector;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.mission.BurnModel;
import dev.burnplan.mission.Burns;
import dev.burnplan.mission.Impulse;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.optim.Monitor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Optimizes the best plans of the search on conics again: under the mission's forces, and then with finite burns. */
final class Refinement {

    /** Plans that are close on conics may change places, so up to this many are tried. */
    private static final int MAX_TRIED = 4;

    /** With impulses a try is several times cheaper, and conics often tie a whole family of phasings. */
    private static final int MAX_TRIED_IMPULSIVE = 10;

    /** Once one has come through, another is tried only if it costs at most this share more on conics. */
    private static final double CLOSE = 0.02;

    /** Nor once this many revolutions have been integrated, which takes about ten seconds. */
    private static final double MAX_REVOLUTIONS = 600;

    /** A slot's drift-free radius depends on the hour. It has settled when the times move less than this, in seconds. */
    private static final double SETTLED = 300;

    private static final int MAX_SETTLINGS = 3;

    /** The estimate of the loss is an upper bound, and the true loss is taken to be at least this share of it. */
    private static final double LEAST_LOSS = 0.5;

    /** A firing of seconds is an operation like any other, and must save this share of the objective. */
    private static final double BRIEF_SAVING = 1e-3;

    /** A burn saves about the square of the primer vector's excess over one, so from this peak on a thousandth. */
    private static final double PROMISING_PEAK = 1.03;

    /** Of the ways to split one plan's burns, at most this many are tried. */
    private static final int MAX_SPLITS = 3;

    private static final String STAGE = "full model";

    private final Scenario conics;
    private final ImpulsiveMission mission;
    private final SearchContext context;
    private final Monitor monitor;
    private final Consumer<Candidate> onGain;
    private final Pool impulses = new Pool();
    private Pool finished = new Pool();

    /** Every plan that came through, with those that a better one from the same start keeps out of {@code finished}. */
    private final List<Candidate> flyable = new ArrayList<>();

    private final IdentityHashMap<Candidate, Optional<Candidate>> perturbed = new IdentityHashMap<>();
    private final IdentityHashMap<Candidate, Optional<PrimerVector>> primers = new IdentityHashMap<>();
    private final Set<Candidate> carried = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Candidate> divided = Collections.newSetFromMap(new IdentityHashMap<>());
    private double revolutions;
    private @Nullable String obstacle;

    /** Whether any plan's burns were short enough to be tried. */
    private boolean fired;

    /** What the forces add to the objective of the first plan with impulses. */
    private double perturbation;

    /** The plans that were refused for {@link NeedlessFirings}. */
    private final Pool refused = new Pool();

    /** Each plan that is the best so far goes to {@code onGain}, in case the refinement is cancelled. */
    Refinement(Scenario conics, SearchContext context, Consumer<Candidate> onGain) {
        this.conics = conics;
        this.mission = conics.mission();
        this.context = context;
        this.monitor = context.monitor();
        this.onGain = onGain;
    }

    /** Tells whether a mission asks for more than the search gives. */
    static boolean isNeeded(ImpulsiveMission mission) {
        return !mission.dynamics().isKepler() || mission.burnModel() == BurnModel.FINITE;
    }

    /**
     * Carries the best plans of a pool into the full model. The monitor cannot stop the first, as none is a plan before.
     *
     * @param search finds the plans on conics of a mission with other limits
     */
    void refine(Pool pool, Function<ImpulsiveMission, Pool> search) {
        Candidate best = pool.best().orElseThrow();
        boolean finite = mission.burnModel() == BurnModel.FINITE;
        // Burns that would lose much seldom come through as they are, and take long to fail.
        boolean splitFirst = finite && BurnSplit.none(best.flight()).losesMuch();
        if (splitFirst) {
            underForces(best);
            leaders(pool).forEach(leader -> split(leader, search));
        }
        List<Candidate> tried = new ArrayList<>(List.of(best));
        pool.ranked().stream()
                .filter(other -> other.isOptimal() && tried.stream().noneMatch(other::repeats))
                .limit((finite ? MAX_TRIED : MAX_TRIED_IMPULSIVE) - 1)
                .forEachOrdered(tried::add);
        for (int k = 0; k < tried.size(); k++) {
            Candidate plan = tried.get(k);
            boolean needless = revolutions > MAX_REVOLUTIONS || best.gainsOver(plan, CLOSE);
            if ((k > 0 && monitor.shouldStop()) || (finished.best().isPresent() && needless)) {
                break;
            }
            monitor.progress(STAGE, k, tried.size());
            if (!finite) {
                finish(plan.burnSequence());
            } else if (!splitFirst || mayGain(plan, BurnSplit.none(plan.flight()))) {
                carry(plan);
            }
        }
        // A plan with fewer impulses leaves more burns for splitting, and is what a mission that allows fewer would
        // fly.
        for (Candidate leader : finite ? leaders(pool) : List.<Candidate>of()) {
            if (mayGain(leader, BurnSplit.none(leader.flight()))) {
                carry(leader);
            }
            split(leader, search);
        }
        dropBriefFirings();
        if (!finite) {
            addBurns();
        }
    }

    /** The forces may call for a burn that conics do not. Adds one where the primer vector peaks, for as long as that pays. */
    private void addBurns() {
        int most = Objects.requireNonNullElse(mission.burns().most(), Burns.USUAL);
        Optional<Candidate> next = finished.best();
        while (next.isPresent()
                && next.get().burns() < most
                && revolutions <= MAX_REVOLUTIONS
                && !monitor.shouldStop()) {
            Candidate plan = next.get();
            next = primer(plan)
                    .flatMap(primer -> primer.peaks().stream().findFirst())
                    .filter(peak -> peak.vector().getNorm() > PROMISING_PEAK)
                    .map(peak -> new Edits(conics).inserted(plan.burnSequence(), peak))
                    .flatMap(start ->
                            settle(start, BurnModel.IMPULSIVE, Purpose.OPTIMIZE).best())
                    .filter(grown -> grown.isOptimal() && grown.gainsOver(plan, BRIEF_SAVING) && keep(List.of(grown)));
        }
    }

    /** Returns the primer vector of a plan, which is kept since it takes integrations. */
    Optional<PrimerVector> primer(Candidate plan) {
        return primers.computeIfAbsent(plan, Candidate::primer);
    }

    /** Replaces the best plan by one without its brief firing, for as long as that costs next to nothing. */
    private void dropBriefFirings() {
        Optional<Candidate> cheapest = finished.best();
        for (Optional<Candidate> plan = cheapest; plan.isPresent(); ) {
            Candidate with = plan.get();
            Predicate<Candidate> serves = other -> other.burns() < with.burns()
                    && (other.isOptimal() || !with.isOptimal())
                    && !cheapest.get().gainsOver(other, BRIEF_SAVING);
            plan = NeedlessFirings.brief(with).flatMap(burn -> {
                if (flyable.stream().noneMatch(serves) && !monitor.shouldStop()) {
                    finish(without(with, burn));
                }
                return flyable.stream().filter(serves).min(Comparator.comparingDouble(Candidate::objective));
            });
            plan.ifPresent(simpler -> {
                List<Candidate> others = finished.ranked();
                finished = new Pool();
                finished.add(simpler);
                others.stream().filter(other -> simpler.gainsOver(other, 0)).forEach(finished::add);
            });
        }
    }

    private BurnSequence without(Candidate plan, int burn) {
        BurnSequence rest = plan.burnSequence().replacing(burn, burn + 1, List.of());
        if (burn > 0 || !(conics.origin() instanceof Origin.Free free)) {
            return rest;
        }
        // A free start moves to where the next burn begins, and the clock back.
        double early = plan.flight().begins(1)
                - conics.schedule().depart().clamp(plan.flight().begins(1));
        return new BurnSequence(
                free.orbit().anomalyTowards(State.of(plan.flight().before(1)).position()),
                rest.stops().stream()
                        .map(stop -> new Impulse(stop.time() - early, stop.deltaV()))
                        .toList());
    }

    /** Returns the cost with impulses under the same forces, against which finite burns lose; NaN if there are none. */
    double impulsiveDv() {
        return impulses.best()
                .filter(best -> mission.burnModel() == BurnModel.FINITE)
                .map(best -> best.flight().toTrajectory().totalDv())
                .orElse(Double.NaN);
    }

    /** Returns what to tell the user if no plan came through. */
    String obstacle() {
        return refused.best()
                .flatMap(NeedlessFirings::in)
                .map(fault -> "in the best plan found, " + fault)
                .orElse(Objects.requireNonNullElse(
                        obstacle,
                        "plans were found for impulses on conics, but the solver could not make any of them arrive under"
                                + " dynamics and burn_model; shorten the windows, or allow another burn"));
    }

    /** Returns a warning if a refused plan is clearly better than the best that came through. */
    Optional<String> warning() {
        return refused.best()
                .filter(plan -> finished.best().stream().allMatch(best -> plan.gainsOver(best, BurnSplit.LEAST_SAVING)))
                .flatMap(plan -> NeedlessFirings.in(plan)
                        .map(fault ->
                                "a plan of " + mission.objectiveDimension().show(plan.objective())
                                        + " was set aside: its " + fault));
    }

    /**
     * Returns the flight in the full model that comes nearest to the limits, starting from a plan on conics. Should that
     * keep them all, it is optimized, and joins the plans that came through.
     */
    Optional<Candidate> relax(Candidate start) {
        if (obstacle != null || refused.best().isPresent() || monitor.shouldStop()) {
            return Optional.empty();
        }
        ImpulsiveFlight known = impulses.best().orElse(start).flight();
        BurnSequence near = FiniteStart.near(known, inFull(known));
        Optional<Candidate> nearest =
                settle(near, mission.burnModel(), Purpose.RELAX).best();
        nearest.filter(flight -> flight.solution().objective() <= 0).ifPresent(flight -> finish(flight.burnSequence()));
        return refused.best().isPresent() ? Optional.empty() : nearest;
    }

    /** Returns the plans in the full model so far. */
    Pool finished() {
        return finished;
    }

    /** Returns the best plan with no token for each number of burns, the most promising once split first. */
    private List<Candidate> leaders(Pool pool) {
        Map<Integer, Candidate> leaders = new TreeMap<>();
        pool.ranked().stream()
                .filter(plan -> IntStream.range(0, plan.burns()).noneMatch(plan::isToken))
                .forEach(plan -> leaders.putIfAbsent(plan.burns(), plan));
        return leaders.values().stream()
                .sorted(Comparator.comparingDouble(plan -> plan.objective()
                        + BurnSplit.none(plan.flight()).worthwhile().get(0).loss()))
                .toList();
    }

    /** Tells whether a plan, split in some way, may be clearly better than the best so far. In least time, any will do. */
    private boolean mayGain(Candidate impulsive, BurnSplit split) {
        double hoped = impulsive.objective() + perturbation + LEAST_LOSS * split.loss();
        return !monitor.shouldStop()
                && finished.best().stream()
                        .allMatch(best -> mission.minimize() == ImpulsiveMission.Objective.DV
                                && hoped < (1 - BurnSplit.LEAST_SAVING) * best.objective());
    }

    private void carry(Candidate start) {
        if (carried.add(start)) {
            underForces(start)
                    .ifPresent(plan ->
                            fire(plan.flight(), conics.bounds().ceiling().bound(), false));
        }
    }

    /** Returns a plan as impulses under the mission's forces. */
    private Optional<Candidate> underForces(Candidate start) {
        return perturbed.computeIfAbsent(start, key -> {
            Optional<Candidate> plan = mission.dynamics().isKepler()
                    ? Optional.of(start)
                    : settle(start.burnSequence(), BurnModel.IMPULSIVE, Purpose.OPTIMIZE)
                            .best();
            if (plan.isPresent() && impulses.best().isEmpty()) {
                perturbation = plan.get().objective() - start.objective();
            }
            plan.ifPresent(impulses::add);
            return plan;
        });
    }

    /** Divides a plan's burns among revolutions: as finely as pays, and if that fails, in the nearest other ways. */
    private void split(Candidate plan, Function<ImpulsiveMission, Pool> search) {
        if (!divided.add(plan)) {
            return;
        }
        BurnSplit none = BurnSplit.none(plan.flight());
        List<BurnSplit> splits = new ArrayList<>(none.worthwhile());
        if (finished.best().isEmpty()) {
            // Another burn may be needed rather than cheaper: to keep a cap, or to meet all the conditions at the end.
            splits.get(0).finer().ifPresent(finer -> splits.add(1, finer));
        }
        if (!none.isCrowded()) {
            splits.remove(none);
        }
        for (BurnSplit split : splits.subList(0, Math.min(MAX_SPLITS, splits.size()))) {
            if (!mayGain(plan, split)) {
                return;
            }
            monitor.progress("splitting burns", splits.indexOf(split), Math.min(MAX_SPLITS, splits.size()));
            double ceiling = conics.bounds().ceiling().bound();
            Optional<BurnSplit.Delayed> delayed = split.delayed();
            boolean done = delayed.isPresent()
                    ? fire(
                            ImpulsiveFlight.of(conics, delayed.get().burnSequence()),
                            delayed.get().reach(),
                            true)
                    : split.capped()
                            .map(search)
                            .flatMap(Pool::best)
                            .filter(found -> fire(found.flight(), ceiling, true))
                            .isPresent();
            if (done) {
                return;
            }
        }
    }

    /** Solves with finite burns from a flight with impulses, and tells whether a plan came of it. */
    private boolean fire(ImpulsiveFlight impulsive, double reach, boolean isSplit) {
        BurnSplit burns = BurnSplit.none(impulsive);
        Optional<String> misfit = burns.misfit();
        if (misfit.isPresent()) {
            obstacle = fired ? null : misfit.get();
            return false;
        }
        fired = true;
        obstacle = null;
        Scenario full = inFull(impulsive);
        boolean isLong = isSplit || burns.greatestAngle() > LongBurns.SHORT;
        if (!(isLong && conics.destination() instanceof TargetOrbit) && finish(FiniteStart.near(impulsive, full))) {
            return true;
        }
        LongBurns longBurns = new LongBurns(
                new LocalSolves(full, Purpose.OPTIMIZE, context, STAGE),
                Objects.requireNonNull(full.engine()),
                finished.best().isPresent() ? monitor : Monitor.NONE);
        return longBurns
                .from(impulsive, reach)
                .filter(flight -> longBurns
                                .confirmed(flight)
                                .filter(plan -> keep(List.of(plan)))
                                .isPresent()
                        || finish(flight.burnSequence()))
                .isPresent();
    }

    private Scenario inFull(ImpulsiveFlight near) {
        return conics.inFull(near.begins(0), near.arrival(), mission.burnModel());
    }

    private boolean finish(BurnSequence start) {
        return keep(settle(start, mission.burnModel(), Purpose.OPTIMIZE).ranked());
    }

    /** Keeps the best of the plans that one start led to, and tells whether any could be flown. */
    private boolean keep(List<Candidate> plans) {
        Pool real = new Pool();
        plans.forEach(plan -> (NeedlessFirings.in(plan).isPresent() ? refused : real).add(plan));
        flyable.addAll(real.ranked());
        real.best().ifPresent(plan -> {
            finished.add(plan);
            finished.best().filter(plan::equals).ifPresent(onGain);
        });
        return real.best().isPresent();
    }

    private Pool settle(BurnSequence start, BurnModel burns, Purpose purpose) {
        Pool found = new Pool();
        BurnSequence near = start;
        for (int round = 0; round < MAX_SETTLINGS; round++) {
            ImpulsiveFlight rough = ImpulsiveFlight.of(conics.inFull(near.departure(), near.arrival(), burns), near);
            double departure = rough.begins(0);
            double arrival = rough.arrival();
            long before = context.evaluations(STAGE);
            found = new Pool();
            new LocalSolves(conics.inFull(departure, arrival, burns), purpose, context, STAGE)
                    .finish(near, finished.best().isPresent() ? monitor : Monitor.NONE)
                    .forEach(found::add);
            revolutions += (context.evaluations(STAGE) - before)
                    * (arrival - departure)
                    / conics.bounds().pace();
            if (found.best().isEmpty()) {
                break;
            }
            ImpulsiveFlight flight = found.best().get().flight();
            double moved = Math.max(Math.abs(flight.begins(0) - departure), Math.abs(flight.arrival() - arrival));
            if (moved < SETTLED || !conics.hasPerturbedSlot() || burns != mission.burnModel()) {
                break;
            }
            near = flight.burnSequence();
        }
        return found;
    }
}
