package dev.burnplan.optim.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The linear system [B + diag(extra), A'; A, -diag(compliance)] of a quadratic program, for one B and A and many
 * diagonals. An infinite extra holds its variable, and an infinite compliance drops its constraint.
 *
 * <p>Each term of rank one in B is one more row and column, which keeps the rest sparse.
 */
public final class KktSystem {

    private final int n;
    private final int m;
    private final int subtracted;

    /** Of each node: the variables, the constraints, the added terms, and then the subtracted ones. */
    private final double[] diagonal;

    private final SparseLdl.Pattern pattern;

    public KktSystem(SymmetricMatrix hessian, SparseMatrix normals) {
        n = normals.columns();
        m = normals.rows();
        subtracted = hessian.subtracted().size();
        List<SparseVector> terms = new ArrayList<>(hessian.added());
        terms.addAll(hessian.subtracted());
        diagonal = Arrays.copyOf(hessian.diagonal(), n + m + terms.size());
        Entries entries = new Entries();
        for (SymmetricMatrix.Block block : hessian.blocks()) {
            int[] support = block.support();
            for (int k = 0; k < support.length; k++) {
                diagonal[support[k]] += block.weight() * block.entries()[k][k];
                for (int l = 0; l < k; l++) {
                    entries.add(support[k], support[l], block.weight() * block.entries()[k][l]);
                }
            }
        }
        for (int i = 0; i < m; i++) {
            addRow(entries, n + i, normals.row(i));
        }
        int[] order = Arrays.copyOf(Ordering.of(n, n + m, entries), diagonal.length);
        for (int node = n + m; node < diagonal.length; node++) {
            order[node] = node;
            diagonal[node] = node < diagonal.length - subtracted ? -1 : 1;
            addRow(entries, node, terms.get(node - n - m));
        }
        pattern = new SparseLdl.Pattern(order, entries);
    }

    private static void addRow(Entries entries, int node, SparseVector row) {
        for (int k = 0; k < row.size(); k++) {
            entries.add(node, row.indices()[k], row.values()[k]);
        }
    }

    /** Factors the system. There is no result unless B + extra + A' A / compliance is positive definite. */
    public Optional<Factor> factor(double[] extra, double[] compliance) {
        double[] sum = diagonal.clone();
        double[] signs = new double[sum.length];
        for (int node = 0; node < sum.length; node++) {
            sum[node] += node < n ? extra[node] : node < n + m ? -compliance[node - n] : 0;
            signs[node] = node < n || node >= sum.length - subtracted ? 1 : -1;
        }
        return SparseLdl.of(pattern, sum, signs).map(Factor::new);
    }

    /** The step and the multipliers that solve a system. They are zero where held or dropped. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Unknowns(double[] step, double[] multipliers) {}

    /** The factors of one system. */
    public final class Factor {
        private final SparseLdl ldl;

        private Factor(SparseLdl ldl) {
            this.ldl = ldl;
        }

        /** Returns what cancels the residuals of stationarity and of the constraints. */
        public Unknowns cancel(double[] gradient, double[] values) {
            double[] side = new double[diagonal.length];
            for (int node = 0; node < n + m; node++) {
                side[node] = node < n ? -gradient[node] : -values[node - n];
            }
            double[] solved = ldl.solve(side);
            return new Unknowns(Arrays.copyOf(solved, n), Arrays.copyOfRange(solved, n, n + m));
        }
    }
}
