package dev.burnplan.optim.transform;

import dev.burnplan.optim.descent.Transformation;
import dev.burnplan.optim.linear.Vectors;

/** The map onto the unit ball (eq. 10). */
record Ball(int dimension) implements Transformation {

    @Override
    public Image at(double[] z) {
        double factor = 2 / (1 + Vectors.dot(z, z));
        double[] x = Vectors.times(factor, z);
        double[][] jacobian = new double[dimension][];
        for (int i = 0; i < dimension; i++) {
            jacobian[i] = Vectors.times(-x[i], x);
            jacobian[i][i] += factor;
        }
        return new Image(x, jacobian);
    }

    /** Eq. 8. */
    @Override
    public double[] preimage(double[] x) {
        double square = Vectors.dot(x, x);
        return square < 1 - MARGIN * MARGIN
                ? Vectors.times(1 / (1 + Math.sqrt(1 - square)), x)
                : Vectors.times((1 - MARGIN) / Math.sqrt(square), x);
    }
}
