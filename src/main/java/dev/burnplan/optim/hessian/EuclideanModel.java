package dev.burnplan.optim.hessian;

import dev.burnplan.optim.core.AdaptiveScales;
import dev.burnplan.optim.core.Region;
import dev.burnplan.optim.qp.Cholesky;
import dev.burnplan.optim.qp.DenseProgram;
import dev.burnplan.optim.qp.LinearConstraints;
import dev.burnplan.optim.qp.QpSolution;
import dev.burnplan.optim.qp.SparseProgram;
import dev.burnplan.optim.sparse.SymmetricMatrix;
import org.hipparchus.exception.LocalizedCoreFormats;
import org.hipparchus.exception.MathIllegalStateException;

/** The identity in the scaled variables. */
record EuclideanModel(Region region, AdaptiveScales scales) implements ConvexModel {

    @Override
    public QpSolution minimize(double[] gradient, LinearConstraints constraints, boolean[] likely) {
        return region.isLarge()
                ? SparseProgram.solve(SymmetricMatrix.diagonal(scales.metric()), gradient, constraints, likely)
                        .orElseThrow(() -> new MathIllegalStateException(LocalizedCoreFormats.SINGULAR_MATRIX))
                : new DenseProgram(Cholesky.ofDiagonal(scales.scaledIdentity(1)), gradient, constraints, likely);
    }

    @Override
    public double[] times(double[] d) {
        return SymmetricMatrix.diagonal(scales.metric()).times(d);
    }
}
