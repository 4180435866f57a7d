package dev.burnplan.optim.sqp;

import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Solution.Stop;
import dev.burnplan.optim.Solver;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Region;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.sqp.Descent.Manner;

/**
 * The default solver: sequential quadratic programming with quasi-Newton Hessians. It needs the fewest evaluations of
 * our methods, takes infeasible starts and dependent constraints, and never evaluates outside the bounds.
 *
 * <p>A problem that {@linkplain Problem#isScaled() is scaled} is taken to be one of many in a search, and gets a single
 * descent that gives up early. Any other gets a second, cautious descent if the first fails, and its answer is tested
 * for being a saddle.
 */
public final class Sqp implements Solver {

    private static final int DEFAULT_EVALUATIONS = 5000;

    /** Short first steps keep a search's solves near their starts. */
    private static final Manner BRISK = new Manner(0.5, 1, 5);

    private static final Manner BOLD = new Manner(2, 1, 30);
    private static final Manner CAUTIOUS = new Manner(0.05, 30, 30);

    /** A second start lies this share of each variable's size from the first, off any symmetry or singularity. */
    private static final double NUDGE = 0.01;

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
        return finish(run, descent.point(), stop);
    }

    private static Solution thoroughly(Run run) {
        double[] x = run.region().clamp(run.region().start());
        Solution failure = null;
        for (Manner manner : new Manner[] {BOLD, CAUTIOUS}) {
            Point start = run.evaluate(x);
            Stop stop = Stop.UNDEFINED;
            Point end = start;
            if (start.isFinite()) {
                Descent descent = new Descent(run, start, manner);
                stop = descent.descend();
                end = descent.point();
                if (stop == Stop.OPTIMAL) {
                    return run.finish(offSaddles(run, descent));
                }
            }
            failure = finish(run, end, stop);
            if (failure.stop() == Stop.OPTIMAL) {
                break;
            }
            x = nudged(run.region(), x);
        }
        return java.util.Objects.requireNonNull(failure);
    }

    /** Returns the end of a descent that converged, or a lower minimum if that end is a saddle. */
    private static Point offSaddles(Run run, Descent converged) {
        Descent best = converged;
        for (int escapes = 0; escapes < MAX_ESCAPES; escapes++) {
            Point lower = new Saddle(run, best).escape();
            if (lower == null) {
                break;
            }
            Descent next = new Descent(run, lower, CAUTIOUS);
            if (next.descend() != Stop.OPTIMAL
                    || next.point().objective() >= best.point().objective()) {
                break;
            }
            run.note("a saddle point was left behind");
            best = next;
        }
        return best.point();
    }

    private static double[] nudged(Region region, double[] x) {
        double[] moved = Saddle.arbitrary(region, x);
        for (int j = 0; j < x.length; j++) {
            double size = Math.min(Math.max(1, Math.abs(x[j])), region.upper(j) - region.lower(j));
            moved[j] = x[j] + NUDGE * size * moved[j];
        }
        return region.clamp(moved);
    }

    /** Ends at the last point if that is optimal, and otherwise at the best that was seen. */
    private static Solution finish(Run run, Point last, Stop stop) {
        if (stop == Stop.OPTIMAL || run.kkt(last).holds(run.problem().tolerances())) {
            return run.finish(last);
        }
        return stop == Stop.INFEASIBLE && !run.isFeasible(run.best())
                ? run.finish(run.best(), stop, "the constraints contradict each other: no step lessens their violation")
                : run.finish(run.best());
    }
}
