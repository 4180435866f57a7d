package dev.burnplan.optim.sqp;

import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Solution.Stop;
import dev.burnplan.optim.Solver;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.sqp.Descent.Options;
import java.util.Optional;

/**
 * Sequential quadratic programming with quasi-Newton Hessians. It needs the fewest evaluations of
 * our methods, and takes infeasible starts and dependent constraints.
 *
 * <p>A problem that {@linkplain Problem#isScaled() is scaled} is taken to be one of many in a search, and gets a single
 * descent that stops early when infeasible. Any other is restarted from each {@link StartingPoint} until one converges.
 */
public final class Sqp implements Solver {

    private static final int DEFAULT_EVALUATIONS = 5000;

    /** A small trust region keeps the solves of a multi-start search near their starts. */
    private static final Options MULTI_START = new Options(0.5, 1, 5);

    private static final Options FIRST_TRY = new Options(2, 1, 30);
    private static final Options RESTART = new Options(0.05, 30, 30);

    /** With this many variables or constraints, one dense step already takes minutes. */
    private static final int MAX_SIZE = 2000;

    private final int maxEvaluations;

    /** Makes a solver that may spend 5000 evaluations on a problem. */
    public Sqp() {
        this(DEFAULT_EVALUATIONS);
    }

    /** Makes a solver with a budget of evaluations for each problem. */
    public Sqp(int maxEvaluations) {
        this.maxEvaluations = maxEvaluations;
    }

    @Override
    public String name() {
        return "sqp";
    }

    @Override
    public Solution solve(Problem problem, Monitor monitor) {
        requireSize(problem);
        return Run.solve(problem, monitor, maxEvaluations, problem.isScaled() ? Sqp::singleDescent : Sqp::withRestarts);
    }

    @Override
    public Optional<String> sizeRefusal(int variables, int constraints) {
        return Math.max(variables, constraints) <= MAX_SIZE
                ? Optional.empty()
                : Optional.of("sqp works with dense matrices, and takes at most " + MAX_SIZE
                        + " variables and as many constraints, not " + variables + " and " + constraints
                        + "; use the solver projection");
    }

    private static Solution singleDescent(Run run) {
        Point start = run.evaluate(run.region().clamp(run.region().start()));
        if (!start.isFinite()) {
            return run.finish(start);
        }
        Descent descent = new Descent(run, start, MULTI_START);
        Stop stop = descent.descend();
        return stop == Stop.OPTIMAL ? run.finish(descent.point()) : fail(run, stop);
    }

    private static Solution withRestarts(Run run) {
        Stop failure = Stop.UNDEFINED;
        for (StartingPoint origin : StartingPoint.values()) {
            double[] x = origin.start(run);
            Point start = x == null ? null : run.evaluate(run.region().clamp(x));
            if (start != null && start.isFinite()) {
                Descent descent = new Descent(run, start, origin == StartingPoint.GIVEN ? FIRST_TRY : RESTART);
                Stop stop = descent.descend();
                if (stop == Stop.OPTIMAL) {
                    return run.finish(descent.point());
                }
                failure = failure == Stop.INFEASIBLE ? failure : stop;
            }
        }
        return fail(run, failure);
    }

    private static Solution fail(Run run, Stop stop) {
        return stop == Stop.INFEASIBLE && !run.isFeasible(run.best())
                ? run.finish(run.best(), stop, "the constraints contradict each other: no step lessens their violation")
                : run.finish(run.best());
    }
}
