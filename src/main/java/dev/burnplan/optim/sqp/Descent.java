package dev.burnplan.optim.sqp;

import dev.burnplan.optim.Solution.Stop;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.core.Vectors;
import dev.burnplan.optim.sqp.LineSearch.Arrival;
import dev.burnplan.optim.sqp.Subproblem.Guess;
import dev.burnplan.optim.sqp.Subproblem.Step;
import java.util.ArrayList;
import java.util.List;

/** The iteration from one start: a step within a box, a search along it, and what is learnt for the next. */
final class Descent {

    /** The penalty exceeds the multipliers by this factor, so that the merit has the problem's minima. */
    private static final double MARGIN = 1.1;

    /** The penalty on the infeasibility that a step removes pays for its rise of the objective with this share. */
    private static final double TAKEN_BACK = 0.7;

    /** The least penalty, in units of the objective: feasibility counts even where no multiplier says so. */
    private static final double LEAST_PENALTY = 1e-3;

    /** An infeasibility below this, in units, comes and goes with the curvature and is no sign of drifting away. */
    private static final double NEARLY_FEASIBLE = 1e-3;

    /** Each step that drifts further from feasibility multiplies the penalty by this, up to a limit. */
    private static final double INSISTENCE = 10;

    private static final double MAX_INSISTENCE = 1e4;

    /** The radius grows to this many times a whole step that won at least a share of what it promised. */
    private static final double GROWTH = 3;

    private static final double GOOD_SHARE = 0.1;

    /** The radius shrinks by at most this factor at once. */
    private static final double SHRINKAGE = 0.01;

    private static final double LEAST_RADIUS = 1e-8;

    /**
     * The subproblem's box keeps this share of the first radius, and a smaller radius only shortens the step. A tight
     * box would make the step jagged, with most variables at one of its walls.
     */
    private static final double LEAST_BOX = 0.25;

    /** Where a unit step can remove no more than this share of the infeasibility, that is at a local minimum. */
    private static final double STATIONARY = 1e-6;

    /** A relaxed step that removes less than this share of the infeasibility, or of a unit, is in vain. */
    private static final double IN_VAIN = 0.01;

    /** So many steps in a row that change the merit by mere rounding end the descent. */
    private static final int MAX_IDLE = 10;

    private static final int MAX_RESTARTS = 3;

    private final Run run;
    private final Manner manner;
    private final Scales scales;
    private final List<double[]> moves = new ArrayList<>();
    private Point point;
    private Point previous;
    private Point beforePrevious;
    private Curvature curvature;
    private Guess guess;
    private double radius;
    private double penalty;
    private double insistence = 1;
    private boolean progressed;
    private int inVain;
    private int idle;
    private int restarts;

    /**
     * How a descent goes about it.
     *
     * @param radius the greatest length of the first step, in units
     * @param caution a factor on the penalty
     * @param patience how many relaxed steps may be in vain before the constraints are called contradictory
     */
    record Manner(double radius, double caution, int patience) {}

    /** Prepares a descent from a point at which the model is finite. */
    Descent(Run run, Point start, Manner manner) {
        this.run = run;
        this.manner = manner;
        scales = new Scales(run.region(), run.problem().isScaled(), start);
        point = start;
        previous = start;
        beforePrevious = start;
        curvature = new Curvature(scales, Math.min(1, 2 * manner.radius()));
        guess = Guess.none(run.region());
        radius = manner.radius();
    }

    Point point() {
        return point;
    }

    Scales scales() {
        return scales;
    }

    /** Returns the moves that were made. */
    List<double[]> moves() {
        return moves;
    }

    /** Descends as far as it can, and returns why it stopped. */
    Stop descend() {
        while (!run.isConverged(point)) {
            double box = Math.max(radius, LEAST_BOX * manner.radius());
            Step step = new Subproblem(run.region(), scales, point, guess, box).solve(curvature);
            if (step == null) {
                run.note("the estimate of the Hessian became singular and was begun again");
            } else if (isHopeless(step)) {
                return Stop.INFEASIBLE;
            }
            if (step == null || !take(step)) {
                if (!progressed || restarts++ == MAX_RESTARTS) {
                    if (run.kkt(point).holds(run.problem().tolerances())) {
                        break;
                    }
                    return inVain > 0 && !run.isFeasible(point) ? Stop.INFEASIBLE : Stop.STALLED;
                }
                forget();
            }
        }
        return Stop.OPTIMAL;
    }

    private boolean isHopeless(Step step) {
        double least =
                STATIONARY * Math.min(1, manner.radius()) * Math.min(1, scales.infeasibility(point.constraints()));
        return step.relaxed() && !run.isFeasible(point) && (step.restored() < least || inVain > manner.patience());
    }

    /** Drops what was learnt, which has led to a step that is no good. */
    private void forget() {
        radius = Math.max(radius, SHRINKAGE);
        curvature = new Curvature(scales, 1);
        guess = Guess.none(run.region());
        previous = point;
        beforePrevious = point;
        progressed = false;
        idle = 0;
    }

    /** Moves along a step, and tells whether it is worth going on. */
    private boolean take(Step step) {
        choosePenalty(step);
        int spent = run.evaluations();
        LineSearch line = new LineSearch(run, scales, point, step, penalty, radius);
        Arrival arrival = line.search(curvature, Math.max(0, Math.max(line.rise(previous), line.rise(beforePrevious))));
        if (arrival == null) {
            return false;
        }
        Point next = arrival.point();
        double[] move = Vectors.minus(next.x(), point.x());
        double rise = line.rise(next);
        run.record(next, line.slope(), line.slope(next, step.direction()));
        moves.add(move);
        guess = step.next();
        curvature.learn(point, next, guess.multipliers());
        resize(scales.length(move), arrival.whole(), -rise / line.promise());
        watchInfeasibility(next, step.relaxed());
        // The merit changes from step to step, so it may fall all the way round a circle of known points.
        boolean fell = rise < -line.noise() && run.evaluations() > spent;
        progressed |= fell;
        idle = fell ? 0 : idle + 1;
        beforePrevious = previous;
        previous = point;
        point = next;
        scales.moveTo(next);
        return idle <= MAX_IDLE;
    }

    /** Makes the step one of descent (Nocedal and Wright 2006, equation 18.36), and lets a high penalty fade. */
    private void choosePenalty(Step step) {
        double needed = Math.max(MARGIN * scales.price(step.next().multipliers()), LEAST_PENALTY * scales.slope());
        if (step.restored() > Math.ulp(100.0)) {
            double cost = Vectors.dot(point.gradient(), step.direction()) + 0.5 * step.curvature();
            needed = Math.max(needed, cost / (TAKEN_BACK * step.restored()));
        }
        needed *= insistence * manner.caution();
        penalty = Math.max(needed, Math.sqrt(needed * penalty));
    }

    private void resize(double length, boolean whole, double shareWon) {
        double wanted = !whole
                ? 2 * length
                : shareWon > GOOD_SHARE ? Math.max(radius, GROWTH * length) : shareWon < 0 ? length : radius;
        radius = Math.max(wanted, Math.max(SHRINKAGE * radius, LEAST_RADIUS));
    }

    private void watchInfeasibility(Point next, boolean relaxed) {
        double before = scales.infeasibility(point.constraints());
        double after = scales.infeasibility(next.constraints());
        if (after > before && before > NEARLY_FEASIBLE) {
            insistence = Math.min(MAX_INSISTENCE, insistence * INSISTENCE);
        } else if (after < Math.max(0.5 * before, NEARLY_FEASIBLE)) {
            insistence = Math.max(1, insistence / INSISTENCE);
        }
        if (relaxed && !run.isFeasible(next) && before - after < IN_VAIN * Math.min(1, before)) {
            inVain++;
        } else if (after < (1 - 10 * IN_VAIN) * before) {
            inVain = 0;
        }
    }
}
