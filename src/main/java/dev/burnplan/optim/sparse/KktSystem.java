package dev.burnplan.optim.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The linear system [B + diag(extra), A'; A, -diag(compliance)] of a quadratic program, for one B and A and many
 * diagonals. An infinite extra holds its variable, and an infinite compliance drops its constraint.
 *
 * <p>Each term of rank one in B is one more row and column, which keeps the rest sparse. Each short equality adds a
 * multiple of its square to B, as in an augmented Lagrangian (Golub and Greif 2003). That changes no solution, and keeps a
 * variable of no curvature from being a pivot of nearly zero.
 */
public final class KktSystem {

    /** The square of a row with more entries than this would fill the factor. */
    private static final int SHORT = 32;

    /** A diagonal B whose least entry is this fraction of its greatest costs the pivots only as many digits, and gains nothing. */
    private static final double UNIFORM = 1e-3;

    private final SparseMatrix normals;

    /** The multiple of each constraint's square that B has gained. */
    private final double[] weights;

    private final int n;
    private final int m;
    private final int subtracted;

    /** Of each node: the variables, the constraints, the added terms, and then the subtracted ones. */
    private final double[] diagonal;

    private final SparseLdl.Pattern pattern;

    /** Makes the system of constraints whose squares B does not need. */
    public KktSystem(SymmetricMatrix hessian, SparseMatrix normals) {
        this(
                hessian,
                normals,
                DoubleStream.generate(() -> Double.POSITIVE_INFINITY)
                        .limit(normals.rows())
                        .toArray());
    }

    /** Takes the compliance that each equality will have in every factorization. That of an inequality is infinite. */
    public KktSystem(SymmetricMatrix hessian, SparseMatrix normals, double[] ofEqualities) {
        this.normals = normals;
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
        weights = hessian.blocks().isEmpty() && isUniform() ? new double[m] : weights(ofEqualities);
        for (int i = 0; i < m; i++) {
            addRow(entries, n + i, normals.row(i));
            addSquare(entries, normals.row(i), weights[i]);
        }
        int[] order = Arrays.copyOf(Ordering.of(n, n + m, entries), diagonal.length);
        for (int node = n + m; node < diagonal.length; node++) {
            order[node] = node;
            diagonal[node] = node < diagonal.length - subtracted ? -1 : 1;
            addRow(entries, node, terms.get(node - n - m));
        }
        pattern = new SparseLdl.Pattern(order, entries);
    }

    private boolean isUniform() {
        DoubleSummaryStatistics range = Arrays.stream(diagonal, 0, n).summaryStatistics();
        return range.getMin() > UNIFORM * range.getMax();
    }

    /** Gives each short equality the mean curvature, or half its own stiffness if that is less. */
    private double[] weights(double[] compliance) {
        double mean = 0;
        for (int j = 0; j < n; j++) {
            mean += Math.abs(diagonal[j]) / n;
        }
        double[] found = new double[m];
        for (int i = 0; i < m; i++) {
            SparseVector row = normals.row(i);
            if (row.size() <= SHORT && row.norm() > 0) {
                found[i] = Math.min(mean / (row.norm() * row.norm()), 0.5 / compliance[i]);
            }
        }
        return found;
    }

    private void addSquare(Entries entries, SparseVector row, double weight) {
        for (int k = 0; k < row.size() && weight > 0; k++) {
            diagonal[row.indices()[k]] += weight * row.values()[k] * row.values()[k];
            for (int l = 0; l < k; l++) {
                entries.add(row.indices()[k], row.indices()[l], weight * row.values()[k] * row.values()[l]);
            }
        }
    }

    private static void addRow(Entries entries, int node, SparseVector row) {
        for (int k = 0; k < row.size(); k++) {
            entries.add(node, row.indices()[k], row.values()[k]);
        }
    }

    /** Factors the system. There is no result unless B + extra + A' A / compliance is positive definite. */
    public Optional<Factor> factor(double[] extra, double[] compliance) {
        double[] shares = new double[m];
        for (int i = 0; i < m; i++) {
            shares[i] = weights[i] > 0 ? 1 - weights[i] * compliance[i] : 1;
        }
        double[] sum = diagonal.clone();
        double[] signs = new double[sum.length];
        for (int node = 0; node < sum.length; node++) {
            sum[node] += node < n ? extra[node] : node < n + m ? -compliance[node - n] / shares[node - n] : 0;
            signs[node] = node < n || node >= sum.length - subtracted ? 1 : -1;
        }
        return SparseLdl.of(pattern, sum, signs).map(ldl -> new Factor(ldl, shares));
    }

    /** The step and the multipliers that solve a system. They are zero where held or dropped. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Unknowns(double[] step, double[] multipliers) {}

    /** The factors of one system. */
    public final class Factor {
        private final SparseLdl ldl;

        /** The part of each multiplier that its constraint's square has not taken over. */
        private final double[] shares;

        private Factor(SparseLdl ldl, double[] shares) {
            this.shares = shares;
            this.ldl = ldl;
        }

        /** Returns what cancels the residuals of stationarity and of the constraints. */
        public Unknowns cancel(double[] gradient, double[] values) {
            double[] side = new double[diagonal.length];
            for (int node = 0; node < n + m; node++) {
                side[node] = node < n ? -gradient[node] : -values[node - n];
            }
            for (int i = 0; i < m; i++) {
                if (weights[i] > 0) {
                    normals.row(i).addTo(side, -weights[i] * values[i]);
                }
            }
            double[] solved = ldl.solve(side);
            for (int i = 0; i < m; i++) {
                solved[n + i] /= shares[i];
            }
            return new Unknowns(Arrays.copyOf(solved, n), Arrays.copyOfRange(solved, n, n + m));
        }
    }
}
