package dev.burnplan.optim.qp;

import dev.burnplan.optim.linear.Vectors;
import java.util.Arrays;

/** A dense, strictly convex quadratic program, solved by the dual active-set method of Goldfarb and Idnani (1983). */
public final class DenseProgram implements QpSolution {

    /** A violation below this fraction of its terms is rounding. */
    private static final double ROUNDING = 1e-14;

    private final Cholesky hessian;
    private final LinearConstraints constraints;
    private final double[][] normals;
    private final int n;
    private final int m;
    private final UpdatedQr basis;
    private final int[] active;
    private final boolean[] isActive;
    private final double[] multipliers;
    private final double[] step;

    private final double[] lengths;

    /**
     * Solves a program.
     *
     * @param likely which constraints and bounds are expected to be active; it affects only the time taken
     */
    public DenseProgram(Cholesky hessian, double[] gradient, LinearConstraints constraints, boolean[] likely) {
        this.hessian = hessian;
        this.constraints = constraints;
        normals = constraints.normals().dense();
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
            lengths[i] = Vectors.norm(normals[i]);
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

    @Override
    public double[] step() {
        return constraints.onBounds(step, isActive);
    }

    @Override
    public double[] multipliers() {
        return Arrays.copyOf(multipliers, m);
    }

    @Override
    public boolean[] active() {
        return isActive;
    }

    @Override
    public double[] stepAfter(double[] shift) {
        double[] excess = new double[basis.size()];
        for (int k = 0; k < excess.length; k++) {
            excess[k] = active[k] < m ? shift[active[k]] : 0;
        }
        double[] moved = step.clone();
        correct(moved, basis.solveTransposed(excess));
        return constraints.onBounds(moved, isActive);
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
                    + Vectors.dot(normals[limit], step)
                    - constraints.compliance()[limit] * multipliers[limit];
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
            System.arraycopy(normals[limit], 0, column, 0, n);
            column[n + limit] = -Math.sqrt(constraints.compliance()[limit]);
        } else {
            column[(limit - m) % n] = limit < m + n ? 1 : -1;
        }
        hessian.forward(column);
        return column;
    }
}
