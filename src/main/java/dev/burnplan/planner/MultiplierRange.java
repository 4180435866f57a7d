package dev.burnplan.planner;

import dev.burnplan.optim.Constraint;
import dev.burnplan.optim.Evaluation;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Variable;
import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.optim.sqp.Sqp;
import dev.burnplan.plan.Limit.Side;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The values that one multiplier can take while all of them keep their signs and the gradient of the Lagrangian. Each
 * end solves a linear program .
 *
 * @param low may be infinite; NaN if rounding has given the multipliers signs that no others can mend. Likewise high.
 */
record MultiplierRange(double low, double high) {

    /** Multipliers and gradients are of order one, so a multiplier that reaches this has no bound. */
    private static final double UNBOUNDED = 1e3;

    /**
     * Returns the range of the multiplier at an index.
     *
     * @param gradients a row for each variable of the plan, and a column for each limit
     * @param multipliers one valid set, each with the sign of its limit's price
     */
    static MultiplierRange of(int index, double[][] gradients, double[] multipliers, List<Side> sides) {
        List<Variable> variables = IntStream.range(0, multipliers.length)
                .mapToObj(i -> new Variable(
                        "multiplier " + i,
                        multipliers[i],
                        sides.get(i) == Side.MIN ? 0 : -UNBOUNDED,
                        sides.get(i) == Side.MAX ? 0 : UNBOUNDED))
                .toList();
        return new MultiplierRange(
                extreme(index, 1, variables, gradients, multipliers),
                extreme(index, -1, variables, gradients, multipliers));
    }

    private static double extreme(
            int index, int sign, List<Variable> variables, double[][] gradients, double[] multipliers) {
        double[] cost = new double[multipliers.length];
        cost[index] = sign;
        Solution solution = new Sqp().solve(new Problem() {
            @Override
            public List<Variable> variables() {
                return variables;
            }

            @Override
            public List<Constraint> constraints() {
                return Collections.nCopies(gradients.length, Constraint.equality("stationarity"));
            }

            @Override
            public Evaluation evaluate(double[] x) {
                double[] change = Vectors.minus(x, multipliers);
                double[] residuals = Arrays.stream(gradients)
                        .mapToDouble(row -> Vectors.dot(row, change))
                        .toArray();
                return new Evaluation(sign * x[index], cost, residuals, gradients);
            }
        });
        if (solution.stop() != Solution.Stop.OPTIMAL) {
            return Double.NaN;
        }
        // Another multiplier may be the first to reach the bound, but then this one has gone far as well.
        double value = solution.x()[index];
        return Math.abs(value) < Math.sqrt(UNBOUNDED) ? value : value * Double.POSITIVE_INFINITY;
    }
}
