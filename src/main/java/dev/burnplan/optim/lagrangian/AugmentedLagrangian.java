package dev.burnplan.optim.lagrangian;

import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.linear.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The proximal augmented Lagrangian method, or proximal method of multipliers (Rockafellar 1976), with the objective and
 * the constraints linearized at each step. The simple set is kept exactly, and the multipliers are updated after every
 * step that is taken.
 *
 * <p>It converges only linearly, but from poor starts. A step costs one evaluation and time in proportion to the
 * variables, and may move any number of them onto their bounds or off them. Its caller takes the steps one by one, and
 * may {@linkplain #restart restart} it on a finer discretization of the problem.
 *
 * @param <P> what the model gives at a point
 */
public final class AugmentedLagrangian<P extends Iterate> {

    /** The name of the method in a plan. */
    public static final String NAME = "augmented-lagrangian";

    /** The penalty parameter is the inverse of the scaled violation, from the least that the caller asks for up to this. */
    private static final double MOST_PENALTY = 1e6;

    /**
     * A scaled multiplier this many times the objective's scale is diverging, as it does where the constraints are
     * inconsistent.
     */
    private static final double DIVERGENT_MULTIPLIER = 1e3;

    /** With no more constraints than this a restoration is so quick that it is worth making after a request to stop. */
    private static final int FEW_CONSTRAINTS = 40;

    /** In a restoration, a cone is left at its apex or its rim unless it would otherwise move by more than this. */
    private static final double HOLD = 0.01;

    private final double leastPenalty;
    private ConicProblem<P> problem;
    private WorkingSet working;
    private P point;
    private double[] previous;
    private double[] multipliers;
    private double penalty;
    private StepControl control = StepControl.FIRST;
    private double stationarity = Double.POSITIVE_INFINITY;

    /**
     * Starts from a point of the simple set.
     *
     * @param leastPenalty a light one lets the point move far in few steps; a heavy one keeps it near the constraints
     */
    public AugmentedLagrangian(ConicProblem<P> problem, P start, double leastPenalty) {
        this.leastPenalty = leastPenalty;
        penalty = leastPenalty;
        restart(problem, start, new double[0]);
    }

    /**
     * Goes on with a like problem, and keeps the penalty parameter and a low damping.
     *
     * @param estimates of the multipliers of the first constraints; the others start at zero
     */
    public void restart(ConicProblem<P> like, P start, double[] estimates) {
        problem = like;
        point = start;
        previous = start.x();
        multipliers = Arrays.copyOf(estimates, start.constraints());
        working = new WorkingSet(like, start, multipliers);
        control = control.restarted();
        stationarity = Double.POSITIVE_INFINITY;
    }

    public P point() {
        return point;
    }

    /** Returns the estimate of each constraint's multiplier. */
    public double[] multipliers() {
        return multipliers.clone();
    }

    /** Returns the greatest violation of a constraint divided by the norm of its gradient: about the distance to it. */
    public double violation() {
        double greatest = 0;
        for (int i = 0; i < multipliers.length; i++) {
            greatest = Math.max(greatest, point.violation(i) / working.scale(i));
        }
        return greatest;
    }

    /** Returns the Lagrangian plus a penalty on the violation: an estimate of the objective once the point is feasible. */
    public double merit() {
        double penalized = problem.objectiveScale() * violation();
        // Far from feasibility, a gain that the multipliers predict is not to be believed.
        return point.objective().value() + Math.max(Vectors.dot(multipliers, values(point)), -penalized) + penalized;
    }

    /** Tells whether the scaled violation and the proximal gradient of the last step are within a tolerance. */
    public boolean hasConverged(double tolerance) {
        return Math.max(stationarity, violation()) <= tolerance;
    }

    /** Tells whether no step helps, or the multipliers diverge. */
    public boolean hasStalled() {
        return control.hasStalled()
                || IntStream.range(0, multipliers.length)
                        .anyMatch(i -> Math.abs(multipliers[i]) * working.scale(i)
                                > DIVERGENT_MULTIPLIER * problem.objectiveScale());
    }

    /** Evaluates the model once, and moves there if that lowers the augmented Lagrangian enough. */
    public void step() {
        double[] x = point.x();
        double[] gradient = point.objective().gradient(x.length);
        double[] centre = Vectors.plus(x, control.momentum(), Vectors.minus(x, previous));
        double scale = problem.objectiveScale();
        List<Subproblem.Row> rows = working.rows(point, multipliers, penalty);
        Subproblem.Dual step =
                new Subproblem(problem.set(), x, gradient, rows, centre, control.damping() * scale).solve();
        double[] values = values(point);
        double before = penalties(values);
        double predicted = before
                - penalties(withMembers(values, step.predicted()))
                - Vectors.dot(gradient, Vectors.minus(step.y(), x));
        P next = evaluate(step.y());
        if (next == null) {
            control = control.refused(false);
            return;
        }
        boolean extended = working.extend(next);
        double actual = point.objective().value() - next.objective().value() + before - penalties(values(next));
        double noise = problem.accuracy() * scale;
        if (!StepControl.accepts(actual, predicted, noise)) {
            control = control.refused(extended);
            return;
        }
        stationarity = control.damping() * problem.set().norm(Vectors.minus(step.y(), centre));
        control = control.accepted((actual + noise) / (predicted + noise));
        previous = x;
        point = next;
        multipliers = withMembers(multipliers, step.multipliers());
        penalty = Math.min(2 * penalty, Math.max(leastPenalty, Math.min(MOST_PENALTY, 1 / violation())));
    }

    /**
     * Restores feasibility by minimum-norm steps, whatever they cost, until no constraint is broken by more than a
     * tolerance or the steps cease to help.
     */
    public void restore(double tolerance, int maxSteps, Monitor monitor) {
        for (int i = 0; i < maxSteps && point.violation() > tolerance; i++) {
            if (monitor.shouldStop() && working.members().size() > FEW_CONSTRAINTS) {
                return;
            }
            double[] x = point.x();
            double scale = problem.objectiveScale();
            double[] holding = Vectors.times(HOLD * scale, problem.set().holdingGradient(x));
            List<Subproblem.Row> rows =
                    working.rows(point, new double[multipliers.length], MOST_PENALTY * MOST_PENALTY);
            P next = evaluate(new Subproblem(problem.set(), x, holding, rows, x, scale)
                    .solve()
                    .y());
            if (next == null || !(working.extend(next) || next.violation() < point.violation())) {
                return;
            }
            point = next.violation() < point.violation() ? next : point;
        }
    }

    private @Nullable P evaluate(double[] x) {
        return problem.model()
                .apply(x)
                .filter(there -> Double.isFinite(there.violation()))
                .orElse(null);
    }

    private static double[] values(Iterate at) {
        double[] values = new double[at.constraints()];
        Arrays.setAll(values, i -> at.constraint(i).value());
        return values;
    }

    /** Returns a value for each constraint, with those of the first members of the working set replaced. */
    private double[] withMembers(double[] all, double[] ofMembers) {
        double[] replaced = all.clone();
        for (int k = 0; k < ofMembers.length; k++) {
            replaced[working.members().get(k)] = ofMembers[k];
        }
        return replaced;
    }

    /** Returns what the constraints add to the objective in the augmented Lagrangian (Rockafellar 1973). */
    private double penalties(double[] values) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            double inversePenalty = working.inversePenalty(i, penalty);
            double value = point.isEquality(i) ? values[i] : Math.max(values[i], -multipliers[i] * inversePenalty);
            sum += value * (multipliers[i] + value / (2 * inversePenalty));
        }
        return sum;
    }
}
