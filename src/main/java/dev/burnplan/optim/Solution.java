package dev.burnplan.optim;

import java.util.List;

/**
 * Where a solver ended, and how well the first-order conditions hold there.
 *
 * <p>The multipliers satisfy &nabla;f + &Sigma; multipliers[i] &nabla;c[i] + boundMultipliers = 0. That of an
 * inequality is never negative; that of a bound is positive at an upper bound and negative at a lower one.
 *
 * @param evaluations the number of points at which the problem was evaluated
 * @param detail what stopped the solver, and any trouble that it met on the way, as a phrase for the user
 */
public record Solution(
        List<Double> point,
        double objective,
        List<Double> multipliers,
        List<Double> boundMultipliers,
        Residuals residuals,
        Stop stop,
        String detail,
        int evaluations,
        List<Iteration> history) {

    /** Why a solver stopped. */
    public enum Stop {
        /** The first-order conditions hold, by a test that does not rely on the solver. */
        OPTIMAL,
        /** No step made further progress. */
        STALLED,
        /** The constraints contradict each other near the point: their violation is at a local minimum. */
        INFEASIBLE,
        /** The objective falls without limit. */
        UNBOUNDED,
        /** The model is not finite at the start, or in every direction that was tried. */
        UNDEFINED,
        /** The allowed number of evaluations is spent. */
        EXHAUSTED,
        /** The monitor asked to stop. */
        INTERRUPTED
    }

    /** The residuals of the Karush-Kuhn-Tucker conditions, on the scale of the problem's {@link Tolerances}. */
    public record Residuals(double feasibility, double stationarity, double complementarity) {}

    /**
     * One step of a solver.
     *
     * @param evaluations how many had been spent when the step ended
     * @param violation the greatest violation of a constraint after the step
     * @param slopeBefore the directional derivative of the solver's merit function where the step began
     * @param slopeAfter the same where it ended
     */
    public record Iteration(
            int evaluations, double objective, double violation, double slopeBefore, double slopeAfter) {}

    public Solution {
        point = List.copyOf(point);
        multipliers = List.copyOf(multipliers);
        boundMultipliers = List.copyOf(boundMultipliers);
        history = List.copyOf(history);
    }

    /** Returns the point as a new array. */
    public double[] x() {
        return point.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
