package dev.burnplan.optim.hessian;

import dev.burnplan.optim.core.AdaptiveScales;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Region;
import org.jspecify.annotations.Nullable;

/** An estimate of the Hessian of the Lagrangian, which learns from each step. */
public interface HessianEstimate {

    /**
     * Returns the estimate that suits a problem's size.
     *
     * @param distance the scaled length of the first step, in the absence of constraints
     */
    static HessianEstimate of(Region region, AdaptiveScales scales, double distance) {
        return region.isLarge()
                ? new SparseEstimate(region, scales, distance)
                : new DenseEstimate(region, scales, distance);
    }

    /** Returns one that keeps a single step. With exact searches it gives conjugate gradients (Shanno 1978). */
    static HessianEstimate memoryless(Region region, AdaptiveScales scales, double distance) {
        return new SparseEstimate(region, scales, distance, 1, 0);
    }

    /**
     * Returns the estimate at a point, made convex; or null if rounding prevents that.
     *
     * @param held which variables are thought to stay on their bounds
     * @param radius the scaled length that a step along a flat direction should not far exceed
     */
    @Nullable
    ConvexModel at(Point point, double[] multipliers, boolean[] held, double radius);

    /** Returns d&middot;H d / 2 for one constraint: its predicted linearization error after a step. */
    double secondOrderTerm(int constraint, double[] step);

    /** Takes in the change of the gradients over a step. */
    void update(Point from, Point to, double[] multipliers);
}
