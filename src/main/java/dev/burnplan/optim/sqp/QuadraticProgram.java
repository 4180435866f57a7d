package dev.burnplan.optim.sqp;

import dev.burnplan.optim.core.Vectors;
import java.util.Arrays;

/**
 * A strictly convex quadratic program with elastic constraints, solved by the dual active-set method of Goldfarb and
 * Idnani (1983).
 *
 * <p>It minimizes g&middot;d + d&middot;H d / 2 + &Sigma; s[i]&sup2; / (2 give[i]) subject to bounds on d and to
 * values[i] + normals[i]&middot;d = s[i], or &le; s[i]. Each constraint thus yields by its give times its multiplier, so
 * there is always a solution, and dependent constraints need no special case: they share the load.
 *
 * <p>The constraints are numbered first, then the upper bounds, then the lower bounds.
 */
final class QuadraticProgram {

    /** A violation below this share of its terms is rounding. */
    private static final double ROUNDING = 1e-14;

    private final Cholesky hessian;
    private final Limits limits;
    private final int n;
    private final int m;
    private final Basis basis;
    private final int[] active;
    private final boolean[] isActive;
    private final double[] multipliers;
    private final double[] step;

    private final double[] lengths;

    /** The constraints and the bounds of a program. Every give is positive. */
    @SuppressWarnings("ArrayRecordComponent")
    record Limits(
            double[][] normals, double[] values, boolean[] equality, double[] give, double[] lower, double[] upper) {}

    /**
     * Solves a program.
     *
     * @param likely which limits are expected to be active; it affects only the time taken
     */
    QuadraticProgram(Cholesky hessian, double[] gradient, Limits limits, boolean[] likely) {
        this.hessian = hessian;
        this.limits = limits;
        n = gradient.length;
        m = limits.values().length;
        basis = new Basis(n + m + 1);
        active = new int[n + m + 1];
        isActive = new boolean[m + 2 * n];
        multipliers = new double[m + 2 * n];
        lengths = new double[m];
        step = Vectors.times(-1, gradient);
        hessian.forward(step);
        hessian.backward(step);
        for (int i = 0; i < m; i++) {
            lengths[i] = Vectors.norm(limits.normals()[i]);
            if (limits.equality()[i]) {
                double[] column = column(i);
                activate(i, column, basis.orthogonalize(column));
            }
        }
        settle();
        settle();
        // In exact arithmetic no active set returns; the limit guards against cycling by rounding.
        for (int round = 0; round < 5 * (n + m); round++) {
            int broken = mostBroken(likely);
            if (broken < 0 || !enforce(broken)) {
                break;
            }
        }
        settle();
    }

    /** Returns the minimizer. It lies exactly on the active bounds. */
    double[] step() {
        return onBounds(step.clone());
    }

    /** Returns which limits are active. */
    boolean[] active() {
        return isActive;
    }

    /** Returns the minimizer for constraint values greater by a shift, if the active set stayed as it is. */
    double[] stepAfter(double[] shift) {
        double[] excess = new double[basis.size()];
        for (int k = 0; k < excess.length; k++) {
            excess[k] = active[k] < m ? shift[active[k]] : 0;
        }
        double[] moved = step.clone();
        retreat(moved, basis.solveTransposed(excess));
        return onBounds(moved);
    }

    private double[] onBounds(double[] d) {
        for (int j = 0; j < n; j++) {
            double inside = Math.max(limits.lower()[j], Math.min(limits.upper()[j], d[j]));
            d[j] = isActive[m + j] ? limits.upper()[j] : isActive[m + n + j] ? limits.lower()[j] : inside;
        }
        return d;
    }

    /** Moves to where every active limit holds exactly, which also clears the rounding of a long way there. */
    private void settle() {
        double[] excess = new double[basis.size()];
        for (int k = 0; k < excess.length; k++) {
            excess[k] = excess(active[k]);
        }
        double[] coordinates = basis.solveTransposed(excess);
        retreat(step, coordinates);
        double[] growth = basis.solve(coordinates);
        for (int k = 0; k < growth.length; k++) {
            multipliers[active[k]] += growth[k];
        }
    }

    private void retreat(double[] d, double[] coordinates) {
        double[] move = new double[n + m];
        basis.addTo(move, coordinates);
        hessian.backward(move);
        for (int j = 0; j < n; j++) {
            d[j] -= move[j];
        }
    }

    private double excess(int limit) {
        if (limit < m) {
            return limits.values()[limit]
                    + Vectors.dot(limits.normals()[limit], step)
                    - limits.give()[limit] * multipliers[limit];
        }
        int j = (limit - m) % n;
        return limit < m + n ? step[j] - limits.upper()[j] : limits.lower()[j] - step[j];
    }

    /** Returns the limit that is furthest from holding, a likely one if there is any; or -1. */
    private int mostBroken(boolean[] likely) {
        int worst = -1;
        double furthest = 0;
        for (int pass = 0; pass < 2 && worst < 0; pass++) {
            for (int limit = 0; limit < isActive.length; limit++) {
                if (isActive[limit] || likely[limit] != (pass == 0)) {
                    continue;
                }
                double excess = excess(limit);
                double distance = limit < m ? excess / lengths[limit] : excess;
                if (distance > furthest && !isRounding(limit, excess)) {
                    furthest = distance;
                    worst = limit;
                }
            }
        }
        return worst;
    }

    private boolean isRounding(int limit, double excess) {
        if (limit < m) {
            return excess <= ROUNDING * Math.abs(limits.values()[limit]);
        }
        int j = (limit - m) % n;
        // A fixed variable is held by either of its bounds.
        return excess <= ROUNDING * Math.abs(step[j]) || isActive[m + j] || isActive[m + n + j];
    }

    /**
     * Raises the multiplier of a broken limit until the limit holds, releasing each inequality whose own multiplier
     * reaches zero on the way (step 2 of Goldfarb and Idnani). Tells whether rounding let it.
     */
    private boolean enforce(int limit) {
        while (true) {
            double[] column = column(limit);
            double[] coordinates = basis.orthogonalize(column);
            int size = basis.size();
            double[] relief = basis.solve(coordinates);
            double rise = excess(limit) / (coordinates[size] * coordinates[size]);
            int released = -1;
            for (int k = 0; k < size; k++) {
                boolean signed = active[k] >= m || !limits.equality()[active[k]];
                if (signed && relief[k] > 0 && multipliers[active[k]] < rise * relief[k]) {
                    rise = multipliers[active[k]] / relief[k];
                    released = k;
                }
            }
            if (!Double.isFinite(rise) || (released < 0 && size == n + m)) {
                return false;
            }
            double[] move = Arrays.copyOf(column, n);
            hessian.backward(move);
            Vectors.addTo(step, -rise, move);
            for (int k = 0; k < size; k++) {
                multipliers[active[k]] -= rise * relief[k];
            }
            multipliers[limit] += rise;
            if (released < 0) {
                activate(limit, column, coordinates);
                return true;
            }
            multipliers[active[released]] = 0;
            isActive[active[released]] = false;
            System.arraycopy(active, released + 1, active, released, size - released - 1);
            basis.remove(released);
        }
    }

    private void activate(int limit, double[] remainder, double[] coordinates) {
        active[basis.size()] = limit;
        isActive[limit] = true;
        basis.add(remainder, coordinates);
    }

    /** Returns a limit's normal in the space of step and slacks, in which the Hessian is the identity. */
    private double[] column(int limit) {
        double[] column = new double[n + m];
        if (limit < m) {
            System.arraycopy(limits.normals()[limit], 0, column, 0, n);
            column[n + limit] = -Math.sqrt(limits.give()[limit]);
        } else {
            column[(limit - m) % n] = limit < m + n ? 1 : -1;
        }
        hessian.forward(column);
        return column;
    }
}
