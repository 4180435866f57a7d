package dev.burnplan.optim.core;

import dev.burnplan.optim.linear.LeastSquares;
import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.optim.qp.LinearConstraints;
import dev.burnplan.optim.qp.QpSolution;
import dev.burnplan.optim.qp.SparseProgram;
import dev.burnplan.optim.sparse.SparseMatrix;
import dev.burnplan.optim.sparse.SparseVector;
import dev.burnplan.optim.sparse.SymmetricMatrix;
import java.util.Arrays;

/**
 * The multipliers that make the residuals of stationarity and of complementarity least together. They are numbered as
 * the constraints, then the upper bounds, then the lower bounds.
 */
final class MultiplierFit {

    /** Constraint gradients that are dependent to within this angle share their multiplier: the root of the rounding error. */
    private static final double DEPENDENT = 1e-8;

    /** A constraint or bound further off than this, in scaled variables, is given no multiplier. */
    private static final double FAR = 1e-2;

    /** The same in a large problem, where thousands may lie that near, and sorting them out would take many factorizations. */
    private static final double FAR_AMONG_MANY = 1e-5;

    /** The weight of the squared stationarity against complementarity in a sparse fit. Both tolerances fit well within it. */
    private static final double STATIONARITY = 1e3;

    private final Point point;
    private final Region region;
    private final double[] size;
    private final double[] weight;
    private final double unit;
    private final int n;
    private final int m;
    private final double[] values;

    /**
     * Poses the fit at a point.
     *
     * @param size the unit of each variable
     * @param weight of each component of the Lagrangian's gradient
     * @param unit that of the objective
     */
    MultiplierFit(Point point, Region region, double[] size, double[] weight, double unit) {
        this.point = point;
        this.region = region;
        this.size = size;
        this.weight = weight;
        this.unit = unit;
        n = region.variables();
        m = region.constraints();
        values = Arrays.copyOf(point.constraints(), m + 2 * n);
        for (int j = 0; j < n; j++) {
            values[m + j] = point.x()[j] - region.upper(j);
            values[m + n + j] = region.lower(j) - point.x()[j];
        }
    }

    double[] multipliers() {
        return region.isLarge() ? sparse() : dense();
    }

    /** Returns the greatest |multiplier &times; constraint|, in units of the objective. */
    double complementarity(double[] multipliers) {
        double greatest = 0;
        for (int limit = 0; limit < values.length; limit++) {
            greatest = multipliers[limit] == 0
                    ? greatest
                    : Math.max(greatest, Math.abs(multipliers[limit] * values[limit]));
        }
        return greatest / unit;
    }

    private boolean isEquality(int limit) {
        return limit < m && region.isEquality(limit);
    }

    private SparseVector normal(int limit) {
        return limit < m ? point.jacobian().row(limit) : SparseVector.single((limit - m) % n, limit < m + n ? 1 : -1);
    }

    private boolean isWithin(int limit, double distance) {
        if (limit >= m) {
            return values[limit] >= -distance * size[(limit - m) % n];
        }
        double reach = 0;
        for (double term : normal(limit).scaled(1, size).values()) {
            reach += Math.abs(term);
        }
        return reach > 0 && (isEquality(limit) || values[limit] >= -distance * reach);
    }

    /** Solves a least-squares problem with a unit column for each nearly active constraint. */
    private double[] dense() {
        int count = 0;
        int[] owners = new int[values.length];
        double[][] columns = new double[values.length][];
        double[] lengths = new double[values.length];
        double[] damping = new double[values.length];
        boolean[] nonNegative = new boolean[values.length];
        for (int limit = 0; limit < values.length; limit++) {
            SparseVector column = isWithin(limit, FAR) ? normal(limit).scaled(1, weight) : SparseVector.ZERO;
            double length = column.norm();
            if (length > 0) {
                owners[count] = limit;
                columns[count] = Vectors.times(1 / length, column.dense(n));
                lengths[count] = length;
                damping[count] = DEPENDENT + (isEquality(limit) ? 0 : Math.max(0, -values[limit]) / (unit * length));
                nonNegative[count++] = !isEquality(limit);
            }
        }
        double[] target = new double[n];
        for (int j = 0; j < n; j++) {
            target[j] = -weight[j] * point.gradient()[j];
        }
        double[] fitted = LeastSquares.solve(Arrays.copyOf(columns, count), target, damping, nonNegative);
        double[] multipliers = new double[values.length];
        for (int k = 0; k < count; k++) {
            multipliers[owners[k]] = fitted[k] / lengths[k];
        }
        return multipliers;
    }

    /** Solves the dual of that: a projection of the gradient on the nearly active constraints. */
    private double[] sparse() {
        boolean[] near = new boolean[values.length];
        double[] slacks = new double[values.length];
        for (int limit = 0; limit < near.length; limit++) {
            near[limit] = isWithin(limit, FAR_AMONG_MANY);
            slacks[limit] =
                    !near[limit] ? Double.POSITIVE_INFINITY : isEquality(limit) ? 0 : Math.max(0, -values[limit]);
        }
        double[] metric = new double[n];
        for (int j = 0; j < n; j++) {
            metric[j] = 1 / (STATIONARITY * unit * weight[j] * weight[j]);
        }
        SparseVector[] normals = new SparseVector[m];
        double[] offsets = new double[m];
        double[] compliance = new double[m];
        for (int i = 0; i < m; i++) {
            normals[i] = near[i] ? normal(i) : SparseVector.ZERO;
            offsets[i] = near[i] ? -slacks[i] : 0;
            double damping = DEPENDENT * normals[i].scaled(1, weight).norm();
            compliance[i] = damping > 0 ? STATIONARITY * unit * damping * damping : 1;
        }
        LinearConstraints constraints = new LinearConstraints(
                new SparseMatrix(normals, n),
                offsets,
                region.equalities(),
                compliance,
                Vectors.times(-1, Arrays.copyOfRange(slacks, m + n, m + 2 * n)),
                Arrays.copyOfRange(slacks, m, m + n));
        return SparseProgram.solve(SymmetricMatrix.diagonal(metric), point.gradient(), constraints, near)
                .map(solution -> withBounds(solution, metric))
                .orElse(new double[values.length]);
    }

    private double[] withBounds(QpSolution solution, double[] metric) {
        double[] multipliers = Arrays.copyOf(solution.multipliers(), values.length);
        double[] slopes = point.lagrangianGradient(multipliers);
        double[] step = solution.step();
        for (int j = 0; j < n; j++) {
            if (solution.active()[m + j] || solution.active()[m + n + j]) {
                double force = -(slopes[j] + metric[j] * step[j]);
                int limit = force > 0 ? m + j : m + n + j;
                multipliers[limit] = isWithin(limit, FAR_AMONG_MANY) ? Math.abs(force) : 0;
            }
        }
        return multipliers;
    }
}
