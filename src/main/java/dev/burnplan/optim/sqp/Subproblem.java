package dev.burnplan.optim.sqp;

import dev.burnplan.optim.core.AdaptiveScales;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Region;
import dev.burnplan.optim.hessian.ConvexModel;
import dev.burnplan.optim.hessian.HessianEstimate;
import dev.burnplan.optim.linear.LeastSquares;
import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.optim.qp.Cholesky;
import dev.burnplan.optim.qp.DenseProgram;
import dev.burnplan.optim.qp.LinearConstraints;
import dev.burnplan.optim.qp.QpSolution;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The quadratic model of the problem at one point, and the step to its minimum within a box around the point. */
final class Subproblem {

    /** The dual regularization of a scaled constraint: negligible, yet well above the square of the rounding error. */
    private static final double REGULARIZATION = 1e-12;

    /**
     * A step that leaves more than this fraction of the infeasibility shows that the linearized constraints are
     * inconsistent.
     */
    private static final double INCONSISTENT = 0.1;

    /** The infeasibility that the regularization itself may leave, for each unit of the step's length. */
    private static final double REGULARIZATION_ERROR = 1e-7;

    /**
     * The normal step may use this fraction of the trust region; the rest is left to the tangential step (Omojokun
     * 1989).
     */
    private static final double NORMAL_FRACTION = 0.8;

    /** The greatest Levenberg-Marquardt damping of the normal step. */
    private static final double NORMAL_DAMPING = 1e-2;

    /** Constraint gradients that are dependent to within this angle share their multiplier. */
    private static final double DEPENDENT = 1e-5;

    /**
     * A gradient that has shrunk below this fraction of its scale is treated as this long, which bounds its multiplier.
     */
    private static final double VANISHED = 1e-6;

    private final Region region;
    private final AdaptiveScales scales;
    private final Point point;
    private final WarmStart warmStart;
    private final double radius;
    private final int n;
    private final int m;

    /** The multipliers and the active set of the last step, numbered as in {@link QpSolution}. */
    @SuppressWarnings("ArrayRecordComponent")
    record WarmStart(double[] multipliers, boolean[] active) {
        static WarmStart none(Region region) {
            return new WarmStart(
                    new double[region.constraints()], new boolean[region.constraints() + 2 * region.variables()]);
        }
    }

    /**
     * A step.
     *
     * @param curvature d&middot;H d, or zero if that is negative
     * @param restored by how much the linearized infeasibility falls
     * @param relaxed whether the linearized constraints could not all be met
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Step(
            double[] direction,
            double curvature,
            double restored,
            boolean relaxed,
            WarmStart next,
            QpSolution program) {}

    Subproblem(Region region, AdaptiveScales scales, Point point, WarmStart warmStart, double radius) {
        this.region = region;
        this.scales = scales;
        this.point = point;
        this.warmStart = warmStart;
        this.radius = radius;
        n = region.variables();
        m = region.constraints();
    }

    /** Returns the step, or null if rounding has left no convex estimate of the Hessian. */
    @Nullable
    Step solve(HessianEstimate estimate) {
        boolean[] held = new boolean[n];
        for (int j = 0; j < n; j++) {
            held[j] = endsOnBound(warmStart.active(), j, 0);
        }
        ConvexModel model = estimate.at(point, warmStart.multipliers(), held, radius);
        if (model == null) {
            return null;
        }
        double infeasibility = scales.infeasibility(point.constraints());
        QpSolution program = minimize(model, point.constraints());
        boolean relaxed = infeasibility > 0
                && !(infeasibilityAfter(program)
                        <= INCONSISTENT * infeasibility
                                + REGULARIZATION_ERROR * scales.length(program.step())
                                + REGULARIZATION);
        if (relaxed) {
            QpSolution restoring = restore(infeasibility);
            double[] attainable = linearized(restoring.step());
            double[] values = point.constraints().clone();
            for (int i = 0; i < m; i++) {
                values[i] -= region.isEquality(i) ? attainable[i] : Math.max(0, attainable[i]);
            }
            program = minimize(model, values);
            if (!(infeasibilityAfter(program)
                    <= 0.5 * (infeasibility + infeasibilityAfter(restoring))
                            + REGULARIZATION_ERROR * scales.length(program.step()))) {
                program = restoring;
            }
        }
        double[] direction = program.step();
        double[] change = model.times(direction);
        // Multipliers that balanced H d of a relaxed step would enlarge H, and the two would diverge together.
        double[] balanced = relaxed ? point.gradient() : Vectors.plus(point.gradient(), 1, change);
        return new Step(
                direction,
                Math.max(0, Vectors.dot(direction, change)),
                infeasibility - infeasibilityAfter(program),
                relaxed,
                new WarmStart(multipliers(program, balanced), program.active()),
                program);
    }

    /** Tells whether a move is stopped by one of the problem's own bounds, as opposed to the box. */
    private boolean endsOnBound(boolean[] active, int variable, double move) {
        double x = point.x()[variable];
        return (active[m + variable] && move >= region.upper(variable) - x)
                || (active[m + n + variable] && move <= region.lower(variable) - x);
    }

    private QpSolution minimize(ConvexModel model, double[] values) {
        double multiplierNorm = Math.max(scales.slope(), scales.multiplierNorm(warmStart.multipliers()));
        LinearConstraints limits =
                limits(values.clone(), REGULARIZATION * Math.min(1, radius) / multiplierNorm, radius);
        for (int i = 0; i < m; i++) {
            // Stabilized SQP (Wright 1998): the regularization acts on the multiplier's change, which vanishes.
            limits.values()[i] += limits.compliance()[i] * warmStart.multipliers()[i];
        }
        return model.minimize(point.gradient(), limits, warmStart.active());
    }

    /** Finds the normal step by Levenberg-Marquardt, with the damping of Yamashita and Fukushima (2001). */
    private QpSolution restore(double infeasibility) {
        double reach = Math.min(1, infeasibility / radius);
        LinearConstraints limits = limits(
                point.constraints(),
                Math.max(REGULARIZATION, NORMAL_DAMPING * reach * reach),
                NORMAL_FRACTION * radius);
        return new DenseProgram(
                Cholesky.ofDiagonal(scales.scaledIdentity(1)), new double[n], limits, warmStart.active());
    }

    private LinearConstraints limits(double[] values, double regularization, double box) {
        double[] lower = new double[n];
        double[] upper = new double[n];
        for (int j = 0; j < n; j++) {
            lower[j] = Math.max(region.lower(j) - point.x()[j], -box * scales.size(j));
            upper[j] = Math.min(region.upper(j) - point.x()[j], box * scales.size(j));
        }
        double[] regularizations = new double[m];
        boolean[] equality = new boolean[m];
        for (int i = 0; i < m; i++) {
            regularizations[i] = regularization * scales.constraintScale(i) * scales.constraintScale(i);
            equality[i] = region.isEquality(i);
        }
        return new LinearConstraints(point.jacobian(), values, equality, regularizations, lower, upper);
    }

    private double[] linearized(double[] step) {
        return Vectors.plus(point.constraints(), 1, point.jacobian().times(step));
    }

    private double infeasibilityAfter(QpSolution program) {
        return scales.infeasibility(linearized(program.step()));
    }

    /**
     * Fits the least multipliers that balance the model's gradient at the step's end. The program's own would depend on
     * the trust region, and are unbounded where dependent constraints are slightly inconsistent.
     */
    private double[] multipliers(QpSolution program, double[] gradient) {
        double[] step = program.step();
        double[] units = new double[n];
        for (int j = 0; j < n; j++) {
            units[j] = endsOnBound(program.active(), j, step[j]) ? 0 : scales.size(j);
        }
        int count = 0;
        int[] owners = new int[m];
        double[][] columns = new double[m][];
        boolean[] nonNegative = new boolean[m];
        double[] damping = new double[m];
        for (int i = 0; i < m; i++) {
            if (program.active()[i]) {
                owners[count] = i;
                columns[count] = product(units, point.jacobian().dense()[i]);
                damping[count] =
                        DEPENDENT * Math.max(Vectors.norm(columns[count]), VANISHED * scales.constraintScale(i));
                nonNegative[count++] = !region.isEquality(i);
            }
        }
        double[] target = Vectors.times(-1, product(units, gradient));
        double[] fitted = LeastSquares.solve(Arrays.copyOf(columns, count), target, damping, nonNegative);
        double[] multipliers = new double[m];
        for (int k = 0; k < count; k++) {
            multipliers[owners[k]] = fitted[k];
        }
        return multipliers;
    }

    private static double[] product(double[] a, double[] b) {
        double[] product = new double[a.length];
        for (int j = 0; j < a.length; j++) {
            product[j] = a[j] * b[j];
        }
        return product;
    }
}
