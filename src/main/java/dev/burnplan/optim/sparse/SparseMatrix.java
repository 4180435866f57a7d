package dev.burnplan.optim.sparse;

import dev.burnplan.optim.Quantity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A matrix of sparse rows, such as a Jacobian. Nobody changes it. */
public final class SparseMatrix {

    private final SparseVector[] rows;
    private final int columns;
    private volatile double @Nullable [][] dense;

    /** Makes a matrix of the rows, which are not copied. */
    public SparseMatrix(SparseVector[] rows, int columns) {
        this.rows = rows;
        this.columns = columns;
    }

    /** Returns the nonzero entries of dense rows. */
    public static SparseMatrix of(double[][] dense, int columns) {
        SparseVector[] rows = new SparseVector[dense.length];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = SparseVector.of(dense[i]);
        }
        return new SparseMatrix(rows, columns);
    }

    /** Returns the Jacobian of some functions. */
    public static SparseMatrix jacobian(List<Quantity> functions, int variables) {
        RowBuilder builder = new RowBuilder(variables);
        SparseVector[] rows = new SparseVector[functions.size()];
        for (int i = 0; i < rows.length; i++) {
            functions.get(i).addGradient(1, builder);
            rows[i] = builder.take();
        }
        return new SparseMatrix(rows, variables);
    }

    public int rows() {
        return rows.length;
    }

    public int columns() {
        return columns;
    }

    public SparseVector row(int i) {
        return rows[i];
    }

    /** Returns the product with a vector. */
    public double[] times(double[] vector) {
        double[] product = new double[rows.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = rows[i].dot(vector);
        }
        return product;
    }

    /** Returns a + &Sigma; weights[i] row(i), as in the gradient of a Lagrangian. Rows past the last weight have none. */
    public double[] addedTo(double[] a, double[] weights) {
        double[] sum = a.clone();
        for (int i = 0; i < Math.min(rows.length, weights.length); i++) {
            if (weights[i] != 0) {
                rows[i].addTo(sum, weights[i]);
            }
        }
        return sum;
    }

    /** Returns the rows in full, for the dense methods of small problems. The caller must not change them. */
    public double[][] dense() {
        double[][] known = dense;
        if (known == null) {
            known = new double[rows.length][];
            for (int i = 0; i < rows.length; i++) {
                known[i] = rows[i].dense(columns);
            }
            dense = known;
        }
        return known;
    }

    public boolean isFinite() {
        for (SparseVector row : rows) {
            if (!row.isFinite()) {
                return false;
            }
        }
        return true;
    }
}
