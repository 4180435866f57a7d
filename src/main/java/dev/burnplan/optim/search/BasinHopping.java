package dev.burnplan.optim.search;

import dev.burnplan.optim.Monitor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Monotonic basin hopping (Leary, Global optimization on funneling landscapes, 2000) from many starts, with the hops
 * allotted by successive halving. A race descends from new starts, takes the best distinct minima as its candidates,
 * and in each round lets them hop and keeps the better half. The last one is then tabu, and the others may enter later
 * races.
 *
 * <p>Each task draws from a generator of its own, so the result depends on the seed and not on the number of threads.
 */
public final class BasinHopping {

    /** To what the values of the minima are known. A hop must gain more than this to count. */
    public static final double PRECISION = 1e-4;

    /** Starts are only ranked, for which this is enough. */
    private static final double ROUGH = 1e-2;

    /** One in so many starts of a race goes on to hop. */
    private static final int STARTS_PER_CANDIDATE = 8;

    /**
     * The hops of each candidate in the first round. Each later round has half the candidates, and half as many hops
     * again.
     */
    private static final int FIRST_HOPS = 10;

    private static final double MORE_HOPS = 1.5;

    /** How many of the best minima are remembered. */
    private static final int KEPT = 32;

    private final Landscape landscape;
    private final Workers workers;
    private final Monitor monitor;
    private final SplittableRandom random;
    private final LongAdder evaluations = new LongAdder();
    private final LongAdder descents = new LongAdder();
    private volatile List<Minimum> minima = List.of();
    private int starts;

    /** The minima that won a race, and are given no more hops. */
    private final List<Minimum> tabu = new ArrayList<>();

    public BasinHopping(Landscape landscape, long seed, Workers workers, Monitor monitor) {
        this.landscape = landscape;
        this.workers = workers;
        this.monitor = monitor;
        random = new SplittableRandom(seed);
    }

    /** Runs one more race, with a number of candidates. Even if it is stopped at once, it descends from one start. */
    public void race(int candidates) {
        int first = starts;
        starts += candidates * STARTS_PER_CANDIDATE;
        List<Minimum> population = each(
                IntStream.range(first, starts).boxed().toList(),
                (index, own) -> index > 0 && monitor.shouldStop()
                        ? new Minimum(new double[0], Double.POSITIVE_INFINITY)
                        : descend(landscape.start(index, own), ROUGH, Double.POSITIVE_INFINITY));
        population = Stream.concat(
                        population.stream().filter(minimum -> Double.isFinite(minimum.value())), minima.stream())
                .toList();
        remember(population);
        double hops = FIRST_HOPS;
        for (int left = candidates; left > 0; left /= 2) {
            int count = (int) hops;
            population = each(
                    distinct(population.stream().filter(this::isAllowed).toList(), left),
                    (candidate, own) -> hop(candidate, count, own));
            remember(population);
            hops *= MORE_HOPS;
        }
        tabu.addAll(population);
    }

    /** Returns the best minima so far that are not alike, best first. */
    public List<Minimum> minima() {
        return minima;
    }

    /** Returns the least value so far, which is infinite if there is none. */
    public double best() {
        return minima.isEmpty() ? Double.POSITIVE_INFINITY : minima.get(0).value();
    }

    public long evaluations() {
        return evaluations.sum();
    }

    public int descents() {
        return descents.intValue();
    }

    /** Without this, every race would go to the widest basin again, and a narrow one would never get its hops. */
    private boolean isAllowed(Minimum minimum) {
        return tabu.stream()
                .noneMatch(old -> old.value() < minimum.value() + ROUGH && landscape.areAlike(old.x(), minimum.x()));
    }

    private Minimum hop(Minimum from, int count, RandomGenerator own) {
        Minimum best = from;
        for (int i = 0; i < count && !monitor.shouldStop(); i++) {
            Minimum next = descend(landscape.hop(best.x(), own), PRECISION, best.value());
            best = next.value() < best.value() ? next : best;
        }
        return best;
    }

    private Minimum descend(double[] start, double precision, double goal) {
        NormDescent descent = new NormDescent(landscape, start);
        Minimum minimum = descent.descend(precision, goal);
        evaluations.add(descent.evaluations());
        descents.increment();
        return minimum;
    }

    private <T> List<Minimum> each(List<T> items, BiFunction<T, RandomGenerator, Minimum> task) {
        List<SplittableRandom> generators =
                random.splits(items.size()).map(SplittableRandom.class::cast).toList();
        return workers.map(
                IntStream.range(0, items.size()).boxed().toList(), i -> task.apply(items.get(i), generators.get(i)));
    }

    private void remember(List<Minimum> found) {
        List<Minimum> all = new ArrayList<>(minima);
        all.addAll(found);
        minima = distinct(all, KEPT);
    }

    private List<Minimum> distinct(List<Minimum> all, int most) {
        List<Minimum> kept = new ArrayList<>();
        all.stream().sorted(Comparator.comparingDouble(Minimum::value)).forEachOrdered(minimum -> {
            if (kept.size() < most && kept.stream().noneMatch(other -> landscape.areAlike(minimum.x(), other.x()))) {
                kept.add(minimum);
            }
        });
        return List.copyOf(kept);
    }
}
