package dev.burnplan.design.impulsive.drift;

import dev.burnplan.design.core.PhaseProblem.Purpose;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.design.core.StageCounter;
import dev.burnplan.design.impulsive.StopWindows;
import dev.burnplan.mission.Burns;
import dev.burnplan.optim.search.BasinHopping;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Searches under the secular forces with one burn, then two, and so on while a further burn pays. Each level hops among
 * the minima of the averaged problem, then among the choices of revolutions near the best of them, and solves the best
 * of those with all constraints.
 */
final class DriftSearch {

    /** The share of the objective that a further burn must save: about the error of the secular model. */
    static final double LEAST_GAIN = 3e-3;

    /** Nor is a burn worth making for less than this, in m/s. */
    private static final double LEAST_SAVING = 0.01;

    /** To a drift orbit and from it takes two burns each. Beyond that, a level must gain. */
    private static final int ALWAYS_TRIED = 4;

    /** The candidates of each race of basin hopping. Many burns are parts of a few, and their race has one. */
    private static final int CANDIDATES = 2;

    /** The minima that go on to the next stage. */
    private static final int PASSED_ON = 3;

    /** A race whose best value is below this share of the unit was too coarse, and is run again in a smaller one. */
    private static final double COARSE = 0.2;

    private static final int MAX_RESCALINGS = 3;

    /** Dates at which the first orbit is compared with the goal, for a first unit of speed. */
    private static final int WAITS = 64;

    private final DriftScenario scenario;
    private final SearchContext context;
    private final StageCounter descents;
    private final List<DriftSolution> solutions = new ArrayList<>();

    /** The best minima of the last level, whether or not they keep the limits. */
    private List<DriftPlan> parents = List.of();

    /** The least value of the last landscape, with its penalties: a speed, or a share of the span. */
    private double least = Double.POSITIVE_INFINITY;

    private double speed;

    DriftSearch(DriftScenario scenario, SearchContext context) {
        this.scenario = scenario;
        this.context = context;
        descents = context.stage(SearchContext.GLOBAL, "basin-hopping");
        DriftStarts starts = starts(1);
        double miss = IntStream.rangeClosed(0, WAITS)
                .mapToDouble(i -> starts.missAfterWait(
                        scenario.scenario().schedule().arrive().at((double) i / WAITS)))
                .min()
                .orElseThrow();
        double phasing = scenario.hasTarget()
                ? Math.PI / (scenario.origin().meanMotion() * scenario.span().width())
                : 0;
        speed = unit(scenario.origin().speed() * Math.min(0.1, miss + phasing));
    }

    /** Returns the solutions that keep the limits, with the one to fly first and the others by their objective. */
    List<DriftSolution> run() {
        Integer allowed = scenario.mission().burns().most();
        int burns = scenario.goal() instanceof DriftRendezvous && !Objects.equals(allowed, 1) ? 2 : 1;
        for (; burns <= mostBurns() && (parents.isEmpty() || !context.shouldStop()); burns++) {
            int stops = burns + scenario.scenario().encounters();
            if (StopWindows.of(scenario.scenario(), stops).isEmpty()) {
                continue;
            }
            context.monitor().progress("drift", burns - 1, mostBurns());
            Optional<DriftSolution> before = best();
            double estimate = least;
            level(stops);
            boolean isFree = !scenario.minimizesTime()
                    && best().filter(best -> best.objective() < LEAST_SAVING).isPresent();
            boolean gained = solutions.isEmpty() ? least < (1 - LEAST_GAIN) * estimate : !before.equals(best());
            if (isFree || (!gained && burns >= ALWAYS_TRIED && (before.isPresent() || !isCapped()))) {
                break;
            }
            if (solutions.isEmpty() && burns >= ALWAYS_TRIED) {
                // Levels whose caps cannot hold the burns are passed over, but for the last that the mission allows.
                burns = Math.max(burns, Math.min(mostBurns() - 1, (int) forcedBurns()));
            }
        }
        return Stream.concat(
                        best().stream(),
                        solutions.stream().sorted(Comparator.comparingDouble(DriftSolution::objective)))
                .distinct()
                .toList();
    }

    /** Returns the best minima of the last level, from which to look for the flight that comes nearest to the limits. */
    List<DriftPlan> nearest() {
        return parents;
    }

    /** Returns the best solution, where each further burn must earn its place. */
    private Optional<DriftSolution> best() {
        return solutions.stream()
                .sorted(Comparator.<DriftSolution>comparingInt(
                                found -> found.plan().size())
                        .thenComparingDouble(found -> merit(scenario, found)))
                .reduce((leader, other) -> earns(scenario, other, leader) ? other : leader);
    }

    /** Returns the objective, with a little added for a late arrival and for want of a proof of optimality. */
    static double merit(DriftScenario scenario, DriftSolution found) {
        double late = (found.plan().arrival() - scenario.span().low())
                / scenario.span().width();
        return found.objective() * (1 + DriftLandscape.HASTE * late + (found.isOptimal() ? 0 : LEAST_GAIN));
    }

    /** Tells whether a solution is worth its further burns. */
    static boolean earns(DriftScenario scenario, DriftSolution more, DriftSolution fewer) {
        return more.plan().size() > fewer.plan().size()
                && more.gainsOver(fewer, LEAST_GAIN)
                && (scenario.minimizesTime() || fewer.objective() - more.objective() > LEAST_SAVING);
    }

    private int mostBurns() {
        Integer allowed = scenario.mission().burns().most();
        return allowed != null ? allowed : (int) Math.min(Burns.CEILING, Burns.USUAL + forcedBurns());
    }

    /** Returns the number of burns that the limit on each makes of the best flight so far. */
    private double forcedBurns() {
        return parents.isEmpty()
                ? 0
                : parents.get(0).totalJump() / scenario.mission().limits().burn();
    }

    /** Tells whether the best flight so far has a burn at its limit or beyond, so that one more might mend it. */
    private boolean isCapped() {
        return parents.stream()
                .limit(1)
                .anyMatch(plan -> IntStream.range(0, plan.size())
                        .anyMatch(k -> plan.stop(k).jump().getNorm()
                                > (1 - LEAST_GAIN) * scenario.scenario().cap(k)));
    }

    private void level(int stops) {
        DriftPlan blank = starts(stops).drawn(new SplittableRandom(0));
        List<DriftPlan> averaged = search(false, parents, blank);
        if (averaged.isEmpty()) {
            return;
        }
        List<DriftPlan> tied = search(
                true,
                Stream.concat(averaged.stream(), parents.stream().limit(1)).toList(),
                blank);
        parents = tied.isEmpty() ? averaged : tied;
        context.workers()
                .map(tied, plan -> DriftSolution.from(scenario, plan, Purpose.OPTIMIZE, context, SearchContext.LOCAL))
                .forEach(found -> found.ifPresent(solutions::add));
    }

    /** Returns the best minima of one landscape, in a unit of speed that suits them. */
    private List<DriftPlan> search(boolean tied, List<DriftPlan> from, DriftPlan blank) {
        List<DriftPlan> known = from;
        for (int round = 0; ; round++) {
            DriftLandscape landscape = new DriftLandscape(scenario, speed, tied, known, blank);
            long seed = ((long) context.seed() << Integer.SIZE) + (blank.size() << 4 | round << 1 | (tied ? 1 : 0));
            BasinHopping hopping = new BasinHopping(landscape, seed, context.workers(), context.monitor());
            hopping.race(scenario.burns(blank.size()) > Burns.USUAL ? 1 : CANDIDATES);
            descents.countEvaluations(hopping.evaluations());
            descents.countStarts(hopping.descents());
            known = hopping.minima().stream()
                    .limit(PASSED_ON)
                    .map(minimum -> landscape.plan(minimum.x()))
                    .toList();
            if (known.isEmpty()) {
                return known;
            }
            double before = speed;
            least = hopping.best() * (scenario.minimizesTime() ? 1 : speed);
            speed = unit(scenario.minimizesTime() ? known.get(0).totalJump() : least);
            if (speed > COARSE * before || round == MAX_RESCALINGS || context.shouldStop()) {
                return known;
            }
        }
    }

    private double unit(double likely) {
        double orbital = scenario.origin().speed();
        return Math.max(DriftLandscape.LEAST_SPEED * orbital, Math.min(likely, orbital));
    }

    private DriftStarts starts(int stops) {
        return new DriftStarts(scenario, StopWindows.of(scenario.scenario(), stops), speed);
    }
}
