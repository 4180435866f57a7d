package dev.burnplan.optim.sqp;

import dev.burnplan.optim.core.AdaptiveScales;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.hessian.HessianEstimate;
import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.optim.sqp.Subproblem.Step;
import org.jspecify.annotations.Nullable;

/**
 * A nonmonotone backtracking search on the merit f + penalty &times; infeasibility. It follows the arc x + t d +
 * t&sup2; c, whose second-order correction c keeps the curvature of the active constraints from rejecting a good step
 * (the Maratos effect).
 */
final class LineSearch {

    /** Armijo's fraction of the predicted reduction. */
    private static final double SUFFICIENT = 1e-4;

    /** The relative rounding error of a merit; a smaller increase is ignored. */
    private static final double ROUNDING = 1e-14;

    /** A correction longer than this fraction of the step is no longer of second order. */
    private static final double MAX_CORRECTION = 0.5;

    /** The bounds on the factor by which one trial shortens the step. */
    private static final double LEAST_CUT = 0.1;

    private static final double MOST_CUT = 0.6;

    private static final int MAX_TRIALS = 12;

    /** A function that got worse while its gradient shrank by this factor has been stepped onto a plateau. */
    private static final double FLATTENED = 1e-3;

    /** After so many trials a plateau is accepted: it may be where the constraints hold. */
    private static final int PLATEAU_TRIALS = 3;

    /** The factor that shortens a step which lowered the merit but ended far from feasible or on a plateau. */
    private static final double BACKTRACK = 0.3;

    private final Run run;
    private final AdaptiveScales scales;
    private final Point from;
    private final Step step;
    private final double penalty;

    /** The step length that is tried first. */
    private final double first;

    private final double merit;
    private final double slope;

    /**
     * Where a search ended.
     *
     * @param whole whether the first trial, or its correction, was accepted
     */
    record Result(Point point, boolean whole) {}

    LineSearch(Run run, AdaptiveScales scales, Point from, Step step, double penalty, double radius) {
        this.run = run;
        this.scales = scales;
        this.from = from;
        this.step = step;
        this.penalty = penalty;
        first = Math.min(1, radius / scales.length(step.direction()));
        merit = merit(from);
        slope = Vectors.dot(from.gradient(), step.direction()) - penalty * step.restored();
    }

    /** Returns the change of the merit over the whole step that the linearization predicts. */
    double slope() {
        return slope;
    }

    /** Returns the reduction of the merit at the first trial that the linearization predicts. */
    double predictedReduction() {
        return -first * slope;
    }

    /** Returns the derivative of the merit at a point, along a move. */
    double slope(Point point, double[] move) {
        double infeasibility = scales.infeasibility(point.constraints());
        double sum = Vectors.dot(point.gradient(), move);
        for (int i = 0; i < point.constraints().length && infeasibility > 0; i++) {
            double value = point.constraints()[i];
            if (run.region().violation(i, value) > 0) {
                double weight =
                        penalty * value / (scales.constraintScale(i) * scales.constraintScale(i) * infeasibility);
                sum += weight * Vectors.dot(point.jacobian().dense()[i], move);
            }
        }
        return sum;
    }

    /** Returns by how much the merit at a point exceeds that where the search begins. */
    double rise(Point point) {
        return point.isFinite() ? merit(point) - merit : Double.POSITIVE_INFINITY;
    }

    /** Returns the rounding error of the merit. */
    double noise() {
        return ROUNDING * (Math.abs(merit) + penalty + scales.gradientNorm(from.gradient()));
    }

    private double merit(Point point) {
        return point.objective() + penalty * scales.infeasibility(point.constraints());
    }

    /**
     * Returns the first acceptable point, or null.
     *
     * @param allowance by how much the first trial may raise the merit (Grippo, Lampariello and Lucidi 1986)
     */
    @Nullable
    Result search(HessianEstimate estimate, double allowance) {
        double[] correction = predictedCorrection(estimate);
        double t = first;
        for (int trials = 0; trials < MAX_TRIALS; trials++) {
            double[] move = Vectors.plus(Vectors.times(t, step.direction()), t * t, correction);
            Point trial = run.evaluate(run.region().moved(from.x(), move));
            if (scales.length(Vectors.minus(trial.x(), from.x())) == 0) {
                break;
            }
            double limit = (t == first ? allowance : 0) + SUFFICIENT * t * Math.min(0, slope) + noise();
            if (!trial.isFinite()) {
                t *= LEAST_CUT;
            } else if (!(rise(trial) <= limit)) {
                // The second-order correction (Fletcher 1982) is tried only if the trial's derivatives predict success.
                double[] measured = measuredCorrection(trial, move, t);
                double predicted = riseNear(trial, Vectors.times(t * t, Vectors.minus(measured, correction)));
                boolean corrects = trials == 0 && predicted < limit && isSmall(measured, t);
                double cut = cut(t * slope, rise(trial), slope(trial, move));
                t *= corrects ? 1 : Math.max(cut, predicted < rise(trial) ? cut(t * slope, predicted, Double.NaN) : 0);
                correction = isSmall(measured, t) ? measured : correction;
            } else if (isFarFromFeasible(trial) || (trials < PLATEAU_TRIALS && isOnPlateau(trial))) {
                t *= BACKTRACK;
            } else {
                return new Result(trial, t == first);
            }
        }
        return null;
    }

    /** Returns the correction that the estimates of the constraints' Hessians predict, or zero if it is not small. */
    private double[] predictedCorrection(HessianEstimate estimate) {
        double[] errors = new double[from.constraints().length];
        for (int i = 0; i < errors.length; i++) {
            errors[i] = step.program().active()[i] ? estimate.secondOrderTerm(i, step.direction()) : 0;
        }
        double[] correction = Vectors.minus(step.program().stepAfter(errors), step.direction());
        return isSmall(correction, first) ? correction : new double[correction.length];
    }

    /** Returns the correction that would have cancelled the constraints' linearization error at a trial. */
    private double[] measuredCorrection(Point trial, double[] move, double t) {
        double[] linearized =
                Vectors.plus(from.constraints(), 1, from.jacobian().times(move));
        double[] shifted = step.program().stepAfter(Vectors.minus(trial.constraints(), linearized));
        return Vectors.times(1 / (t * t), Vectors.minus(shifted, step.direction()));
    }

    private boolean isSmall(double[] correction, double t) {
        return t * scales.length(correction) < MAX_CORRECTION * scales.length(step.direction());
    }

    /** Returns the rise of the merit a short way from a trial, by the derivatives there. */
    private double riseNear(Point trial, double[] offset) {
        double[] values = Vectors.plus(trial.constraints(), 1, trial.jacobian().times(offset));
        return trial.objective()
                + Vectors.dot(trial.gradient(), offset)
                + penalty * scales.infeasibility(values)
                - merit;
    }

    /** Beyond a scaled infeasibility of one, the objective may fall faster than any penalty grows. */
    private boolean isFarFromFeasible(Point trial) {
        return scales.infeasibility(trial.constraints()) > Math.max(1, scales.infeasibility(from.constraints()));
    }

    /** The merit may trade one function for another, but no gradient leads back from where a function is flat. */
    private boolean isOnPlateau(Point trial) {
        boolean flat = trial.objective() > from.objective() && isFlattened(from.gradient(), trial.gradient());
        for (int i = 0; i < from.constraints().length && !flat; i++) {
            flat = run.region().violation(i, trial.constraints()[i])
                            > run.region().violation(i, from.constraints()[i])
                    && isFlattened(from.jacobian().dense()[i], trial.jacobian().dense()[i]);
        }
        return flat;
    }

    private boolean isFlattened(double[] before, double[] after) {
        return scales.gradientNorm(after) < FLATTENED * scales.gradientNorm(before);
    }

    /**
     * Returns the factor by which to shorten a rejected step: the minimum of the cubic through both values and slopes,
     * but half-way to the parabola's where that is nearer (Mor&eacute; and Thuente 1994, case 1). Without a slope at
     * the end it is the parabola's.
     */
    private static double cut(double slopeBefore, double rise, double slopeAfter) {
        double parabola = slopeBefore / (2 * (slopeBefore - rise));
        double sum = slopeBefore + slopeAfter - 3 * rise;
        double root = Math.sqrt(sum * sum - slopeBefore * slopeAfter);
        double cubic = 1 - (slopeAfter + root - sum) / (slopeAfter - slopeBefore + 2 * root);
        double t = cubic > 0 && cubic < 1 ? Math.min(cubic, 0.5 * (cubic + parabola)) : parabola;
        return t > LEAST_CUT ? Math.min(MOST_CUT, t) : LEAST_CUT;
    }
}
