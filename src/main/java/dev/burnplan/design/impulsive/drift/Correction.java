package dev.burnplan.design.impulsive.drift;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.State;
import dev.burnplan.design.core.PhaseProblem.Purpose;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.design.core.StageCounter;
import dev.burnplan.design.impulsive.BurnSequence;
import dev.burnplan.design.impulsive.ImpulsiveFlight;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.impulsive.StopPath;
import dev.burnplan.design.impulsive.StopWindows;
import dev.burnplan.design.motion.JetVector;
import dev.burnplan.design.secular.MeanOrbit;
import dev.burnplan.design.secular.SecularMotion;
import dev.burnplan.mission.Burns;
import dev.burnplan.mission.Impulse;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.search.BasinHopping;
import dev.burnplan.optim.search.Jet;
import dev.burnplan.optim.search.Minimum;
import dev.burnplan.optim.search.NormDescent;
import dev.burnplan.plan.Limit.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathUtils;

/**
 * Makes a plan under the secular forces arrive under the mission's own, by defect correction (Stetter, 1978, Numerische
 * Mathematik 29, 425). The plan is flown in full; each coast and each burn of the secular model gets the constant that
 * makes it agree with that flight; and the problem is solved again. Values are then those of the full model and
 * derivatives those of the secular one, so each round costs one integration and no transition matrix.
 */
final class Correction {

    static final String STAGE = "full model";

    /** Each round gains about three digits under J2, and one where drag is strong. */
    private static final int MAX_ROUNDS = 14;

    /** The relative miss, and excess over a limit, at which to stop: a fiftieth of what a plan is held to. */
    private static final double CONVERGED = 2e-7;

    /** A long integration's own noise may be more. A flight within this is still kept, once rounds gain no more. */
    private static final double ACCEPTABLE = 3e-6;

    /** Below this error the optimum no longer moves by anything that shows in its cost, and need only be made to arrive. */
    private static final double SETTLED = 3e-4;

    /** Limits are held ten times closer than the goal is. */
    private static final double LIMIT_WEIGHT = 4;

    /** A burn that the defects leave this many radians from its place is put on the nearest revolution again. */
    private static final double DISPLACED = 0.3;

    /** A plan is tried without any burn below this share of all the jumps. */
    private static final double SMALL_BURN = 2e-3;

    /** The defects of a stop hold for this many revolutions about its time, or for this share of the span. */
    private static final double NEARBY_REVOLUTIONS = 3;

    private static final double NEARBY_SHARE = 0.02;

    /** The descents from a corrected plan, on other revolutions or with a further burn. */
    private static final int VARIATIONS = 12;

    /** A solution, and its flight in the full model. */
    record Corrected(DriftSolution solution, ImpulsiveFlight flight, double error) {}

    private final DriftScenario scenario;
    private final SearchContext context;
    private final Purpose purpose;

    Correction(DriftScenario scenario, SearchContext context, Purpose purpose) {
        this.scenario = scenario;
        this.context = context;
        this.purpose = purpose;
    }

    /** Returns the flight in the full model that a solution leads to, if the rounds converge. */
    Optional<Corrected> from(DriftSolution start) {
        Optional<DriftSolution> next = Optional.of(start);
        Corrected best = null;
        for (int round = 0; round < MAX_ROUNDS && next.isPresent(); round++) {
            context.monitor().progress(STAGE, round, MAX_ROUNDS);
            DriftSolution solved = next.get();
            ImpulsiveFlight flight = fly(solved.plan());
            if (!flight.isFinite()) {
                break;
            }
            double error =
                    Math.max(flight.totalMiss(), purpose == Purpose.RELAX ? 0 : LIMIT_WEIGHT * flight.worstViolation());
            // The first solution knows nothing of the full model, so its margins are not the flight's.
            boolean stalled = best != null && best.error() <= ACCEPTABLE && error > best.error() / 2;
            if (round > 0 && (best == null || error < best.error())) {
                best = new Corrected(solved, flight, error);
            }
            if (stalled || (round > 0 && error <= CONVERGED)) {
                break;
            }
            DriftPlan plan = withDefects(solved.plan(), flight);
            Optional<DriftSolution> restored = round > 0 && error < SETTLED && purpose == Purpose.OPTIMIZE
                    ? solved.restored(scenario, plan, context, STAGE)
                    : Optional.empty();
            next = round == 0 || isDisplaced(plan)
                    ? revised(plan)
                    : restored.or(() -> solve(plan).map(this::simplified)).or(() -> revised(plan));
        }
        return Optional.ofNullable(best).filter(found -> found.error() <= ACCEPTABLE);
    }

    private ImpulsiveFlight fly(DriftPlan plan) {
        List<Impulse> stops = plan.stops().stream()
                .map(stop -> new Impulse(stop.time(), stop.jump()))
                .toList();
        // A finite burn from a free start begins half its length before its angle.
        MeanOrbit middle = scenario.origin().at(Jet.constant(plan.stop(0).angle()));
        double lead = plan.stop(0).defect().lead() * middle.meanMotion();
        double anomaly = scenario.anomaly(middle.with(middle.longitude().plus(-lead)));
        Scenario full = scenario.scenario()
                .inFull(plan.stop(0).time(), plan.arrival(), scenario.mission().burnModel());
        return ImpulsiveFlight.inLocalFrames(full, new BurnSequence(anomaly, stops));
    }

    /** Returns a plan with the defects that make the secular model agree with its flight in the full one. */
    private DriftPlan withDefects(DriftPlan plan, ImpulsiveFlight flight) {
        SecularMotion motion = scenario.model().motion();
        MeanOrbit[] before = new MeanOrbit[plan.size()];
        MeanOrbit[] after = new MeanOrbit[plan.size()];
        Arrays.setAll(
                before,
                k -> mean(flight.before(k), flight.begins(k), plan.stop(k).time()));
        Arrays.setAll(
                after, k -> mean(flight.after(k), flight.ends(k), plan.stop(k).time()));
        StopPath path = flight.toPath();
        List<DriftPlan.Stop> stops = new ArrayList<>();
        double reach = Math.max(
                NEARBY_REVOLUTIONS * scenario.scenario().bounds().pace(),
                NEARBY_SHARE * scenario.span().width());
        int last = plan.size() - 1;
        for (int k = 0; k <= last; k++) {
            DriftPlan.Stop stop = plan.stop(k);
            MeanOrbit coasted = k > 0
                    ? motion.after(after[k - 1], stop.time() - plan.stop(k - 1).time())
                    : scenario.hasFreeStart()
                            ? scenario.freeStart(Jet.constant(stop.angle()))
                            : motion.after(
                                    scenario.origin(),
                                    stop.time() - scenario.span().low());
            Jet longitude = before[k].trueLongitude();
            MeanOrbit kicked = DriftPath.kicked(scenario, before[k], longitude, JetVector.constant(stop.jump()));
            int index = k;
            ToDoubleFunction<Side> radius = side -> index == last && last > 0
                    ? 0
                    : path.radius(path.coastArc(index), side, 0).value()
                            - DriftPath.radius(side, after[index], last == 0 ? null : before[index + 1], longitude)
                                    .value();
            stops.add(stop.with(new DriftPlan.Defect(
                    before[k].minus(coasted),
                    after[k].minus(kicked),
                    radius.applyAsDouble(Side.MIN),
                    radius.applyAsDouble(Side.MAX),
                    flight.ends(k) - stop.time(),
                    new Window(stop.time() - reach, stop.time() + reach))));
        }
        double lowest = path.finalAltitude().value()
                + Body.EARTH.radius()
                - after[last].apsis(Side.MIN).value();
        return new DriftPlan(
                stops,
                plan.freedoms(),
                new DriftPlan.EndDefect(scenario.goal().defect(flight, after[last], plan.freedoms()), lowest));
    }

    /** Returns the mean orbit of a state at one time, as it is at another nearby. */
    private MeanOrbit mean(double[] state, double time, double wanted) {
        return scenario.model().motion().after(scenario.model().roughMean(State.of(state), time), wanted - time);
    }

    private boolean isDisplaced(DriftPlan plan) {
        DriftPath path = DriftPath.of(scenario, plan);
        return IntStream.range(0, plan.size())
                .anyMatch(k -> Math.abs(MathUtils.normalizeAngle(path.lag(k).value(), 0)) > DISPLACED);
    }

    private Optional<DriftSolution> solve(DriftPlan plan) {
        return DriftSolution.from(scenario, plan, purpose, context, STAGE);
    }

    /**
     * Solves a plan whose defects are new. They may favour other revolutions, another burn or one less, so those are
     * tried too.
     */
    private Optional<DriftSolution> revised(DriftPlan plan) {
        Optional<DriftSolution> same = Stream.of(
                        solve(starts(plan, plan.size()).onRevolutions(plan)), varied(plan, plan.size()))
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(found -> DriftSearch.merit(scenario, found)))
                .map(this::simplified);
        Integer most = scenario.mission().burns().most();
        int more = plan.size() + 1;
        if (scenario.burns(more) > Objects.requireNonNullElse(most, Math.max(Burns.USUAL, same.isEmpty() ? more : 0))
                || StopWindows.of(scenario.scenario(), more).isEmpty()) {
            return same;
        }
        return varied(plan, more)
                .filter(grown -> same.stream().allMatch(fewer -> DriftSearch.earns(scenario, grown, fewer)))
                .map(this::simplified)
                .or(() -> same);
    }

    /** Returns the solution from the best of some descents near a plan, with a number of stops. */
    private Optional<DriftSolution> varied(DriftPlan plan, int stops) {
        DriftStarts starts = starts(plan, stops);
        List<Map.Entry<DriftPlan, Double>> minima = context.workers()
                .map(
                        IntStream.range(0, context.shouldStop() ? 0 : VARIATIONS)
                                .boxed()
                                .toList(),
                        index -> {
                            RandomGenerator random =
                                    new SplittableRandom((long) context.seed() << Integer.SIZE | index);
                            DriftPlan start = starts.onRevolutions(
                                    stops > plan.size()
                                            ? starts.grown(plan, random)
                                            : index == 0 ? plan : starts.shifted(plan, random));
                            DriftLandscape landscape =
                                    new DriftLandscape(scenario, starts.speed(), true, List.of(), start);
                            NormDescent descent = new NormDescent(landscape, landscape.point(start));
                            Minimum minimum = descent.descend(BasinHopping.PRECISION, Double.POSITIVE_INFINITY);
                            StageCounter counter = context.stage(SearchContext.GLOBAL, "basin-hopping");
                            counter.countStarts(1);
                            counter.countEvaluations(descent.evaluations());
                            return Map.entry(landscape.plan(minimum.x()), minimum.value());
                        });
        return minima.stream().min(Map.Entry.comparingByValue()).flatMap(best -> solve(best.getKey()));
    }

    /** Returns the solution without the burns that have vanished, if that costs next to nothing. */
    private DriftSolution simplified(DriftSolution solved) {
        DriftPlan plan = solved.plan();
        int burns = scenario.burns(plan.size());
        return IntStream.range(0, burns)
                .filter(k -> burns > 1 && plan.stop(k).jump().getNorm() < SMALL_BURN * plan.totalJump())
                .mapToObj(k -> solve(plan.without(k)))
                .flatMap(Optional::stream)
                .filter(fewer -> !DriftSearch.earns(scenario, solved, fewer))
                .findFirst()
                .map(this::simplified)
                .orElse(solved);
    }

    private DriftStarts starts(DriftPlan plan, int stops) {
        double speed = Math.max(
                plan.totalJump(), DriftLandscape.LEAST_SPEED * scenario.origin().speed());
        return new DriftStarts(scenario, StopWindows.of(scenario.scenario(), stops), speed);
    }
}
