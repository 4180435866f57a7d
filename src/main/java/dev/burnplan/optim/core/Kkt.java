package dev.burnplan.optim.core;

import dev.burnplan.optim.Solution.Residuals;
import dev.burnplan.optim.Tolerances;
import dev.burnplan.optim.linear.Vectors;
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
        MultiplierFit fit = new MultiplierFit(point, region, size, weight, unit);
        double[] all = fitted ? fit.multipliers() : new double[m + 2 * n];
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
}
