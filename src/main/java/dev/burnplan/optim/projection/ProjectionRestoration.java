package dev.burnplan.optim.projection;

import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Solver;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.descent.ScaledProblem;
import dev.burnplan.optim.descent.Scales;

/**
 * Alternates steps back to the constraints with steps along them that lower an augmented Lagrangian. It never evaluates
 * the problem outside the bounds.
 */
public record ProjectionRestoration(Direction direction, int maxEvaluations) implements Solver {

    /** How the projected gradient is turned into a direction. */
    public enum Direction {
        /** By an estimate of the inverse Hessian. */
        VARIABLE_METRIC,
        /** By adding a multiple of the last direction, which needs no metric. */
        CONJUGATE_GRADIENT
    }

    @Override
    public String name() {
        return "projection";
    }

    @Override
    public Solution solve(Problem problem, Monitor monitor) {
        return Run.solve(problem, monitor, maxEvaluations, run -> {
            Point start = run.evaluate(run.region().clamp(run.region().start()));
            if (!start.isFinite()) {
                return run.finish(start);
            }
            ScaledProblem scaled = new ScaledProblem(run, Scales.byGradients(run, start));
            Acceleration acceleration = switch (direction) {
                case VARIABLE_METRIC -> new VariableMetric(run);
                case CONJUGATE_GRADIENT -> new ConjugateGradient();
            };
            return scaled.finish(new Cycles(scaled, acceleration).minimize(scaled.view(start)));
        });
    }
}
