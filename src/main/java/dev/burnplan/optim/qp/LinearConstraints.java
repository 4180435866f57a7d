package dev.burnplan.optim.qp;

import dev.burnplan.optim.sparse.SparseMatrix;

/**
 * The conditions on the step d of a quadratic program: lower &le; d &le; upper, and values[i] + normals[i]&middot;d =
 * s[i], or &le; s[i]. The slack adds s[i]&sup2; / (2 compliance[i]) to the objective.
 *
 * <p>Each constraint thus yields by its compliance times its multiplier, so the program is always feasible, and
 * dependent constraints need no special case. A compliance of 1/K gives the step of a penalty method of weight K.
 *
 * @param compliance positive
 */
@SuppressWarnings("ArrayRecordComponent")
public record LinearConstraints(
        SparseMatrix normals,
        double[] values,
        boolean[] equality,
        double[] compliance,
        double[] lower,
        double[] upper) {

    /** Returns the length of an active set, which numbers the constraints, the upper bounds and then the lower ones. */
    public int limits() {
        return values.length + 2 * lower.length;
    }

    /** Returns a step moved within the bounds, and exactly onto those of an active set. */
    double[] onBounds(double[] step, boolean[] active) {
        int m = values.length;
        int n = step.length;
        double[] inside = new double[n];
        for (int j = 0; j < n; j++) {
            inside[j] = active[m + j]
                    ? upper[j]
                    : active[m + n + j] ? lower[j] : Math.max(lower[j], Math.min(upper[j], step[j]));
        }
        return inside;
    }
}
