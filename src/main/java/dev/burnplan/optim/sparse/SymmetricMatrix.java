package dev.burnplan.optim.sparse;

import java.util.List;

/**
 * A symmetric matrix that is sparse but for a few terms of rank one: diag(diagonal) + &Sigma; blocks + &Sigma; b b' -
 * &Sigma; a a'. Nobody changes its arrays.
 *
 * @param added each b
 * @param subtracted each a
 */
@SuppressWarnings("ArrayRecordComponent")
public record SymmetricMatrix(
        double[] diagonal, List<Block> blocks, List<SparseVector> added, List<SparseVector> subtracted) {

    /** A multiple of a dense symmetric matrix on a few variables. */
    public record Block(int[] support, double[][] entries, double weight) {}

    public static SymmetricMatrix diagonal(double[] diagonal) {
        return new SymmetricMatrix(diagonal, List.of(), List.of(), List.of());
    }

    /** Returns the matrix with a multiple of some entries added to its diagonal. */
    public SymmetricMatrix shifted(double factor, double[] entries) {
        double[] sum = diagonal.clone();
        for (int j = 0; j < sum.length; j++) {
            sum[j] += factor * entries[j];
        }
        return new SymmetricMatrix(sum, blocks, added, subtracted);
    }

    public double[] times(double[] v) {
        double[] product = new double[v.length];
        for (int j = 0; j < v.length; j++) {
            product[j] = diagonal[j] * v[j];
        }
        for (Block block : blocks) {
            int[] support = block.support();
            for (int k = 0; k < support.length; k++) {
                double sum = 0;
                for (int l = 0; l < support.length; l++) {
                    sum += block.entries()[k][l] * v[support[l]];
                }
                product[support[k]] += block.weight() * sum;
            }
        }
        for (SparseVector b : added) {
            b.addTo(product, b.dot(v));
        }
        for (SparseVector a : subtracted) {
            a.addTo(product, -a.dot(v));
        }
        return product;
    }
}
