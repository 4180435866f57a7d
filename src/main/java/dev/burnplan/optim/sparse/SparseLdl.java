package dev.burnplan.optim.sparse;

import dev.burnplan.optim.Cancellation;
import dev.burnplan.optim.linear.Vectors;
import java.util.Arrays;
import java.util.Optional;
import org.ojalgo.matrix.decomposition.SparseQDLDL;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064CSC;

/**
 * The factors L D L' of a sparse symmetric matrix of known inertia, by ojAlgo. That does not pivot, so the matrix is
 * scaled and slightly regularized (Gill, Saunders and Shinnerl 1996), and each solution is refined.
 */
final class SparseLdl {

    /** The library takes a pivot for zero below the size times the rounding error. The regularization is this many times that. */
    private static final double CLEARANCE = 10;

    /** After a pivot that is still too small, the regularization grows by this factor, at most so many times. */
    private static final double GROWTH = 1000;

    private static final int MAX_RETRIES = 2;

    /** Each refinement gains several digits, unless the matrix is singular but for the regularization. */
    private static final int MAX_REFINEMENTS = 8;

    /** A residual below this fraction of the right side is rounding. */
    private static final double ROUNDING = 1e-14;

    private final Pattern pattern;
    private final SparseQDLDL factors = new SparseQDLDL();

    /** By position: the scale of each row and column, zero for one that is left out, and the scaled diagonal. */
    private final double[] scales;

    private final double[] diagonal;
    private final double[] values;

    /** The entries above the diagonal by columns, in the order of elimination. Each column ends with room for its diagonal. */
    static final class Pattern {
        private final int[] order;
        private final int[] begin;
        private final int[] rows;
        private final double[] values;

        Pattern(int[] order, Entries entries) {
            this.order = order;
            int size = order.length;
            int[] position = new int[size];
            for (int k = 0; k < size; k++) {
                position[order[k]] = k;
            }
            int[] first = new int[size + 1];
            for (int e = 0; e < entries.size(); e++) {
                first[Math.max(position[entries.row(e)], position[entries.column(e)]) + 1]++;
            }
            for (int k = 0; k < size; k++) {
                first[k + 1] += first[k];
            }
            int[] byColumn = new int[entries.size()];
            int[] next = first.clone();
            for (int e = 0; e < entries.size(); e++) {
                byColumn[next[Math.max(position[entries.row(e)], position[entries.column(e)])]++] = e;
            }
            begin = new int[size + 1];
            rows = new int[entries.size() + size];
            values = new double[rows.length];
            int[] slot = new int[size];
            Arrays.fill(slot, -1);
            for (int k = 0; k < size; k++) {
                int end = begin[k];
                for (int at = first[k]; at < first[k + 1]; at++) {
                    int e = byColumn[at];
                    int row = Math.min(position[entries.row(e)], position[entries.column(e)]);
                    if (slot[row] < begin[k]) {
                        slot[row] = end;
                        rows[end++] = row;
                    }
                    values[slot[row]] += entries.value(e);
                }
                rows[end] = k;
                begin[k + 1] = end + 1;
            }
        }
    }

    private SparseLdl(Pattern pattern) {
        this.pattern = pattern;
        scales = new double[pattern.order.length];
        diagonal = new double[scales.length];
        values = new double[pattern.values.length];
    }

    /**
     * Factors a matrix, unless its inertia is not that of the signs.
     *
     * @param diagonal infinite for a row and column that are left out
     * @param signs 1 or -1 for each row
     */
    static Optional<SparseLdl> of(Pattern pattern, double[] diagonal, double[] signs) {
        SparseLdl ldl = new SparseLdl(pattern);
        double regularization = CLEARANCE * diagonal.length * Math.ulp(1.0);
        for (int retry = 0; retry <= MAX_RETRIES; retry++, regularization *= GROWTH) {
            Cancellation.check();
            if (ldl.factor(diagonal, signs, regularization)) {
                return ldl.hasInertia(signs) ? Optional.of(ldl) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** Scales each row by an estimate of its pivot, from the rows before it. */
    private boolean factor(double[] given, double[] signs, double regularization) {
        int size = scales.length;
        double[] reach = reach(given, signs);
        for (int k = 0; k < size; k++) {
            int node = pattern.order[k];
            int last = pattern.begin[k + 1] - 1;
            double pivot = Math.abs(given[node]) + regularization * reach[k];
            for (int at = pattern.begin[k]; at < last; at++) {
                values[at] = pattern.values[at] * scales[pattern.rows[at]];
                pivot += values[at] * values[at];
            }
            scales[k] = pivot > 0 ? 1 / Math.sqrt(pivot) : 1;
            for (int at = pattern.begin[k]; at < last; at++) {
                values[at] *= scales[k];
            }
            diagonal[k] = scales[k] == 0 ? signs[node] : given[node] * scales[k] * scales[k];
            values[last] = diagonal[k] + signs[node] * regularization * Math.max(1, reach[k] * scales[k] * scales[k]);
        }
        return factors.factor(new R064CSC(size, size, values, pattern.rows, pattern.begin));
    }

    /** Returns, for each constraint, what the variables that are eliminated after it would have added to its pivot. */
    private double[] reach(double[] given, double[] signs) {
        double[] reach = new double[scales.length];
        for (int k = 0; k < reach.length; k++) {
            double own = signs[pattern.order[k]] > 0 ? Math.abs(given[pattern.order[k]]) : 0;
            for (int at = pattern.begin[k]; own > 0 && at < pattern.begin[k + 1] - 1; at++) {
                int row = pattern.rows[at];
                reach[row] += signs[pattern.order[row]] < 0 ? pattern.values[at] * pattern.values[at] / own : 0;
            }
        }
        return reach;
    }

    /** By Sylvester's law, D has the inertia of the matrix. */
    private boolean hasInertia(double[] signs) {
        MatrixStore<Double> pivots = factors.getD();
        double balance = 0;
        for (int k = 0; k < signs.length; k++) {
            balance += Math.signum(pivots.doubleValue(k, k)) - signs[k];
        }
        return balance == 0;
    }

    /** Returns the solution for a right side, with zeros for what is left out. */
    double[] solve(double[] side) {
        double[] scaled = new double[side.length];
        for (int k = 0; k < scaled.length; k++) {
            scaled[k] = scales[k] == 0 ? 0 : scales[k] * side[pattern.order[k]];
        }
        double[] solution = factors.solve(scaled);
        double last = Vectors.maxNorm(scaled);
        double enough = ROUNDING * last;
        for (int round = 0; round < MAX_REFINEMENTS; round++) {
            double[] residual = residual(scaled, solution);
            double size = Vectors.maxNorm(residual);
            if (size <= enough || (round > 0 && size > last / 2)) {
                break;
            }
            last = size;
            Vectors.addTo(solution, 1, factors.solve(residual));
        }
        double[] unknowns = new double[side.length];
        for (int k = 0; k < scaled.length; k++) {
            unknowns[pattern.order[k]] = scales[k] * solution[k];
        }
        return unknowns;
    }

    private double[] residual(double[] side, double[] solution) {
        double[] residual = side.clone();
        for (int k = 0; k < side.length; k++) {
            double sum = diagonal[k] * solution[k];
            for (int at = pattern.begin[k]; at < pattern.begin[k + 1] - 1; at++) {
                sum += values[at] * solution[pattern.rows[at]];
                residual[pattern.rows[at]] -= values[at] * solution[k];
            }
            residual[k] -= sum;
        }
        return residual;
    }
}
