package dev.burnplan.optim.hessian;

import dev.burnplan.optim.core.AdaptiveScales;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Region;
import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.optim.qp.LinearConstraints;
import dev.burnplan.optim.qp.QpSolution;
import dev.burnplan.optim.qp.SparseProgram;
import dev.burnplan.optim.sparse.SparseVector;
import dev.burnplan.optim.sparse.SymmetricMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.hipparchus.exception.LocalizedCoreFormats;
import org.hipparchus.exception.MathIllegalStateException;

/**
 * An estimate whose size grows in proportion to the problem's. Each constraint that bends in few variables has an
 * {@link ElementHessian}; the objective and the other constraints share one {@link LimitedMemoryBfgs}.
 */
final class SparseEstimate implements HessianEstimate {

    /** Enough for a state, a control and the next state, as in multiple shooting. An element's cost is the square. */
    private static final int MAX_SUPPORT = 32;

    /** On a fine mesh a step is rightly almost orthogonal to the change that it makes in an element's gradient. */
    private static final double OBLIQUE = 1e-14;

    /** More pairs seldom save steps (Liu and Nocedal 1989), and a factorization's cost grows as their square. */
    private static final int MEMORY = 6;

    /** A shift that fails to make the estimate convex grows by this many times itself, at most so often. */
    private static final double GROWTH = 30;

    private static final int MAX_RETRIES = 20;

    private final AdaptiveScales scales;
    private final int maxSupport;
    private final double[] metric;
    private final ElementHessian[] elements;
    private final boolean[] isWide;
    private final LimitedMemoryBfgs rest;

    /** The multiple of the metric that is the whole estimate before the first step, and zero after it. */
    private double first;

    SparseEstimate(Region region, AdaptiveScales scales, double distance) {
        this(region, scales, distance, MEMORY, MAX_SUPPORT);
    }

    SparseEstimate(Region region, AdaptiveScales scales, double distance, int memory, int maxSupport) {
        this.maxSupport = maxSupport;
        this.scales = scales;
        metric = scales.metric();
        elements = new ElementHessian[region.constraints()];
        for (int i = 0; i < elements.length; i++) {
            elements[i] = new ElementHessian(OBLIQUE);
        }
        isWide = new boolean[elements.length];
        rest = new LimitedMemoryBfgs(memory, metric);
        first = scales.slope() / Math.sqrt(metric.length) / distance;
    }

    @Override
    public ConvexModel at(Point point, double[] multipliers, boolean[] held, double radius) {
        // The scales follow the point, and the limited-memory estimate shares this array.
        System.arraycopy(scales.metric(), 0, metric, 0, metric.length);
        // Both are norms over all the variables, of which the radius bounds each.
        double flat =
                scales.flatCurvature(point.lagrangianGradient(multipliers), held, radius, 0) / Math.sqrt(metric.length);
        return new Model(multipliers, flat);
    }

    /**
     * The estimate as it is, if that is convex where the constraints leave a step free. Otherwise each element loses its
     * negative curvature: among thousands some are always wrong, and a shift that covered those would stall all the rest.
     */
    private final class Model implements ConvexModel {
        private final double[] multipliers;
        private final SymmetricMatrix limited = rest.matrix();
        private double shift;
        private SymmetricMatrix sum;

        Model(double[] multipliers, double flat) {
            this.multipliers = multipliers;
            shift = flat + first;
            sum = sum(ElementHessian::block);
        }

        private SymmetricMatrix sum(BiFunction<ElementHessian, Double, SymmetricMatrix.Block> block) {
            List<SymmetricMatrix.Block> blocks = new ArrayList<>();
            for (int i = 0; i < elements.length; i++) {
                if (multipliers[i] != 0 && elements[i].support() > 0) {
                    blocks.add(block.apply(elements[i], multipliers[i]));
                }
            }
            return new SymmetricMatrix(limited.diagonal(), blocks, limited.added(), limited.subtracted())
                    .shifted(shift, metric);
        }

        @Override
        public QpSolution minimize(double[] gradient, LinearConstraints constraints, boolean[] likely) {
            for (int retries = 0; retries < MAX_RETRIES; retries++) {
                Optional<QpSolution> solution = SparseProgram.solve(sum, gradient, constraints, likely);
                if (solution.isPresent()) {
                    return solution.get();
                }
                // Once the elements are convex, only rounding can be at fault.
                sum = retries == 0 ? sum(ElementHessian::convexBlock) : sum.shifted(GROWTH * shift, metric);
                shift *= retries == 0 ? 1 : 1 + GROWTH;
            }
            throw new MathIllegalStateException(LocalizedCoreFormats.NOT_POSITIVE_DEFINITE_MATRIX);
        }

        @Override
        public double[] times(double[] d) {
            return sum.times(d);
        }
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
            isWide[i] |= Math.max(own.size(), elements[i].support()) > maxSupport;
            if (isWide[i]) {
                elements[i] = new ElementHessian(OBLIQUE);
                own.addTo(change, multipliers[i]);
            } else {
                elements[i].update(step, own, after, scales);
            }
        }
        rest.update(step, change);
        first = 0;
    }
}
