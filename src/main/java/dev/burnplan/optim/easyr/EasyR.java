package dev.burnplan.optim.easyr;

import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Solver;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.descent.Penalty;
import dev.burnplan.optim.descent.Sample;
import dev.burnplan.optim.descent.ScaledProblem;
import dev.burnplan.optim.descent.Scales;

/**
 * Minimizes f + rP for a rising sequence of weights r, each chosen to make its problem easy, and extrapolates the
 * minima to an infinite weight. It evaluates the problem outside its bounds.
 *
 * @param growth the least factor &kappa; between one weight and the next (eq. 14)
 */
public record EasyR(double growth, int maxEvaluations) implements Solver {

    /**
     * The first weight for a problem that its author has scaled. The paper's r = 1 goes with its own scaling, which
     * makes the first violation one; here it would be too weak to hold the constraints.
     */
    private static final double FIRST_WEIGHT_IF_SCALED = 5000;

    /** Eq. 48 is no measure of an objective that is below this fraction of its own gradient. */
    private static final double NEAR_ZERO = 1e-2;

    /** Eq. 49 is no measure of constraints that the start satisfies more closely than this, squared. */
    private static final double NEAR_FEASIBLE = 1e-2;

    @Override
    public String name() {
        return "easy-r";
    }

    @Override
    public Solution solve(Problem problem, Monitor monitor) {
        return Run.solve(problem, monitor, maxEvaluations, run -> {
            Point start = run.evaluate(run.region().clamp(run.region().start()));
            if (!start.isFinite()) {
                return run.finish(start);
            }
            Scales scales = Scales.byGradients(run, start);
            Sample level = new ScaledProblem(run, scales).view(start);
            double objective = problem.isScaled() ? 1 : objectiveWeight(level);
            ScaledProblem scaled = new ScaledProblem(
                    run, new Scales(scales.units(), objective * scales.objective(), scales.constraints()));
            double weight = problem.isScaled() ? FIRST_WEIGHT_IF_SCALED : constraintWeight(level, scaled.equalities());
            return scaled.finish(new WeightSequence(scaled, growth)
                    .minimize(scaled.view(start), weight * scaled.firstWeightFactor()));
        });
    }

    /** Eq. 48, for an objective whose gradient has length one. */
    private static double objectiveWeight(Sample start) {
        return Math.abs(start.objective()) > NEAR_ZERO ? 1 / Math.abs(start.objective()) : 1;
    }

    /**
     * Eqs. 49 and 50, with the squared gradients that their purpose calls for. Once each gradient has length one, all
     * the w<sub>i</sub> are equal, and with r = 1 they are the first weight.
     */
    private static double constraintWeight(Sample start, boolean[] equality) {
        return 1 / Math.max(NEAR_FEASIBLE, Penalty.uniform(equality, 2).value(start));
    }
}
