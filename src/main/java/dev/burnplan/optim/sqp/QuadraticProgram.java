package dev.burnplan.optim.sqp;

import dev.burnplan.optim.core.Vectors;
import java.util.Arrays;

/**
 * A strictly convex quadratic program with elastic constraints, solved by the dual active-set method of Goldfarb and
 * Idnani (1983).
 *
 * <p>It minimizes g&middot;d + d&middot;H d / 2 + &Sigma; s[i]&sup2; / (2 regularization[i]) subject to bounds on d and
 * to values[i] + normals[i]&middot;d = s[i], or &le; s[i]. Each constraint is thus relaxed by its regularization times
 * its multiplier, so the program is always feasible, and dependent constraints need no special case.
 *
 * <p>The constraints are numbered first, then the upper bounds, then the lower bounds.
 */
final class QuadraticProgram {

    /** A violation below this fraction of its terms is rounding. */
    private static final double ROUNDING = 1e-14;

    private final Cholesky hessian;
    private final Constraints constraints;
    private final int n;
    private final int m;
    private final UpdatedQr basis;
    private final int[] active;
    private final boolean[] isActive;
    private final double[] multipliers;
    private final double[] step;

    private final double[] lengths;

    /** The constraints and the bounds of a program. Every regularization is positive. */
    @SuppressWarnings("ArrayRecordComponent")
    record Constraints(
            double[][] normals,
            double[] values,
            boolean[] equality,
            double[] regularization,
            double[] lower,
            double[] upper) {}

    /**
     * Solves a program.
     *
     * @param likely which constraints and bounds are expected to be active; it affects only the time taken
     */
    QuadraticProgram(Cholesky hessian, double[] gradient, Constraints constraints, boolean[] likely) {
        this.hessian = hessian;
        this.constraints = constraints;
        n = gradient.length;
        m = constraints.values().length;
        basis = new UpdatedQr(n + m + 1);
        active = new int[n + m + 1];
        isActive = new boolean[m + 2 * n];
        multipliers = new double[m + 2 * n];
        lengths = new double[m];
        step = Vectors.times(-1, gradient);
        hessian.forward(step);
        hessian.backward(step);
        for (int i = 0; i < m; i++) {
            lengths[i] = Vectors.norm(constraints.normals()[i]);
            if (constraints.equality()[i]) {
                double[] column = column(i);
                activate(i, column, basis.orthogonalize(column));
            }
        }
        refine();
        refine();
        // In exact arithmetic no active set returns; the limit guards against cycling by rounding.
        for (int round = 0; round < 5 * (n + m); round++) {
            int violated = mostViolated(likely);
            if (violated < 0 || !enforce(violated)) {
                break;
            }
        }
        refine();
    }

    /** Returns the minimizer. It lies exactly on the active bounds. */
    double[] step() {
        return onBounds(step.clone());
    }

    /** Returns the active set. */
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
        correct(moved, basis.solveTransposed(excess));
        return onBounds(moved);
    }

    private double[] onBounds(double[] d) {
        for (int j = 0; j < n; j++) {
            double inside =
                    Math.max(constraints.lower()[j], Math.min(constraints.upper()[j], d[j]));
            d[j] = isActive[m + j]
                    ? constraints.upper()[j]
                    : isActive[m + n + j] ? constraints.lower()[j] : inside;
        }
        return d;
    }

    /** Makes every active constraint hold exactly, which is also a step of iterative refinement. */
    private void refine() {
        double[] excess = new double[basis.size()];
        for (int k = 0; k < excess.length; k++) {
            excess[k] = excess(active[k]);
        }
        double[] coordinates = basis.solveTransposed(excess);
        correct(step, coordinates);
        double[] growth = basis.solve(coordinates);
        for (int k = 0; k < growth.length; k++) {
            multipliers[active[k]] += growth[k];
        }
    }

    private void correct(double[] d, double[] coordinates) {
        double[] move = new double[n + m];
        basis.addTo(move, coordinates);
        hessian.backward(move);
        for (int j = 0; j < n; j++) {
            d[j] -= move[j];
        }
    }

    private double excess(int limit) {
        if (limit < m) {
            return constraints.values()[limit]
                    + Vectors.dot(constraints.normals()[limit], step)
                    - constraints.regularization()[limit] * multipliers[limit];
        }
        int j = (limit - m) % n;
        return limit < m + n ? step[j] - constraints.upper()[j] : constraints.lower()[j] - step[j];
    }

    /** Returns the most violated constraint, preferring those that are expected to be active; or -1. */
    private int mostViolated(boolean[] likely) {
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
            return excess <= ROUNDING * Math.abs(constraints.values()[limit]);
        }
        int j = (limit - m) % n;
        // A fixed variable is held by either of its bounds.
        return excess <= ROUNDING * Math.abs(step[j]) || isActive[m + j] || isActive[m + n + j];
    }

    /**
     * Raises the multiplier of a violated constraint until it holds, dropping each inequality whose own multiplier
     * reaches zero on the way (step 2 of Goldfarb and Idnani). Returns false if rounding prevents that.
     */
    private boolean enforce(int limit) {
        while (true) {
            double[] column = column(limit);
            double[] coordinates = basis.orthogonalize(column);
            int size = basis.size();
            double[] dualStep = basis.solve(coordinates);
            double rise = excess(limit) / (coordinates[size] * coordinates[size]);
            int dropped = -1;
            for (int k = 0; k < size; k++) {
                boolean signed = active[k] >= m || !constraints.equality()[active[k]];
                if (signed && dualStep[k] > 0 && multipliers[active[k]] < rise * dualStep[k]) {
                    rise = multipliers[active[k]] / dualStep[k];
                    dropped = k;
                }
            }
            if (!Double.isFinite(rise) || (dropped < 0 && size == n + m)) {
                return false;
            }
            double[] move = Arrays.copyOf(column, n);
            hessian.backward(move);
            Vectors.addTo(step, -rise, move);
            for (int k = 0; k < size; k++) {
                multipliers[active[k]] -= rise * dualStep[k];
            }
            multipliers[limit] += rise;
            if (dropped < 0) {
                activate(limit, column, coordinates);
                return true;
            }
            multipliers[active[dropped]] = 0;
            isActive[active[dropped]] = false;
            System.arraycopy(active, dropped + 1, active, dropped, size - dropped - 1);
            basis.remove(dropped);
        }
    }

    private void activate(int limit, double[] remainder, double[] coordinates) {
        active[basis.size()] = limit;
        isActive[limit] = true;
        basis.add(remainder, coordinates);
    }

    /** Returns a constraint's gradient in the space of step and slacks, in which the Hessian is the identity. */
    private double[] column(int limit) {
        double[] column = new double[n + m];
        if (limit < m) {
            System.arraycopy(constraints.normals()[limit], 0, column, 0, n);
            column[n + limit] = -Math.sqrt(constraints.regularization()[limit]);
        } else {
            column[(limit - m) % n] = limit < m + n ? 1 : -1;
        }
        hessian.forward(column);
        return column;
    }
}
