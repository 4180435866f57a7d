package dev.burnplan.optim.projection;

import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Solution.Stop;
import dev.burnplan.optim.Solver;
import dev.burnplan.optim.core.AdaptiveScales;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Region;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.hessian.HessianEstimate;
import dev.burnplan.optim.linear.Vectors;

/**
 * Alternates steps back to the constraints with steps along them that lower an augmented Lagrangian. It never evaluates
 * the problem outside the bounds.
 */
public record ProjectionRestoration(Direction direction, int maxEvaluations) implements Solver {

    /** How often a start that cannot be restored is moved downhill, in case it sits on a saddle of the infeasibility. */
    private static final int MAX_RETRIES = 2;

    /** How the projected gradient is turned into a direction. */
    public enum Direction {
        /** By an estimate of the Hessian. */
        VARIABLE_METRIC,
        /** By the last step alone, which needs no matrix. */
        CONJUGATE_GRADIENT;

        HessianEstimate estimate(Region region, AdaptiveScales scales) {
            return this == VARIABLE_METRIC
                    ? HessianEstimate.of(region, scales, 1)
                    : HessianEstimate.memoryless(region, scales, 1);
        }
    }

    @Override
    public String name() {
        return "projection";
    }

    @Override
    public Solution solve(Problem problem, Monitor monitor) {
        return Run.solve(problem, monitor, maxEvaluations, this::minimize);
    }

    private Solution minimize(Run run) {
        Point start = run.evaluate(run.region().clamp(run.region().start()));
        if (!start.isFinite()) {
            return run.finish(start);
        }
        // A scaled problem is one of many in a search, which has other starts to try.
        int retries = run.problem().isScaled() ? 0 : MAX_RETRIES;
        for (int attempt = 0; attempt <= retries && start.isFinite(); attempt++) {
            Cycles cycles = new Cycles(run, start, direction);
            Stop stop = cycles.descend();
            if (stop != Stop.INFEASIBLE || run.isFeasible(run.best())) {
                return run.finish(run.isFeasible(cycles.point()) ? cycles.point() : run.best());
            }
            start = attempt < retries ? downhill(run, cycles.point()) : start;
        }
        return run.finish(run.best(), Stop.INFEASIBLE, "the constraints contradict each other");
    }

    private static Point downhill(Run run, Point from) {
        AdaptiveScales scales = new AdaptiveScales(run.region(), false, from);
        double[] step = scales.perUnit(scales.perUnit(from.gradient()));
        double length = scales.length(step);
        return length > 0 ? run.evaluate(run.region().moved(from.x(), Vectors.times(-1 / length, step))) : from;
    }
}
