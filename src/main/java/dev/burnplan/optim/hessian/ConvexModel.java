package dev.burnplan.optim.hessian;

import dev.burnplan.optim.core.AdaptiveScales;
import dev.burnplan.optim.core.Region;
import dev.burnplan.optim.qp.LinearConstraints;
import dev.burnplan.optim.qp.QpSolution;

/** A Hessian B that is positive definite on the active constraints, and so a metric in which to project on them. */
public interface ConvexModel {

    /** Returns the identity in the scaled variables, which follows the scales. */
    static ConvexModel euclidean(Region region, AdaptiveScales scales) {
        return new EuclideanModel(region, scales);
    }

    /**
     * Minimizes g&middot;d + d&middot;B d / 2.
     *
     * @param likely which constraints and bounds are expected to be active
     */
    QpSolution minimize(double[] gradient, LinearConstraints constraints, boolean[] likely);

    /** Returns B d. */
    double[] times(double[] d);
}
