package dev.burnplan.optim.transform;

import dev.burnplan.optim.descent.Transformation;
import dev.burnplan.optim.linear.Vectors;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;

/** The map x = origin + matrix &middot; z, whose columns are independent (eq. 18). */
@SuppressWarnings("ArrayRecordComponent")
record Affine(double[] origin, double[][] matrix) implements Transformation {

    @Override
    public int dimension() {
        return matrix[0].length;
    }

    @Override
    public Image at(double[] z) {
        return new Image(Vectors.plus(origin, 1, Vectors.times(matrix, z)), matrix);
    }

    @Override
    public double[] preimage(double[] x) {
        if (dimension() == 0) {
            return new double[0];
        }
        return new QRDecomposition(new Array2DRowRealMatrix(matrix))
                .getSolver()
                .solve(new ArrayRealVector(Vectors.minus(x, origin)))
                .toArray();
    }
}
