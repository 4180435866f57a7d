package dev.burnplan.optim.safeguard;

import dev.burnplan.optim.Solution;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Region;
import dev.burnplan.optim.linear.Span;
import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.optim.qp.LinearConstraints;
import dev.burnplan.optim.qp.QpSolution;
import dev.burnplan.optim.qp.SparseProgram;
import dev.burnplan.optim.sparse.KktSystem;
import dev.burnplan.optim.sparse.SparseMatrix;
import dev.burnplan.optim.sparse.SparseVector;
import dev.burnplan.optim.sparse.SymmetricMatrix;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The directions in which a stationary point is free to move: those that keep the equalities, and the inequalities and
 * bounds that have a multiplier. A direction measures each variable by its size, at least one and at most its range.
 */
final class TangentSpace {

    /** Constraints of unit gradient yield by this much, so that dependent ones can be factored. */
    private static final double COMPLIANCE = 1e-14;

    private final Region region;
    private final Point origin;
    private final double[] sizes;
    private final boolean[] isHeld;
    private final boolean[] isBinding;
    private final boolean hasWeakLimit;
    private final UnaryOperator<double[]> projection;

    /** A limit binds if leaving it by a unit step costs more than {@code significant}. */
    TangentSpace(Region region, Point origin, Solution solution, double significant) {
        this.region = region;
        this.origin = origin;
        sizes = new double[region.variables()];
        isHeld = new boolean[sizes.length];
        for (int j = 0; j < sizes.length; j++) {
            double range = region.upper(j) - region.lower(j);
            sizes[j] = Math.min(range > 0 ? range : 1, Math.max(1, Math.abs(origin.x()[j])));
            isHeld[j] = range == 0 || Math.abs(solution.boundMultipliers().get(j)) * sizes[j] > significant;
        }
        isBinding = region.equalities();
        for (int i = 0; i < isBinding.length; i++) {
            isBinding[i] |= solution.multipliers().get(i) * normal(origin, i).norm() > significant;
        }
        double[] x = origin.x();
        hasWeakLimit = IntStream.range(0, x.length)
                        .anyMatch(j -> !isHeld[j]
                                && Math.min(x[j] - region.lower(j), region.upper(j) - x[j]) < Trail.SHORTEST * sizes[j])
                || IntStream.range(0, isBinding.length)
                        .anyMatch(i -> !isBinding[i]
                                && -origin.constraints()[i]
                                        < Trail.SHORTEST * normal(origin, i).norm());
        projection = region.isLarge() ? sparseProjection() : denseProjection();
    }

    /** Tells whether the point lies on an inequality or a bound that does not bind. */
    boolean hasWeakLimit() {
        return hasWeakLimit;
    }

    private SparseVector normal(Point point, int constraint) {
        return point.jacobian().row(constraint).scaled(1, sizes);
    }

    private UnaryOperator<double[]> denseProjection() {
        Span normals = new Span();
        for (int i = 0; i < isBinding.length; i++) {
            if (isBinding[i]) {
                normals.extend(free(normal(origin, i).dense(sizes.length)));
            }
        }
        return normals::outside;
    }

    private UnaryOperator<double[]> sparseProjection() {
        LinearConstraints linear = linearized(origin);
        double[] extra = new double[sizes.length];
        Arrays.setAll(extra, j -> isHeld[j] ? Double.POSITIVE_INFINITY : 0);
        double[] compliance = new double[isBinding.length];
        Arrays.setAll(compliance, i -> isBinding[i] ? COMPLIANCE : Double.POSITIVE_INFINITY);
        Optional<KktSystem.Factor> factor = new KktSystem(identity(), linear.normals()).factor(extra, compliance);
        return direction -> factor.map(
                        system -> system.cancel(Vectors.times(-1, direction), new double[isBinding.length])
                                .step())
                .orElse(new double[sizes.length]);
    }

    private SymmetricMatrix identity() {
        double[] ones = new double[sizes.length];
        Arrays.fill(ones, 1);
        return SymmetricMatrix.diagonal(ones);
    }

    private LinearConstraints linearized(Point point) {
        SparseVector[] normals = new SparseVector[isBinding.length];
        double[] values = new double[normals.length];
        double[] compliance = new double[normals.length];
        for (int i = 0; i < normals.length; i++) {
            double norm = normal(point, i).norm();
            normals[i] = point.jacobian().row(i).scaled(norm > 0 ? 1 / norm : 0, sizes);
            values[i] = norm > 0 ? point.constraints()[i] / norm : 0;
            compliance[i] = COMPLIANCE;
        }
        double[] lower = new double[sizes.length];
        double[] upper = new double[sizes.length];
        Arrays.setAll(lower, j -> isHeld[j] ? 0 : (region.lower(j) - point.x()[j]) / sizes[j]);
        Arrays.setAll(upper, j -> isHeld[j] ? 0 : (region.upper(j) - point.x()[j]) / sizes[j]);
        return new LinearConstraints(
                new SparseMatrix(normals, sizes.length), values, isBinding, compliance, lower, upper);
    }

    private double[] free(double[] direction) {
        double[] free = direction.clone();
        Arrays.setAll(free, j -> isHeld[j] ? 0 : free[j]);
        return free;
    }

    /** Returns the part of a direction, or of a {@linkplain #perSize gradient}, that lies in the space. */
    double[] project(double[] direction) {
        return projection.apply(free(direction));
    }

    /** Returns the shortest step from a point that keeps its linearized constraints, and the binding ones exactly. */
    Optional<double[]> restoration(Point point) {
        LinearConstraints linear = linearized(point);
        return SparseProgram.solve(
                        identity(), new double[sizes.length], linear, Arrays.copyOf(isBinding, linear.limits()))
                .map(QpSolution::step);
    }

    /** Returns where a step from a point ends, within the bounds. */
    double[] after(Point point, double[] step) {
        return region.clamp(Vectors.plus(point.x(), 1, perSize(step)));
    }

    /** Returns the step from a point to x. */
    double[] step(Point from, double[] x) {
        double[] step = new double[x.length];
        Arrays.setAll(step, j -> (x[j] - from.x()[j]) / sizes[j]);
        return step;
    }

    /** Returns a gradient by the variables as they are measured here. */
    double[] perSize(double[] gradient) {
        double[] scaled = new double[sizes.length];
        Arrays.setAll(scaled, j -> gradient[j] * sizes[j]);
        return scaled;
    }
}
