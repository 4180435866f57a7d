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
 * Monotonic basin hopping (Leary, Global optimization on funneling landscapes, 2000) from many starts, run as races. A
 * race descends from new starts, lets the best that are not alike hop, and halves the field until one is left. That one
 * retires, and the others may run again.
 *
 * <p>Each task draws from a generator of its own, so the result depends on the seed and not on the number of threads.
 */
public final class BasinHopping {

    /** To what the values of the minima are known. A hop must gain more than this to count. */
    public static final double PRECISION = 1e-4;

    /** Starts are only ranked, for which this is enough. */
    private static final double ROUGH = 1e-2;

    /** One in so many starts of a race goes on to hop. */
    private static final int STARTS_PER_RUNNER = 8;

    /** The hops of each runner in the first heat. Each later heat has half the runners, and half as many hops again. */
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

    /** The minima that reached the last heat of a race, and have had their share of hops. */
    private final List<Minimum> retired = new ArrayList<>();

    public BasinHopping(Landscape landscape, long seed, Workers workers, Monitor monitor) {
        this.landscape = landscape;
        this.workers = workers;
        this.monitor = monitor;
        random = new SplittableRandom(seed);
    }

    /** Runs one more race, with a number of runners. Even if it is stopped at once, it descends from one start. */
    public void race(int runners) {
        int first = starts;
        starts += runners * STARTS_PER_RUNNER;
        List<Minimum> field = each(
                IntStream.range(first, starts).boxed().toList(),
                (index, own) -> index > 0 && monitor.shouldStop()
                        ? new Minimum(new double[0], Double.POSITIVE_INFINITY)
                        : descend(landscape.start(index, own), ROUGH, Double.POSITIVE_INFINITY));
        field = Stream.concat(field.stream().filter(minimum -> Double.isFinite(minimum.value())), minima.stream())
                .toList();
        remember(field);
        double hops = FIRST_HOPS;
        for (int left = runners; left > 0; left /= 2) {
            int count = (int) hops;
            field = each(
                    distinct(field.stream().filter(this::isFresh).toList(), left),
                    (runner, own) -> hop(runner, count, own));
            remember(field);
            hops *= MORE_HOPS;
        }
        retired.addAll(field);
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
    private boolean isFresh(Minimum minimum) {
        return retired.stream()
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
