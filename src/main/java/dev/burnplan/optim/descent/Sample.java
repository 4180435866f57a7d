package dev.burnplan.optim.descent;

import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.optim.sparse.SparseMatrix;

/**
 * A point of a {@link ScaledProblem}. Nobody changes its arrays.
 *
 * @param point the same in the problem's own units
 * @param objective NaN where the model is not finite
 * @param values the constraints, and after them the bounds
 * @param normals the gradient of each value
 * @param violation the greatest violation among the values
 */
@SuppressWarnings("ArrayRecordComponent")
public record Sample(
        Point point,
        double[] x,
        double objective,
        double[] gradient,
        double[] values,
        SparseMatrix normals,
        double violation) {

    /** Returns the objective plus each value times its multiplier. */
    public double lagrangian(double[] multipliers) {
        return objective + Vectors.dot(multipliers, values);
    }
}
