package dev.burnplan.optim.lagrangian;

import dev.burnplan.optim.linear.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;

/**
 * The augmented Lagrangian of the problem linearized at x, plus damping |y - centre|&sup2; / 2, minimized over the y of
 * the simple set.
 *
 * <p>For given multipliers the best y has a closed form, so the dual is maximized instead, by a semismooth Newton method
 * (Qi and Sun 1993). With n variables and m constraints an iteration takes time in proportion to n m&sup2;.
 *
 * @param gradient of the objective
 */
@SuppressWarnings("ArrayRecordComponent")
record Subproblem(SimpleSet set, double[] x, double[] gradient, List<Row> rows, double[] centre, double damping) {

    /** Newton's method usually ends within ten iterations, and a rough step is still tested by its caller. */
    private static final int MAX_ITERATIONS = 60;

    /** Enough to shrink a step by twelve orders of magnitude. */
    private static final int MAX_HALVINGS = 40;

    /** This share of the diagonal keeps Newton's matrix regular where constraints are dependent. */
    private static final double REGULARIZATION = 1e-13;

    /** Newton's method ends when an iteration gains this share of what all of them did, which is rounding. */
    private static final double CONVERGED = 1e-14;

    /**
     * One linearized constraint.
     *
     * @param multiplier the estimate so far
     * @param inversePenalty the reciprocal of its penalty parameter
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Row(double value, double[] gradient, boolean isEquality, double multiplier, double inversePenalty) {}

    /**
     * The dual function at some multipliers.
     *
     * @param lagrangianGradient the gradient of the objective plus those of the rows times the multipliers
     * @param y the point that minimizes the Lagrangian
     * @param predicted the linearized constraints at y
     * @param slopes the gradient of the dual function
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Dual(
            double[] multipliers,
            double[] lagrangianGradient,
            double[] y,
            double[] predicted,
            double value,
            double[] slopes) {}

    /** Returns the maximum of the dual, whose y is the solution and whose multipliers are the next estimates. */
    Dual solve() {
        Dual now = dual(rows.stream().mapToDouble(Row::multiplier).toArray());
        double gained = 0;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double[] direction = newtonStep(now);
            double decrement = Vectors.dot(direction, now.slopes());
            gained += decrement;
            Dual next = decrement > CONVERGED * gained ? search(now, direction) : null;
            if (next == null) {
                break;
            }
            now = next;
        }
        return now;
    }

    private Dual dual(double[] multipliers) {
        double[] lagrangian = Vectors.plus(
                gradient, multipliers, rows.stream().map(Row::gradient).toArray(double[][]::new));
        double[] y = set.proximalPoint(lagrangian, centre, damping);
        double[] move = Vectors.minus(y, x);
        double distance = set.norm(Vectors.minus(y, centre));
        double value = Vectors.dot(gradient, move) + damping * distance * distance / 2;
        double[] predicted = new double[multipliers.length];
        double[] slopes = new double[multipliers.length];
        for (int i = 0; i < slopes.length; i++) {
            Row row = rows.get(i);
            double change = multipliers[i] - row.multiplier();
            predicted[i] = row.value() + Vectors.dot(row.gradient(), move);
            slopes[i] = predicted[i] - row.inversePenalty() * change;
            value += multipliers[i] * predicted[i] - row.inversePenalty() * change * change / 2;
        }
        return new Dual(multipliers, lagrangian, y, predicted, value, slopes);
    }

    /** Returns Newton's step in the multipliers that are not held at zero. */
    private double[] newtonStep(Dual at) {
        double[] direction = new double[rows.size()];
        int[] free = IntStream.range(0, direction.length)
                .filter(i -> rows.get(i).isEquality() || at.multipliers()[i] > 0 || at.slopes()[i] > 0)
                .toArray();
        if (free.length == 0) {
            return direction;
        }
        double[][] normals =
                Arrays.stream(free).mapToObj(i -> rows.get(i).gradient()).toArray(double[][]::new);
        double[][] curvature = set.sensitivity(normals, at.lagrangianGradient(), centre, damping);
        double[] slopes = new double[free.length];
        for (int i = 0; i < free.length; i++) {
            curvature[i][i] =
                    curvature[i][i] * (1 + REGULARIZATION) + rows.get(free[i]).inversePenalty();
            slopes[i] = at.slopes()[free[i]];
        }
        RealVector solved = new LUDecomposition(new Array2DRowRealMatrix(curvature, false), 0)
                .getSolver()
                .solve(new ArrayRealVector(slopes, false));
        for (int i = 0; i < free.length; i++) {
            direction[free[i]] = solved.getEntry(i);
        }
        return direction;
    }

    /** The dual is concave, so where rounding hides its rise, a slope that is still positive shows it. */
    private @Nullable Dual search(Dual from, double[] direction) {
        double share = 1;
        for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
            double[] multipliers = Vectors.plus(from.multipliers(), share, direction);
            for (int i = 0; i < multipliers.length; i++) {
                multipliers[i] = rows.get(i).isEquality() ? multipliers[i] : Math.max(0, multipliers[i]);
            }
            Dual trial = dual(multipliers);
            if (trial.value() > from.value()
                    || Vectors.dot(Vectors.minus(multipliers, from.multipliers()), trial.slopes()) > 0) {
                return trial;
            }
            share /= 2;
        }
        return null;
    }
}
