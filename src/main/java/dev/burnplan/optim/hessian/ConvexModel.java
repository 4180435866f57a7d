package dev.burnplan.optim.hessian;

import dev.burnplan.optim.qp.LinearConstraints;
import dev.burnplan.optim.qp.QpSolution;

/** A Hessian B that is positive definite on the active constraints, and so a metric in which to project on them. */
public interface ConvexModel {

    /**
     * Minimizes g&middot;d + d&middot;B d / 2.
     *
     * @param likely which constraints and bounds are expected to be active
     */
    QpSolution minimize(double[] gradient, LinearConstraints constraints, boolean[] likely);

    /** Returns B d. */
    double[] times(double[] d);
}
