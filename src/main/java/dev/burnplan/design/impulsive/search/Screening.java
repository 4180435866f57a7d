package dev.burnplan.design.impulsive.search;

import dev.burnplan.astro.State;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.design.core.StageCounter;
import dev.burnplan.design.impulsive.ImpulsiveFlight;
import dev.burnplan.design.impulsive.Merit;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.impulsive.SphereOfInfluence;
import dev.burnplan.design.impulsive.StopWindows;
import dev.burnplan.design.impulsive.search.Starts.Start;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.search.Minimum;
import dev.burnplan.optim.search.NormDescent;
import dev.burnplan.optim.search.Workers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Basin hopping with a population, on the {@link ReducedProblem}, for one number of burns.
 * It visits hundreds of local minima in the time of a few constrained solves, and hands the best on to those.
 */
final class Screening {

    private static final int POPULATION = 8;

    /** Minima that misuse a sphere of influence would crowd out the others, so only this many are kept, apart. */
    private static final int DISPLACED = 3;

    /** The hops from the population in each generation. */
    private static final int HOPS = 24;

    /** At most this many draws compete for one hop. */
    private static final int HOP_DRAWS = 4;

    /** A minimum that this share of a generation's new starts reach leaves little room for the basin of a better one. */
    private static final double CONFIRMING_SHARE = 0.5;

    private static final int MAX_GENERATIONS = 20;

    /** The share of the cost to which a descent finds its minimum. */
    private static final double PRECISION = 1e-3;

    /** Below the gain that a further burn must bring, so that the constrained solve starts in the right valley. */
    private static final double REFINED_PRECISION = 1e-5;

    /** A descent gives up once it will plainly end above this multiple of the best minimum. */
    private static final double CONTENDER = 1.02;

    /** Until there is a minimum, a start may cost this many units, beyond which the damping would hardly let it move. */
    private static final double WILDEST = 10;

    /** A descent's rounded penalty leaves a value up to this share away from a bound that holds it. */
    private static final double ON_BOUND = 0.05;

    /** Stops this many radians of their orbits apart are in one basin. */
    private static final double SAME_PLACE = 0.5;

    /** A local minimum, with its {@linkplain Merit#estimate estimate}. */
    record Member(ImpulsiveFlight flight, double value) {

        static Member of(ImpulsiveFlight flight) {
            return new Member(flight, Merit.estimate(flight));
        }

        boolean misusesSphere() {
            return SphereOfInfluence.of(flight.scenario()).stream()
                    .anyMatch(sphere -> sphere.isMisusedBy(flight, ON_BOUND));
        }

        boolean resembles(Member other) {
            return Math.abs(value - other.value) <= PRECISION / 10 * value
                    || IntStream.rangeClosed(0, flight.last())
                            .allMatch(stop -> Math.abs(flight.begins(stop) - other.flight.begins(stop))
                                    <= SAME_PLACE * flight.scenario().timeScale(flight.radius(stop)));
        }
    }

    private final Scenario scenario;
    private final StopWindows windows;
    private final Workers workers;
    private final Monitor monitor;
    private final StageCounter samples;
    private final StageCounter descents;
    private List<Member> population = List.of();
    private List<Member> displaced = List.of();
    private double speed;

    /** Begins with a guess of what the best plan's jumps add up to. */
    Screening(Scenario scenario, StopWindows windows, double speed, SearchContext context, StageCounter descents) {
        this.scenario = scenario;
        this.windows = windows;
        this.speed = speed;
        this.workers = context.workers();
        this.monitor = context.monitor();
        this.samples = Starts.samples(context);
        this.descents = descents;
    }

    /**
     * Returns the best distinct minima, best first.
     *
     * @param ancestors good flights, which may have fewer burns
     * @param fresh gives the new starts of a generation
     * @param patience the number of generations in a row that may gain nothing
     */
    List<ImpulsiveFlight> run(
            List<ImpulsiveFlight> ancestors,
            Function<SplittableRandom, List<Start>> fresh,
            int patience,
            SplittableRandom random) {
        for (int generation = 0, quiet = 0;
                generation < MAX_GENERATIONS && (generation == 0 || quiet < patience) && !monitor.shouldStop();
                generation++) {
            List<Start> starts = new ArrayList<>(fresh.apply(random));
            int independent = starts.size();
            starts.addAll(hops(ancestors, generation == 0 ? HOPS / 2 : HOPS / 4, random));
            starts.addAll(hops(population.stream().map(Member::flight).toList(), HOPS, random));
            double before = best();
            List<Optional<Member>> found = workers.map(starts, this::descend);
            admit(found.stream().flatMap(Optional::stream));
            long confirmations = found.subList(0, independent).stream()
                    .flatMap(Optional::stream)
                    .filter(member -> member.value() <= best() * (1 + PRECISION))
                    .count();
            if (generation > 0 && confirmations >= CONFIRMING_SHARE * independent) {
                break;
            }
            quiet = best() < before * (1 - PRECISION) ? 0 : quiet + 1;
        }
        return population.stream().map(Member::flight).toList();
    }

    /** Returns the best minima that misuse a sphere of influence. A constrained solve may find a sound one nearby. */
    List<Start> displaced() {
        return displaced.stream()
                .map(member -> Start.at(member.flight().burnSequence()))
                .toList();
    }

    /** Returns a member at the end of its valley, which may be too long and flat for the screening's own descents. */
    Start refined(ImpulsiveFlight member) {
        return () -> {
            ReducedProblem problem =
                    new ReducedProblem(member, windows, member.burnSequence().totalJump());
            NormDescent descent = new NormDescent(problem, problem.start());
            Minimum minimum = descent.refine(REFINED_PRECISION);
            descents.countStarts(1);
            descents.countEvaluations(descent.evaluations());
            return Optional.of(
                    Double.isFinite(minimum.value()) ? problem.burnSequence(minimum.x()) : member.burnSequence());
        };
    }

    /** The better a parent, the more often it is drawn. */
    private List<Start> hops(List<ImpulsiveFlight> parents, int count, SplittableRandom random) {
        List<Start> starts = new ArrayList<>();
        for (int i = 0; i < count && !parents.isEmpty(); i++) {
            ImpulsiveFlight parent = parents.get((int) (parents.size() * Math.pow(random.nextDouble(), 2)));
            starts.add(Start.bestOf(
                    new Hops(parent).within(windows), 1 + i % HOP_DRAWS, scenario, samples, random.split()));
        }
        return starts;
    }

    private Optional<Member> descend(Start start) {
        return monitor.shouldStop()
                ? Optional.empty()
                : start.draw()
                        .map(burnSequence -> ImpulsiveFlight.of(scenario, burnSequence))
                        .filter(Screening::hasPlanes)
                        .flatMap(this::descend);
    }

    private Optional<Member> descend(ImpulsiveFlight start) {
        double unit =
                population.isEmpty() ? Math.max(speed, start.burnSequence().totalJump() / WILDEST) : speed;
        ReducedProblem problem = new ReducedProblem(start, windows, unit);
        NormDescent descent = new NormDescent(problem, problem.start());
        double goal = population.isEmpty() || scenario.mission().minimize() == ImpulsiveMission.Objective.TIME
                ? Double.POSITIVE_INFINITY
                : CONTENDER * best() / unit;
        Minimum minimum = descent.descend(PRECISION, goal);
        descents.countStarts(1);
        descents.countEvaluations(descent.evaluations());
        return Optional.of(minimum)
                .filter(found -> Double.isFinite(found.value()))
                .map(found -> Member.of(ImpulsiveFlight.of(scenario, problem.burnSequence(found.x()))))
                .filter(member -> Double.isFinite(member.value()) && hasPlanes(member.flight()));
    }

    private static boolean hasPlanes(ImpulsiveFlight flight) {
        return flight.isFinite()
                && IntStream.rangeClosed(0, flight.last())
                        .allMatch(stop -> EndOrbits.hasPlane(State.of(flight.before(stop)))
                                && EndOrbits.hasPlane(State.of(flight.after(stop))));
    }

    private void admit(Stream<Member> found) {
        Map<Boolean, List<Member>> byMisuse = found.collect(Collectors.partitioningBy(Member::misusesSphere));
        population = bestOf(population, byMisuse.getOrDefault(false, List.of()), POPULATION);
        displaced = bestOf(displaced, byMisuse.getOrDefault(true, List.of()), DISPLACED);
        speed = population.isEmpty()
                ? speed
                : population.get(0).flight().burnSequence().totalJump();
    }

    private static List<Member> bestOf(List<Member> old, List<Member> found, int most) {
        List<Member> kept = new ArrayList<>();
        Stream.concat(old.stream(), found.stream())
                .sorted(Comparator.comparingDouble(Member::value))
                .forEachOrdered(member -> {
                    if (kept.size() < most && kept.stream().noneMatch(member::resembles)) {
                        kept.add(member);
                    }
                });
        return kept;
    }

    private double best() {
        return population.isEmpty()
                ? Double.POSITIVE_INFINITY
                : population.get(0).value();
    }
}
