package dev.burnplan.optim.sqp;

import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Region;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.core.Vectors;
import dev.burnplan.optim.sqp.Subproblem.Step;
import org.jspecify.annotations.Nullable;

/**
 * Backtracks along a step until the merit f + penalty &times; infeasibility falls. The path bends as the active
 * constraints are expected to, so that a good step is not refused for their curvature (the Maratos effect).
 */
final class LineSearch {

    /** Armijo's share of the predicted fall. */
    private static final double SUFFICIENT = 1e-4;

    /** The relative rounding error of a merit; a rise below it is no rise. */
    private static final double ROUNDING = 1e-14;

    /** A bend longer than this share of the step is no longer of second order. */
    private static final double MAX_BEND = 0.5;

    /** The bounds on the factor by which one trial shortens the step. */
    private static final double LEAST_CUT = 0.1;

    private static final double MOST_CUT = 0.6;

    private static final int MAX_TRIALS = 12;

    /** A function that got worse while its gradient shrank by this factor has been stepped onto a plateau. */
    private static final double FLATTENED = 1e-3;

    /** After so many trials a plateau is accepted: it may be where the constraints hold. */
    private static final int PLATEAU_TRIALS = 3;

    /** The factor that shortens a step which lowered the merit but went astray or onto a plateau. */
    private static final double RETREAT = 0.3;

    private final Run run;
    private final Scales scales;
    private final Point from;
    private final Step step;
    private final double penalty;

    /** The share of the step that is tried first. */
    private final double first;

    private final double merit;
    private final double slope;

    /**
     * Where a search ended.
     *
     * @param whole whether the first trial, or its correction, was accepted
     */
    record Arrival(Point point, boolean whole) {}

    LineSearch(Run run, Scales scales, Point from, Step step, double penalty, double radius) {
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

    /** Returns the fall of the merit at the first trial that the linearization predicts. */
    double promise() {
        return -first * slope;
    }

    /** Returns the derivative of the merit at a point, along a move. */
    double slope(Point point, double[] move) {
        double infeasibility = scales.infeasibility(point.constraints());
        double sum = Vectors.dot(point.gradient(), move);
        for (int i = 0; i < point.constraints().length && infeasibility > 0; i++) {
            double value = point.constraints()[i];
            if (run.region().violation(i, value) > 0) {
                double weight = penalty * value / (scales.row(i) * scales.row(i) * infeasibility);
                sum += weight * Vectors.dot(point.jacobian()[i], move);
            }
        }
        return sum;
    }

    /** Returns by how much the merit at a point exceeds that where the search begins. */
    double rise(Point point) {
        return point.isFinite() ? merit(point) - merit : Double.POSITIVE_INFINITY;
    }

    /** Returns the least change of the merit that means anything. */
    double noise() {
        return ROUNDING * (Math.abs(merit) + penalty + scales.steepness(from.gradient()));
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
    Arrival search(Curvature curvature, double allowance) {
        double[] bend = expectedBend(curvature);
        double share = first;
        for (int trials = 0; trials < MAX_TRIALS; trials++) {
            double[] move = Vectors.plus(Vectors.times(share, step.direction()), share * share, bend);
            Point trial = evaluate(move);
            if (scales.length(Vectors.minus(trial.x(), from.x())) == 0) {
                break;
            }
            double limit = (share == first ? allowance : 0) + SUFFICIENT * share * Math.min(0, slope) + noise();
            if (!trial.isFinite()) {
                share *= LEAST_CUT;
            } else if (!(rise(trial) <= limit)) {
                // The second-order correction (Fletcher 1982) is tried only if the trial's derivatives promise success.
                double[] measured = measuredBend(trial, move, share);
                double promised = riseNear(trial, Vectors.times(share * share, Vectors.minus(measured, bend)));
                boolean corrects = trials == 0 && promised < limit && isSlight(measured, share);
                double cut = cut(share * slope, rise(trial), slope(trial, move));
                share *= corrects
                        ? 1
                        : Math.max(cut, promised < rise(trial) ? cut(share * slope, promised, Double.NaN) : 0);
                bend = isSlight(measured, share) ? measured : bend;
            } else if (isAstray(trial) || (trials < PLATEAU_TRIALS && isOnPlateau(trial))) {
                share *= RETREAT;
            } else {
                return new Arrival(trial, share == first);
            }
        }
        return null;
    }

    /** Returns the bend that the estimates of the constraints' Hessians call for, or none if that is not slight. */
    private double[] expectedBend(Curvature curvature) {
        double[] bulges = new double[from.constraints().length];
        for (int i = 0; i < bulges.length; i++) {
            bulges[i] = step.program().active()[i] ? curvature.bulge(i, step.direction()) : 0;
        }
        double[] bend = Vectors.minus(step.program().stepAfter(bulges), step.direction());
        return isSlight(bend, first) ? bend : new double[bend.length];
    }

    /** Returns the bend that would have made up for what the constraints did on a move. */
    private double[] measuredBend(Point trial, double[] move, double share) {
        double[] linearized = Vectors.plus(from.constraints(), 1, Vectors.times(from.jacobian(), move));
        double[] shifted = step.program().stepAfter(Vectors.minus(trial.constraints(), linearized));
        return Vectors.times(1 / (share * share), Vectors.minus(shifted, step.direction()));
    }

    private boolean isSlight(double[] bend, double share) {
        return share * scales.length(bend) < MAX_BEND * scales.length(step.direction());
    }

    /** Returns the rise of the merit a short way from a trial, by the derivatives there. */
    private double riseNear(Point trial, double[] offset) {
        double[] values = Vectors.plus(trial.constraints(), 1, Vectors.times(trial.jacobian(), offset));
        return trial.objective()
                + Vectors.dot(trial.gradient(), offset)
                + penalty * scales.infeasibility(values)
                - merit;
    }

    /** More than a unit away from the constraints, the objective may fall faster than any penalty grows. */
    private boolean isAstray(Point trial) {
        return scales.infeasibility(trial.constraints()) > Math.max(1, scales.infeasibility(from.constraints()));
    }

    /** The merit may trade one function for another, but nothing leads back from where a function is flat. */
    private boolean isOnPlateau(Point trial) {
        boolean flat = trial.objective() > from.objective() && isFlattened(from.gradient(), trial.gradient());
        for (int i = 0; i < from.constraints().length && !flat; i++) {
            flat = run.region().violation(i, trial.constraints()[i])
                            > run.region().violation(i, from.constraints()[i])
                    && isFlattened(from.jacobian()[i], trial.jacobian()[i]);
        }
        return flat;
    }

    private boolean isFlattened(double[] before, double[] after) {
        return scales.steepness(after) < FLATTENED * scales.steepness(before);
    }

    /**
     * Returns the share of a refused move to try next: the minimum of the cubic through both values and slopes, but
     * half-way to the parabola's where that is nearer (Mor&eacute; and Thuente 1994, case 1). Without a slope at the end
     * it is the parabola's.
     */
    private static double cut(double slopeBefore, double rise, double slopeAfter) {
        double parabola = slopeBefore / (2 * (slopeBefore - rise));
        double sum = slopeBefore + slopeAfter - 3 * rise;
        double root = Math.sqrt(sum * sum - slopeBefore * slopeAfter);
        double cubic = 1 - (slopeAfter + root - sum) / (slopeAfter - slopeBefore + 2 * root);
        double share = cubic > 0 && cubic < 1 ? Math.min(cubic, 0.5 * (cubic + parabola)) : parabola;
        return share > LEAST_CUT ? Math.min(MOST_CUT, share) : LEAST_CUT;
    }

    /** Evaluates after a move; one that was meant to reach a bound ends exactly on it. */
    private Point evaluate(double[] move) {
        Region region = run.region();
        double[] x = from.x().clone();
        for (int j = 0; j < x.length; j++) {
            x[j] = move[j] >= region.upper(j) - x[j]
                    ? region.upper(j)
                    : move[j] <= region.lower(j) - x[j] ? region.lower(j) : x[j] + move[j];
        }
        return run.evaluate(x);
    }
}
