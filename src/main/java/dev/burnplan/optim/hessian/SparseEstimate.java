package dev.burnplan.optim.hessian;

import dev.burnplan.optim.core.AdaptiveScales;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Region;
import dev.burnplan.optim.core.Vectors;
import dev.burnplan.optim.qp.LinearConstraints;
import dev.burnplan.optim.qp.QpSolution;
import dev.burnplan.optim.qp.SparseProgram;
import dev.burnplan.optim.sparse.SparseVector;
import dev.burnplan.optim.sparse.SymmetricMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.exception.LocalizedCoreFormats;
import org.hipparchus.exception.MathIllegalStateException;

/**
 * An estimate whose size grows in proportion to the problem's. Each constraint that bends in few variables has an
 * {@link ElementHessian}; the objective and the other constraints share one {@link LimitedMemoryBfgs}.
 */
final class SparseEstimate implements HessianEstimate {

    /** Enough for a state, a control and the next state, as in multiple shooting. An element's cost is the square. */
    private static final int MAX_SUPPORT = 32;

    /** More pairs seldom save steps (Liu and Nocedal 1989), and a factorization's cost grows as their square. */
    private static final int MEMORY = 6;

    /** The shift that makes the estimate convex grows by this factor until it does, and falls by it after each step. */
    private static final double GROWTH = 4;

    /** By then the shift has grown beyond any finite curvature. */
    private static final int MAX_SHIFTS = 60;

    private final AdaptiveScales scales;
    private final double[] metric;
    private final ElementHessian[] elements;
    private final boolean[] isWide;
    private final LimitedMemoryBfgs rest;

    /** A multiple of the metric that is added. Before the first step it is the whole estimate. */
    private double shift;

    private boolean isInitial = true;

    SparseEstimate(Region region, AdaptiveScales scales, double distance) {
        this.scales = scales;
        metric = scales.metric();
        elements = new ElementHessian[region.constraints()];
        for (int i = 0; i < elements.length; i++) {
            elements[i] = new ElementHessian();
        }
        isWide = new boolean[elements.length];
        rest = new LimitedMemoryBfgs(MEMORY, metric);
        shift = scales.slope() / Math.sqrt(metric.length) / distance;
    }

    @Override
    public ConvexModel at(Point point, double[] multipliers, boolean[] held, double radius) {
        List<SymmetricMatrix.Block> blocks = new ArrayList<>();
        for (int i = 0; i < elements.length; i++) {
            if (multipliers[i] != 0 && elements[i].entries() > 0) {
                blocks.add(elements[i].block(multipliers[i]));
            }
        }
        SymmetricMatrix low = rest.matrix();
        SymmetricMatrix sum = new SymmetricMatrix(low.diagonal(), blocks, low.added(), low.subtracted());
        // Both are norms over all the variables, of which the radius bounds each.
        double least =
                scales.flatCurvature(point.lagrangianGradient(multipliers), held, radius, 0) / Math.sqrt(metric.length);
        return new ConvexModel() {
            @Override
            public QpSolution minimize(double[] gradient, LinearConstraints constraints, boolean[] likely) {
                for (int shifts = 0; shifts < MAX_SHIFTS; shifts++) {
                    Optional<QpSolution> solution =
                            SparseProgram.solve(sum.shifted(least + shift, metric), gradient, constraints, likely);
                    if (solution.isPresent()) {
                        return solution.get();
                    }
                    shift = GROWTH * (shift + least);
                }
                throw new MathIllegalStateException(LocalizedCoreFormats.NOT_POSITIVE_DEFINITE_MATRIX);
            }

            @Override
            public double[] times(double[] d) {
                return sum.shifted(least + shift, metric).times(d);
            }
        };
    }

    @Override
    public double secondOrderTerm(int constraint, double[] step) {
        return 0.5 * elements[constraint].along(step);
    }

    @Override
    public void update(Point from, Point to, double[] multipliers) {
        double[] step = Vectors.minus(to.x(), from.x());
        double[] change = Vectors.minus(to.gradient(), from.gradient());
        for (int i = 0; i < elements.length; i++) {
            SparseVector before = from.jacobian().row(i);
            SparseVector after = to.jacobian().row(i);
            SparseVector own = after.minus(before);
            isWide[i] |= Math.max(own.size(), elements[i].support()) > MAX_SUPPORT;
            if (isWide[i]) {
                elements[i] = new ElementHessian();
                own.addTo(change, multipliers[i]);
            } else {
                elements[i].update(step, own, after, scales);
            }
        }
        rest.update(step, change);
        shift = isInitial ? 0 : shift / GROWTH;
        isInitial = false;
    }
}
