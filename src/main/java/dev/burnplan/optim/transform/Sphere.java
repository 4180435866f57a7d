package dev.burnplan.optim.transform;

import dev.burnplan.optim.descent.Transformation;

/**
 * The map onto the surface of the unit ball, by spherical coordinates (eq. 20).
 *
 * @param dimension that of the surface: one less than the ball's
 */
record Sphere(int dimension) implements Transformation {

    @Override
    public Image at(double[] z) {
        double[] x = new double[dimension + 1];
        double[][] jacobian = new double[dimension + 1][dimension];
        // The last component is the product of the cosines so far, and each one before is split off from it.
        double[] last = jacobian[dimension];
        x[dimension] = 1;
        for (int m = 0; m < dimension; m++) {
            double sin = Math.sin(z[m]);
            double cos = Math.cos(z[m]);
            for (int j = 0; j < m; j++) {
                jacobian[m][j] = last[j] * sin;
                last[j] *= cos;
            }
            x[m] = x[dimension] * sin;
            last[m] = -x[m];
            x[dimension] *= cos;
            jacobian[m][m] = x[dimension];
        }
        return new Image(x, jacobian);
    }

    @Override
    public double[] preimage(double[] x) {
        double[] z = new double[dimension];
        z[dimension - 1] = Math.atan2(x[dimension - 1], x[dimension]);
        double rest = Math.hypot(x[dimension - 1], x[dimension]);
        double offPole = Math.PI / 2 - MARGIN;
        for (int m = dimension - 2; m >= 0; m--) {
            z[m] = Math.max(-offPole, Math.min(offPole, Math.atan2(x[m], rest)));
            rest = Math.hypot(x[m], rest);
        }
        return z;
    }
}
