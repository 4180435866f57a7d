package dev.burnplan.optim.sqp;

import dev.burnplan.optim.Solution.Stop;
import dev.burnplan.optim.core.AdaptiveScales;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.hessian.DenseEstimate;
import dev.burnplan.optim.hessian.HessianEstimate;
import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.optim.sqp.LineSearch.Result;
import dev.burnplan.optim.sqp.Subproblem.Step;
import dev.burnplan.optim.sqp.Subproblem.WarmStart;

/**
 * The SQP iteration from one start: a quadratic subproblem in a box-shaped trust region, a line search on the exact
 * &ell;<sub>2</sub> penalty function, and a quasi-Newton update.
 */
final class Descent {

    /** The penalty parameter exceeds the norm of the multipliers by this factor, which makes the penalty exact. */
    private static final double PENALTY_MARGIN = 1.1;

    /** The factor 1 - &rho; of Nocedal and Wright's equation 18.36. */
    private static final double ONE_MINUS_RHO = 0.7;

    /** The least penalty parameter, relative to the objective's gradient, for when every multiplier is zero. */
    private static final double LEAST_PENALTY = 1e-3;

    /** A scaled infeasibility below this comes from the constraints' curvature, and is no sign of divergence. */
    private static final double NEARLY_FEASIBLE = 1e-3;

    /** Each step that increases the infeasibility multiplies the penalty parameter by this, up to a limit. */
    private static final double PENALTY_BOOST = 10;

    private static final double MAX_PENALTY_BOOST = 1e4;

    /** The trust radius grows to this multiple of a full step whose ratio of actual to predicted reduction is good. */
    private static final double GROWTH = 3;

    private static final double GOOD_RATIO = 0.1;

    /** The radius shrinks by at most this factor at once. */
    private static final double SHRINKAGE = 0.01;

    private static final double LEAST_RADIUS = 1e-8;

    /**
     * The subproblem's box is at least this fraction of the first radius, and a smaller radius only shortens the step.
     * A tight box would put most variables on its bounds, and so spoil the direction.
     */
    private static final double LEAST_BOX = 0.25;

    /** The infeasibility is stationary where a unit step can remove no more than this fraction of it. */
    private static final double STATIONARY = 1e-6;

    /** A relaxed step has stalled if it removes less than this fraction of the infeasibility, capped at one. */
    private static final double STALLED_FRACTION = 0.01;

    /** This many consecutive steps that change the merit only by rounding end the descent. */
    private static final int MAX_IDLE = 10;

    private static final int MAX_RESTARTS = 3;

    private final Run run;
    private final Options options;
    private final AdaptiveScales scales;

    private Point point;
    private Point previous;
    private Point beforePrevious;
    private HessianEstimate estimate;
    private WarmStart warmStart;
    private double radius;
    private double penalty;
    private double penaltyBoost = 1;
    private boolean progressed;
    private int stalledSteps;
    private int idle;
    private int restarts;

    /**
     * The settings of one descent.
     *
     * @param radius the first trust radius, in scaled variables
     * @param penaltyFactor a factor on the penalty parameter
     * @param maxStalledSteps how many relaxed steps may stall before the problem is declared locally infeasible
     */
    record Options(double radius, double penaltyFactor, int maxStalledSteps) {}

    /** Prepares a descent from a point at which the model is finite. */
    Descent(Run run, Point start, Options options) {
        this.run = run;
        this.options = options;
        scales = new AdaptiveScales(run.region(), run.problem().isScaled(), start);
        point = start;
        previous = start;
        beforePrevious = start;
        estimate = new DenseEstimate(run.region(), scales, Math.min(1, 2 * options.radius()));
        warmStart = WarmStart.none(run.region());
        radius = options.radius();
    }

    Point point() {
        return point;
    }

    /** Iterates until it converges or fails, and returns why it stopped. */
    Stop descend() {
        while (!run.isConverged(point)) {
            double box = Math.max(radius, LEAST_BOX * options.radius());
            Step step = new Subproblem(run.region(), scales, point, warmStart, box).solve(estimate);
            if (step == null) {
                run.note("the estimate of the Hessian became singular and was begun again");
            } else if (isLocallyInfeasible(step)) {
                return Stop.INFEASIBLE;
            }
            if (step == null || !take(step)) {
                if (!progressed || restarts++ == MAX_RESTARTS) {
                    if (run.kkt(point).holds(run.problem().tolerances())) {
                        break;
                    }
                    return stalledSteps > 0 && !run.isFeasible(point) ? Stop.INFEASIBLE : Stop.STALLED;
                }
                restart();
            }
        }
        return Stop.OPTIMAL;
    }

    private boolean isLocallyInfeasible(Step step) {
        double least =
                STATIONARY * Math.min(1, options.radius()) * Math.min(1, scales.infeasibility(point.constraints()));
        return step.relaxed()
                && !run.isFeasible(point)
                && (step.restored() < least || stalledSteps > options.maxStalledSteps());
    }

    /** Resets the Hessian and the active set, after they have led to a failed step. */
    private void restart() {
        radius = Math.max(radius, SHRINKAGE);
        estimate = new DenseEstimate(run.region(), scales, 1);
        warmStart = WarmStart.none(run.region());
        previous = point;
        beforePrevious = point;
        progressed = false;
        idle = 0;
    }

    /** Searches along a step, and tells whether to go on. */
    private boolean take(Step step) {
        choosePenalty(step);
        int spent = run.evaluations();
        LineSearch line = new LineSearch(run, scales, point, step, penalty, radius);
        Result result = line.search(estimate, Math.max(0, Math.max(line.rise(previous), line.rise(beforePrevious))));
        if (result == null) {
            return false;
        }
        Point next = result.point();
        double[] move = Vectors.minus(next.x(), point.x());
        double rise = line.rise(next);
        run.record(next, line.slope(), line.slope(next, step.direction()));

        warmStart = step.next();
        estimate.update(point, next, warmStart.multipliers());
        updateRadius(scales.length(move), result.whole(), -rise / line.predictedReduction());
        trackInfeasibility(next, step.relaxed());
        // The penalty parameter changes from step to step, so the merit may fall around a cycle of known points.
        boolean fell = rise < -line.noise() && run.evaluations() > spent;
        progressed |= fell;
        idle = fell ? 0 : idle + 1;
        beforePrevious = previous;
        previous = point;
        point = next;
        scales.moveTo(next);
        return idle <= MAX_IDLE;
    }

    /** Makes the step a descent direction (Nocedal and Wright 2006, equation 18.36), and lets a high penalty decay. */
    private void choosePenalty(Step step) {
        double needed = Math.max(
                PENALTY_MARGIN * scales.multiplierNorm(step.next().multipliers()), LEAST_PENALTY * scales.slope());
        if (step.restored() > Math.ulp(100.0)) {
            double cost = Vectors.dot(point.gradient(), step.direction()) + 0.5 * step.curvature();
            needed = Math.max(needed, cost / (ONE_MINUS_RHO * step.restored()));
        }
        needed *= penaltyBoost * options.penaltyFactor();
        penalty = Math.max(needed, Math.sqrt(needed * penalty));
    }

    private void updateRadius(double length, boolean whole, double ratio) {
        double wanted = !whole
                ? 2 * length
                : ratio > GOOD_RATIO ? Math.max(radius, GROWTH * length) : ratio < 0 ? length : radius;
        radius = Math.max(wanted, Math.max(SHRINKAGE * radius, LEAST_RADIUS));
    }

    private void trackInfeasibility(Point next, boolean relaxed) {
        double before = scales.infeasibility(point.constraints());
        double after = scales.infeasibility(next.constraints());
        if (after > before && before > NEARLY_FEASIBLE) {
            penaltyBoost = Math.min(MAX_PENALTY_BOOST, penaltyBoost * PENALTY_BOOST);
        } else if (after < Math.max(0.5 * before, NEARLY_FEASIBLE)) {
            penaltyBoost = Math.max(1, penaltyBoost / PENALTY_BOOST);
        }
        if (relaxed && !run.isFeasible(next) && before - after < STALLED_FRACTION * Math.min(1, before)) {
            stalledSteps++;
        } else if (after < (1 - 10 * STALLED_FRACTION) * before) {
            stalledSteps = 0;
        }
    }
}
