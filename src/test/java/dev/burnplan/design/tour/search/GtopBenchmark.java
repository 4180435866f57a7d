package dev.burnplan.design.tour.search;

import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.search.BasinHopping;
import dev.burnplan.optim.search.Workers;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Times the search on the GTOP problems. The arguments are the number of seeds, the seconds allowed for each run, and any
 * of the problems' names. The record only stops the clock: the search never sees it.
 */
public final class GtopBenchmark {

    /** A run succeeds when it is within this share of the record. */
    static final double WITHIN = 0.005;

    /** One search, with its date graph. Times are in seconds. */
    record Run(boolean succeeds, double best, double wall, double cpu, long evaluations, int races) {}

    private GtopBenchmark() {}

    public static void main(String[] arguments) {
        int seeds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 10;
        double limit = arguments.length > 1 ? Double.parseDouble(arguments[1]) : 120;
        List<Gtop> problems = arguments.length > 2
                ? Arrays.stream(arguments)
                        .skip(2)
                        .map(name -> Gtop.valueOf(name.toUpperCase(Locale.ROOT)))
                        .toList()
                : List.of(Gtop.values());
        int threads = Runtime.getRuntime().availableProcessors();
        System.out.printf(
                Locale.ROOT, "%d seeds, %d threads, at most %.0f s a run; median (greatest)%n", seeds, threads, limit);
        for (Gtop problem : problems) {
            List<Run> runs = IntStream.rangeClosed(1, seeds)
                    .mapToObj(seed -> run(problem, seed, threads, limit))
                    .toList();
            System.out.printf(
                    Locale.ROOT,
                    "%-9s %d of %d  km/s %s  wall s %s  CPU s %s  evaluations %s  races %s%n",
                    problem.key(),
                    runs.stream().filter(Run::succeeds).count(),
                    seeds,
                    spread(runs, Run::best, 4),
                    spread(runs, Run::wall, 2),
                    spread(runs, Run::cpu, 2),
                    spread(runs, Run::evaluations, 0),
                    spread(runs, Run::races, 0));
        }
    }

    static Run run(Gtop problem, int seed, int threads, double limit) {
        long began = System.nanoTime();
        double cpuBefore = cpu();
        double goal = (1 + WITHIN) * problem.record();
        AtomicReference<BasinHopping> search = new AtomicReference<>();
        Monitor monitor = () -> (System.nanoTime() - began) / 1e9 > limit
                || (search.get() != null && search.get().best() <= goal);
        try (Workers workers = new Workers(threads)) {
            BasinHopping hopping = new BasinHopping(problem.landscape(workers, Monitor.NONE), seed, workers, monitor);
            search.set(hopping);
            int races = 0;
            for (; !monitor.shouldStop(); races++) {
                hopping.race(TourDesigner.RUNNERS);
            }
            return new Run(
                    hopping.best() <= goal,
                    hopping.best(),
                    (System.nanoTime() - began) / 1e9,
                    cpu() - cpuBefore,
                    hopping.evaluations(),
                    races);
        }
    }

    /** Of the whole process, with its compiler and its collector. */
    private static double cpu() {
        return ManagementFactory.getPlatformMXBean(com.sun.management.OperatingSystemMXBean.class)
                        .getProcessCpuTime()
                / 1e9;
    }

    private static String spread(List<Run> runs, ToDoubleFunction<Run> figure, int decimals) {
        double[] sorted = runs.stream().mapToDouble(figure).sorted().toArray();
        double median = (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
        return String.format(
                Locale.ROOT, "%." + decimals + "f (%." + decimals + "f)", median, sorted[sorted.length - 1]);
    }
}
