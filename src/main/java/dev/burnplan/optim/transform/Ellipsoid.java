package dev.burnplan.optim.transform;

import dev.burnplan.optim.descent.Transformation;
import dev.burnplan.optim.linear.Vectors;
import java.util.Optional;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * An ellipsoid, as an image of the unit ball. Through it eq. 10 gives eqs. 7 and 12, with z measured along the axes, as
 * in the paper's own tests.
 */
record Ellipsoid(Affine fromBall) {

    /** Returns the region x'Qx + 2 a'x + c &le; 0 (eq. 11), if Q is positive definite and the region has an inside. */
    static Optional<Ellipsoid> of(double[][] q, double[] a, double c) {
        CholeskyDecomposition factors;
        try {
            factors = new CholeskyDecomposition(new Array2DRowRealMatrix(q), Slab.SAME, Slab.SAME * Math.abs(q[0][0]));
        } catch (MathIllegalArgumentException notPositiveDefinite) {
            return Optional.empty();
        }
        double[] centre = factors.getSolver()
                .solve(new ArrayRealVector(a))
                .mapMultiply(-1)
                .toArray();
        double radiusSquared = -Vectors.dot(a, centre) - c;
        if (!(radiusSquared > 0)) {
            return Optional.empty();
        }
        RealMatrix axes = MatrixUtils.inverse(factors.getLT()).scalarMultiply(Math.sqrt(radiusSquared));
        return Optional.of(new Ellipsoid(new Affine(centre, axes.getData())));
    }

    /** Tells whether one coordinate of every point lies in a range. */
    boolean liesWithin(int coordinate, double lower, double upper) {
        double centre = fromBall.origin()[coordinate];
        double reach = (1 - Slab.SAME) * Vectors.norm(fromBall.matrix()[coordinate]);
        return lower <= centre - reach && centre + reach <= upper;
    }

    /** Returns the map onto the solid. */
    Transformation solid() {
        return new Composition(fromBall, new Ball(fromBall.dimension()));
    }

    /** Returns the map onto the surface, which needs two dimensions or more. */
    Transformation surface() {
        return new Composition(fromBall, new Sphere(fromBall.dimension() - 1));
    }
}
