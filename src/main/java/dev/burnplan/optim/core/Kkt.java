package dev.burnplan.optim.core;

import dev.burnplan.optim.Solution.Residuals;
import dev.burnplan.optim.Tolerances;
import java.util.Arrays;

/**
 * The Karush-Kuhn-Tucker conditions at one point, judged from the problem's values alone: the multipliers are fitted
 * here, and no estimate of a solver's is used.
 *
 * <p>Feasibility is always absolute. So is the rest for a problem that is already scaled. Otherwise each component of
 * the Lagrangian's gradient is a relative gradient (Dennis and Schnabel 1983, section 7.2): the change of f, in units
 * of max(1, |f|), when the variable changes by max(1, |x|); or its fraction of that component of &nabla;f, if that is
 * less. Complementarity is the greatest |multiplier &times; constraint|, in the same units of f.
 *
 * @param multipliers one for each constraint, with the signs of {@link dev.burnplan.optim.Solution}
 * @param boundMultipliers one for each variable
 */
@SuppressWarnings("ArrayRecordComponent")
public record Kkt(double[] multipliers, double[] boundMultipliers, Residuals residuals) {

    /**
     * Constraint gradients that are dependent to within this angle share their multiplier: the root of the rounding
     * error.
     */
    private static final double DEPENDENT = 1e-8;

    /** A constraint or bound further off than this, in scaled variables, is given no multiplier. */
    private static final double FAR = 1e-2;

    /** Tells whether the conditions hold. */
    public boolean holds(Tolerances tolerances) {
        return residuals.feasibility() <= tolerances.feasibility()
                && residuals.stationarity() <= tolerances.optimality()
                && residuals.complementarity() <= tolerances.optimality();
    }

    /**
     * Fits the multipliers that make stationarity and complementarity least together, so that no threshold has to say
     * which constraints are active.
     *
     * @param unit the size of a change of the objective that counts as one
     */
    static Kkt at(Point point, Region region, boolean scaled, double unit) {
        return at(point, region, scaled, unit, true);
    }

    /** Returns the residuals with every multiplier at zero, which takes no factorization. */
    static Kkt unfitted(Point point, Region region, boolean scaled, double unit) {
        return at(point, region, scaled, unit, false);
    }

    private static Kkt at(Point point, Region region, boolean scaled, double unit, boolean fitted) {
        int n = region.variables();
        int m = region.constraints();
        if (!point.isFinite()) {
            double unknown = Double.POSITIVE_INFINITY;
            return new Kkt(new double[m], new double[n], new Residuals(unknown, unknown, unknown));
        }
        double[] size = new double[n];
        double[] weight = new double[n];
        for (int j = 0; j < n; j++) {
            size[j] = scaled ? 1 : Math.max(1, Math.abs(point.x()[j]));
            weight[j] = scaled ? 1 : 1 / Math.max(unit / size[j], Math.abs(point.gradient()[j]));
        }
        Fit fit = new Fit(m + 2 * n, size, weight, unit);
        for (int i = 0; fitted && i < m; i++) {
            fit.addIfNear(i, point.jacobian().dense()[i], point.constraints()[i], region.isEquality(i));
        }
        for (int j = 0; fitted && j < n; j++) {
            fit.addBoundIfNear(m + j, j, 1, point.x()[j] - region.upper(j));
            fit.addBoundIfNear(m + n + j, j, -1, region.lower(j) - point.x()[j]);
        }
        double[] all = fit.multipliers(point.gradient());
        double[] multipliers = Arrays.copyOf(all, m);
        double[] boundMultipliers = new double[n];
        double[] residual = point.lagrangianGradient(multipliers);
        for (int j = 0; j < n; j++) {
            boundMultipliers[j] = all[m + j] - all[m + n + j];
            residual[j] = weight[j] * (residual[j] + boundMultipliers[j]);
        }
        return new Kkt(
                multipliers,
                boundMultipliers,
                new Residuals(point.violation(), Vectors.maxNorm(residual), fit.complementarity(all)));
    }

    /** The least-squares problem of the multipliers, with a unit column for each nearly active constraint. */
    private static final class Fit {
        private final double[] size;
        private final double[] weight;
        private final double unit;
        private final double[] values;
        private final int[] owners;
        private final double[][] columns;
        private final double[] lengths;
        private final double[] damping;
        private final boolean[] nonNegative;
        private int count;

        Fit(int limits, double[] size, double[] weight, double unit) {
            this.size = size;
            this.weight = weight;
            this.unit = unit;
            values = new double[limits];
            owners = new int[limits];
            columns = new double[limits][];
            lengths = new double[limits];
            damping = new double[limits];
            nonNegative = new boolean[limits];
        }

        void addBoundIfNear(int owner, int variable, double sign, double value) {
            if (value >= -FAR * size[variable]) {
                double[] normal = new double[size.length];
                normal[variable] = sign;
                addIfNear(owner, normal, value, false);
            }
        }

        void addIfNear(int owner, double[] normal, double value, boolean equality) {
            double[] column = new double[size.length];
            double reach = 0;
            for (int j = 0; j < column.length; j++) {
                column[j] = weight[j] * normal[j];
                reach += Math.abs(size[j] * normal[j]);
            }
            double length = Vectors.norm(column);
            if (length > 0 && (equality || value >= -FAR * reach)) {
                values[owner] = value;
                owners[count] = owner;
                columns[count] = Vectors.times(1 / length, column);
                lengths[count] = length;
                damping[count] = DEPENDENT + (equality ? 0 : Math.max(0, -value) / (unit * length));
                nonNegative[count++] = !equality;
            }
        }

        double[] multipliers(double[] gradient) {
            double[] target = new double[gradient.length];
            for (int j = 0; j < target.length; j++) {
                target[j] = -weight[j] * gradient[j];
            }
            double[] fitted = LeastSquares.solve(Arrays.copyOf(columns, count), target, damping, nonNegative);
            double[] multipliers = new double[values.length];
            for (int k = 0; k < count; k++) {
                multipliers[owners[k]] = fitted[k] / lengths[k];
            }
            return multipliers;
        }

        double complementarity(double[] multipliers) {
            double greatest = 0;
            for (int i = 0; i < values.length; i++) {
                greatest = Math.max(greatest, Math.abs(multipliers[i] * values[i]));
            }
            return greatest / unit;
        }
    }
}
