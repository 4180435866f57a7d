package dev.burnplan.optim.large;

import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Solver;
import dev.burnplan.optim.SolverChoice;
import dev.burnplan.optim.Solvers;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * Prints how a solver's CPU time grows with the number of variables. The arguments are the solver, a problem, and the
 * sizes. Each time is the least of the runs that fit into a few seconds, so that the compiler does not flatter the growth.
 */
public final class ScalingBenchmark {

    private static final Map<String, IntFunction<Problem>> PROBLEMS =
            Map.of("arcs", ThrustArcs::new, "raising", OrbitRaising::new, "chain", HangingChain::new);

    private static final double SECONDS = Double.parseDouble(System.getProperty("seconds", "4"));
    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

    private ScalingBenchmark() {}

    public static void main(String[] arguments) {
        Solver solver = Solvers.create(new SolverChoice(arguments[0], Map.of("max_evaluations", "1000")));
        SimpleRegression growth = new SimpleRegression();
        for (String size : Arrays.copyOfRange(arguments, 2, arguments.length)) {
            Problem problem = PROBLEMS.get(arguments[1]).apply(Integer.parseInt(size));
            Solution solution;
            double least = Double.POSITIVE_INFINITY;
            double spent = 0;
            do {
                long began = CLOCK.getCurrentThreadCpuTime();
                solution = solver.solve(problem);
                double seconds = (CLOCK.getCurrentThreadCpuTime() - began) / 1e9;
                least = Math.min(least, seconds);
                spent += seconds;
            } while (spent < SECONDS);
            double each = least / solution.history().size();
            growth.addData(Math.log(Integer.parseInt(size)), Math.log(each));
            System.out.printf(
                    Locale.ROOT,
                    "%s %s: %s %.8f, %d iterations, %d evaluations, %.3f s, %.2f ms each%n",
                    arguments[1],
                    size,
                    solution.stop(),
                    solution.objective(),
                    solution.history().size(),
                    solution.evaluations(),
                    least,
                    1000 * each);
        }
        System.out.printf(Locale.ROOT, "an iteration's time grows as n^%.2f%n", growth.getSlope());
    }
}
