package dev.burnplan.optim.core;

import dev.burnplan.optim.Evaluation;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Quantity;
import dev.burnplan.optim.SparseProblem;
import dev.burnplan.optim.SparseProblem.Functions;
import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.optim.sparse.SparseMatrix;
import dev.burnplan.optim.sparse.SparseVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A point that a {@link Run} has evaluated. Nobody changes its arrays.
 *
 * @param violation the greatest violation of a constraint or a bound; infinite where the model is not finite
 */
@SuppressWarnings("ArrayRecordComponent")
public record Point(
        double[] x,
        double objective,
        double[] gradient,
        double[] constraints,
        SparseMatrix jacobian,
        double violation) {

    /** Evaluates a problem at x, which is not copied. */
    static Point of(Problem problem, Region region, double[] x) {
        if (!Double.isFinite(Vectors.maxNorm(x))) {
            return undefined(region, x);
        }
        if (problem instanceof SparseProblem sparse) {
            Functions functions = sparse.functions(x).orElse(null);
            if (functions == null) {
                return undefined(region, x);
            }
            double[] values = new double[functions.constraints().size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = functions.constraints().get(i).value();
            }
            SparseMatrix jacobian = SparseMatrix.jacobian(functions.constraints(), x.length);
            Quantity objective = functions.objective();
            return of(region, x, objective.value(), objective.gradient(x.length), values, jacobian);
        }
        Evaluation dense = problem.evaluate(x);
        SparseMatrix jacobian = SparseMatrix.of(dense.jacobian(), x.length);
        return of(region, x, dense.objective(), dense.gradient(), dense.constraints(), jacobian);
    }

    private static Point of(
            Region region, double[] x, double objective, double[] gradient, double[] values, SparseMatrix jacobian) {
        boolean finite = Double.isFinite(objective)
                && Double.isFinite(Vectors.maxNorm(gradient))
                && Double.isFinite(Vectors.maxNorm(values))
                && jacobian.isFinite();
        return new Point(
                x,
                objective,
                gradient,
                values,
                jacobian,
                finite ? region.violation(x, values) : Double.POSITIVE_INFINITY);
    }

    private static Point undefined(Region region, double[] x) {
        SparseVector[] rows = new SparseVector[region.constraints()];
        Arrays.fill(rows, SparseVector.ZERO);
        return of(
                region, x, Double.NaN, new double[x.length], new double[rows.length], new SparseMatrix(rows, x.length));
    }

    /** Returns the gradient of the Lagrangian with these multipliers of the constraints. */
    public double[] lagrangianGradient(double[] multipliers) {
        return jacobian.addedTo(gradient, multipliers);
    }

    /** Returns the functions as the problem gave them. */
    Functions functions() {
        List<Quantity> all = new ArrayList<>(constraints.length);
        for (int i = 0; i < constraints.length; i++) {
            SparseVector normal = jacobian.row(i);
            all.add(Quantity.of(constraints[i], (weight, row) -> {
                for (int k = 0; k < normal.size(); k++) {
                    row.add(normal.indices()[k], weight * normal.values()[k]);
                }
            }));
        }
        return new Functions(Quantity.of(objective, gradient), all);
    }

    /** Tells whether every value and every derivative is finite. If not, none of them means anything. */
    public boolean isFinite() {
        return violation < Double.POSITIVE_INFINITY;
    }
}
