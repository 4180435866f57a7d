package dev.burnplan.optim.hessian;

import dev.burnplan.optim.core.AdaptiveScales;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Region;
import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.optim.qp.Cholesky;
import dev.burnplan.optim.qp.DenseProgram;
import dev.burnplan.optim.qp.LinearConstraints;
import dev.burnplan.optim.qp.QpSolution;
import dev.burnplan.optim.sparse.SparseVector;
import org.jspecify.annotations.Nullable;

/**
 * Two quasi-Newton estimates of the Hessian of the Lagrangian, of which the better predictor is used. One is a dense
 * {@link Bfgs} matrix, which is always positive definite. The other is partitioned, with an {@link ElementHessian} for
 * each function (Griewank and Toint 1982): it follows the multipliers at once, and converges in a few steps on a sparse
 * problem.
 */
public final class DenseEstimate implements HessianEstimate {

    /** The elements are given up when they hold more numbers than this, 80 MB. */
    private static final long MAX_ENTRIES = 10_000_000;

    /** An element's rank-one update may magnify its residual a hundredfold. */
    private static final double OBLIQUE = 1e-4;

    /** The forgetting factor in the comparison of the two estimates' prediction errors. */
    private static final double FORGETTING = 0.5;

    /** The values of the functions may correct the curvature along a step by at most this factor. */
    private static final double MAX_CORRECTION = 3;

    /** Below this fraction of the objective, a curvature taken from the functions' values is mostly rounding. */
    private static final double RESOLVED = 1e-10;

    /** The weight of the augmented Lagrangian's term for the active constraints, relative to the greatest curvature. */
    private static final double AUGMENTATION = 10;

    private final Region region;
    private final AdaptiveScales scales;
    private final Bfgs bfgs;

    /** One for each constraint, then the objective's; none before the first step or when they are too large. */
    private ElementHessian[] elements = new ElementHessian[0];

    private boolean isInitial = true;

    /** Positive while the elements have predicted the latest steps worse than BFGS. */
    private double errorBalance;

    /** Begins with the diagonal matrix that puts the unconstrained minimum at a given scaled distance. */
    public DenseEstimate(Region region, AdaptiveScales scales, double distance) {
        this.region = region;
        this.scales = scales;
        bfgs = new Bfgs(scales.scaledIdentity(scales.slope() / distance));
    }

    /** A Hessian, and the factor of that Hessian once it is augmented by weights[i] times the square of each constraint. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Model(double[][] hessian, Cholesky factor, double[] weights) implements ConvexModel {
        @Override
        public QpSolution minimize(double[] gradient, LinearConstraints constraints, boolean[] likely) {
            double[] pulls = new double[weights.length];
            for (int i = 0; i < pulls.length; i++) {
                pulls[i] = weights[i] * constraints.values()[i];
            }
            return new DenseProgram(factor, constraints.normals().addedTo(gradient, pulls), constraints, likely);
        }

        @Override
        public double[] times(double[] d) {
            return Vectors.times(hessian, d);
        }
    }

    @Override
    public @Nullable ConvexModel at(Point point, double[] multipliers, boolean[] held, double radius) {
        Model model = elements.length == 0 || errorBalance > 0
                ? null
                : convexified(partitioned(multipliers), point, multipliers, held, radius);
        return model != null ? model : factored(bfgs.matrix(), bfgs.matrix(), new double[0]);
    }

    private static @Nullable Model factored(double[][] hessian, double[][] augmented, double[] weights) {
        Cholesky factor = Cholesky.of(augmented);
        return factor == null ? null : new Model(hessian, factor, weights);
    }

    /**
     * At a minimum the Hessian need be positive definite only on the null space of the active constraints. Adding the
     * squares of their linearizations, as in an augmented Lagrangian, makes it so everywhere, and changes no step that
     * keeps them active.
     */
    private @Nullable Model convexified(
            double[][] hessian, Point point, double[] multipliers, boolean[] held, double radius) {
        double[] metric = scales.metric();
        double greatest = 0;
        for (int j = 0; j < metric.length; j++) {
            greatest = Math.max(greatest, Math.abs(hessian[j][j]) / metric[j]);
        }
        double[][] sum = scales.scaledIdentity(
                scales.flatCurvature(point.lagrangianGradient(multipliers), held, radius, greatest));
        for (int j = 0; j < metric.length; j++) {
            Vectors.addTo(sum[j], 1, hessian[j]);
        }
        Model plain = factored(hessian, sum, new double[0]);
        if (plain != null) {
            return plain;
        }
        double[] weights = new double[multipliers.length];
        for (int i = 0; i < weights.length; i++) {
            double[] normal = point.jacobian().dense()[i];
            double norm = scales.gradientNorm(normal);
            if (norm > 0 && (region.isEquality(i) || multipliers[i] > 0)) {
                weights[i] = AUGMENTATION * greatest / (norm * norm);
                Vectors.addOuter(sum, weights[i], normal, normal);
            }
        }
        for (int j = 0; j < metric.length; j++) {
            sum[j][j] += held[j] ? AUGMENTATION * greatest * metric[j] : 0;
        }
        return factored(hessian, sum, weights);
    }

    private double[][] partitioned(double[] multipliers) {
        double[][] sum = scales.scaledIdentity(0);
        for (int i = 0; i < elements.length; i++) {
            elements[i].addTo(sum, i < multipliers.length ? multipliers[i] : 1);
        }
        return sum;
    }

    @Override
    public double secondOrderTerm(int constraint, double[] step) {
        return elements.length == 0 ? 0 : 0.5 * elements[constraint].along(step);
    }

    @Override
    public void update(Point from, Point to, double[] multipliers) {
        double[] step = Vectors.minus(to.x(), from.x());
        double[] before = from.lagrangianGradient(multipliers);
        double[] change = Vectors.minus(to.lagrangianGradient(multipliers), before);
        double mean = Vectors.dot(step, change);
        if (isInitial) {
            isInitial = false;
            elements = new ElementHessian[multipliers.length + 1];
            for (int i = 0; i < elements.length; i++) {
                elements[i] = new ElementHessian(OBLIQUE);
            }
        } else if (elements.length > 0) {
            compare(step, multipliers, mean);
        }
        updateElements(from, to, step);
        if (mean > RESOLVED * (Math.abs(from.objective()) + scales.slope())) {
            // The cubic through both values and slopes gives the curvature at the step's end (Zhang, Deng and Chen
            // 1999).
            double rise = to.objective()
                    - from.objective()
                    + Vectors.dot(multipliers, Vectors.minus(to.constraints(), from.constraints()));
            double atEnd = 4 * mean + 6 * (Vectors.dot(step, before) - rise);
            change = Vectors.times(Math.max(1 / MAX_CORRECTION, Math.min(MAX_CORRECTION, atEnd / mean)), change);
        }
        bfgs.update(step, change);
    }

    private void compare(double[] step, double[] multipliers, double found) {
        double predicted = elements[multipliers.length].along(step);
        for (int i = 0; i < multipliers.length; i++) {
            predicted += multipliers[i] == 0 ? 0 : multipliers[i] * elements[i].along(step);
        }
        double ofElements = Math.abs(predicted - found);
        double ofBfgs = Math.abs(Vectors.dot(step, Vectors.times(bfgs.matrix(), step)) - found);
        errorBalance = FORGETTING * errorBalance + (ofElements - ofBfgs) / (ofElements + ofBfgs + Double.MIN_NORMAL);
    }

    private void updateElements(Point from, Point to, double[] step) {
        long entries = 0;
        for (int i = 0; i < elements.length; i++) {
            boolean isConstraint = i < from.jacobian().rows();
            SparseVector before = isConstraint ? from.jacobian().row(i) : SparseVector.of(from.gradient());
            SparseVector after = isConstraint ? to.jacobian().row(i) : SparseVector.of(to.gradient());
            elements[i].update(step, after.minus(before), after, scales);
            entries += elements[i].entries();
            if (entries > MAX_ENTRIES) {
                elements = new ElementHessian[0];
            }
        }
    }
}
