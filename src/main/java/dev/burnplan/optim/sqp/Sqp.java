package dev.burnplan.optim.sqp;

import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Solution.Stop;
import dev.burnplan.optim.Solver;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.sqp.Descent.Manner;

/**
 * The default solver: sequential quadratic programming with quasi-Newton Hessians. It needs the fewest evaluations of
 * our methods, and takes infeasible starts and dependent constraints.
 *
 * <p>A problem that {@linkplain Problem#isScaled() is scaled} is taken to be one of many in a search, and gets a single
 * descent that gives up early. Any other gets further {@linkplain Attempt attempts} if the first fails, and its answer
 * is tested for being a saddle.
 */
public final class Sqp implements Solver {

    private static final int DEFAULT_EVALUATIONS = 5000;

    /** Short first steps keep a search's solves near their starts. */
    private static final Manner BRISK = new Manner(0.5, 1, 5);

    private static final Manner BOLD = new Manner(2, 1, 30);
    private static final Manner CAUTIOUS = new Manner(0.05, 30, 30);

    private static final int MAX_ESCAPES = 5;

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
        return "auto";
    }

    @Override
    public Solution solve(Problem problem, Monitor monitor) {
        return Run.solve(problem, monitor, maxEvaluations, problem.isScaled() ? Sqp::once : Sqp::thoroughly);
    }

    private static Solution once(Run run) {
        Point start = run.evaluate(run.region().clamp(run.region().start()));
        if (!start.isFinite()) {
            return run.finish(start);
        }
        Descent descent = new Descent(run, start, BRISK);
        Stop stop = descent.descend();
        return stop == Stop.OPTIMAL ? run.finish(descent.point()) : giveUp(run, stop);
    }

    private static Solution thoroughly(Run run) {
        Stop failure = Stop.UNDEFINED;
        for (Attempt attempt : Attempt.values()) {
            double[] x = attempt.start(run);
            Point start = x == null ? null : run.evaluate(run.region().clamp(x));
            if (start != null && start.isFinite()) {
                Descent descent = new Descent(run, start, attempt == Attempt.GIVEN ? BOLD : CAUTIOUS);
                Stop stop = descent.descend();
                if (stop == Stop.OPTIMAL) {
                    return run.finish(offSaddles(run, descent));
                }
                failure = failure == Stop.INFEASIBLE ? failure : stop;
            }
        }
        return giveUp(run, failure);
    }

    /** Returns the end of a descent that converged, or a lower point if that end is a saddle. */
    private static Point offSaddles(Run run, Descent converged) {
        Descent best = converged;
        for (int escapes = 0; escapes < MAX_ESCAPES; escapes++) {
            Saddle saddle = new Saddle(run, best);
            Point lower = saddle.escape();
            if (lower == null) {
                break;
            }
            Descent next = new Descent(run, lower, CAUTIOUS);
            boolean arrived = next.descend() == Stop.OPTIMAL;
            Point end = arrived ? next.point() : saddle.bestAfterRestoring(lower);
            if (end.objective() >= best.point().objective() - Saddle.drop(run, best.point())) {
                break;
            }
            run.note("a saddle point was left behind");
            if (!arrived) {
                return end;
            }
            best = next;
        }
        return best.point();
    }

    private static Solution giveUp(Run run, Stop stop) {
        return stop == Stop.INFEASIBLE && !run.isFeasible(run.best())
                ? run.finish(run.best(), stop, "the constraints contradict each other: no step lessens their violation")
                : run.finish(run.best());
    }
}
