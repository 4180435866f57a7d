package dev.burnplan.optim.hessian;

import dev.burnplan.optim.core.AdaptiveScales;
import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.optim.sparse.SparseVector;
import dev.burnplan.optim.sparse.SymmetricMatrix;
import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/**
 * An estimate of the Hessian of one function, on the variables in which its gradient has been seen to change. It need
 * not be definite, and for a quadratic it is exact after as many steps as the function has such variables.
 */
final class ElementHessian {

    /** A secant residual below this fraction of the gradient is rounding. */
    private static final double ROUNDING = 1e-14;

    private final double oblique;
    private int[] support = new int[0];
    private double[][] hessian = new double[0][];

    /** Takes the squared cosine of step and residual below which the rank-one update magnifies the residual too much. */
    ElementHessian(double oblique) {
        this.oblique = oblique;
    }

    /** Returns the number of variables in which the function bends. */
    int support() {
        return support.length;
    }

    /** Returns the number of entries that are stored. */
    int entries() {
        return support.length * support.length;
    }

    /**
     * Takes in the change of the gradient over a step, by the symmetric rank-one update (Nocedal and Wright 2006,
     * equation 6.24). Where that is about to divide by zero it passes into Powell's symmetric Broyden update.
     */
    void update(double[] step, SparseVector change, SparseVector after, AdaptiveScales scales) {
        widen(change);
        double[] s = gather(step);
        double[] residual = new double[s.length];
        double[] dual = new double[s.length];
        double residualSquared = 0;
        double terms = 0;
        for (int k = 0; k < s.length; k++) {
            int j = support[k];
            double size = scales.size(j);
            residual[k] = change.get(j) - Vectors.dot(hessian[k], s);
            dual[k] = s[k] / (size * size);
            residualSquared += residual[k] * size * residual[k] * size;
            terms += Math.abs(after.get(j) * size);
        }
        double stepSquared = Vectors.dot(s, dual);
        if (!(stepSquared > 0 && Math.sqrt(residualSquared) > ROUNDING * terms)) {
            return;
        }
        double along = Vectors.dot(residual, s);
        double theta = Math.min(1, along * along / (oblique * residualSquared * stepSquared));
        if (theta > 0) {
            Vectors.addOuter(hessian, theta / along, residual, residual);
        }
        if (theta < 1) {
            Vectors.addTo(residual, -0.5 * along / stepSquared, dual);
            Vectors.addOuter(hessian, (1 - theta) / stepSquared, residual, dual);
            Vectors.addOuter(hessian, (1 - theta) / stepSquared, dual, residual);
        }
    }

    private void widen(SparseVector change) {
        int[] wider = Arrays.copyOf(support, support.length + change.size());
        int count = support.length;
        for (int j : change.indices()) {
            if (Arrays.binarySearch(support, j) < 0) {
                wider[count++] = j;
            }
        }
        if (count > support.length) {
            wider = Arrays.copyOf(wider, count);
            Arrays.sort(wider);
            int[] places = new int[support.length];
            for (int k = 0; k < places.length; k++) {
                places[k] = Arrays.binarySearch(wider, support[k]);
            }
            double[][] larger = new double[count][count];
            addTo(larger, places, 1);
            hessian = larger;
            support = wider;
        }
    }

    private double[] gather(double[] vector) {
        double[] part = new double[support.length];
        for (int k = 0; k < part.length; k++) {
            part[k] = vector[support[k]];
        }
        return part;
    }

    /** Returns d&middot;H d. */
    double along(double[] d) {
        double[] part = gather(d);
        return Vectors.dot(part, Vectors.times(hessian, part));
    }

    /** Adds a multiple of the estimate to a matrix over all the variables. */
    void addTo(double[][] matrix, double weight) {
        addTo(matrix, support, weight);
    }

    private void addTo(double[][] matrix, int[] places, double weight) {
        for (int k = 0; k < places.length && weight != 0; k++) {
            double[] row = matrix[places[k]];
            for (int l = 0; l < places.length; l++) {
                row[places[l]] += weight * hessian[k][l];
            }
        }
    }

    /** Returns a multiple of the estimate, which holds until the next update. */
    SymmetricMatrix.Block block(double weight) {
        return new SymmetricMatrix.Block(support, hessian, weight);
    }

    /** Returns the same without its negative eigenvalues. */
    SymmetricMatrix.Block convexBlock(double weight) {
        EigenDecompositionSymmetric eigen = new EigenDecompositionSymmetric(
                new Array2DRowRealMatrix(hessian, false), Double.POSITIVE_INFINITY, true);
        double[][] convex = new double[support.length][support.length];
        for (int k = 0; k < support.length; k++) {
            if (weight * eigen.getEigenvalue(k) > 0) {
                double[] axis = eigen.getEigenvector(k).toArray();
                Vectors.addOuter(convex, eigen.getEigenvalue(k), axis, axis);
            }
        }
        return new SymmetricMatrix.Block(support, convex, weight);
    }
}
