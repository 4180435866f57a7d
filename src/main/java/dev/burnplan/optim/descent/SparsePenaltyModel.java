package dev.burnplan.optim.descent;

import dev.burnplan.optim.core.AdaptiveScales;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.hessian.HessianEstimate;
import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.optim.qp.LinearConstraints;
import dev.burnplan.optim.qp.QpSolution;
import dev.burnplan.optim.sparse.SparseMatrix;
import dev.burnplan.optim.sparse.SparseVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * The model of a penalty function that takes the place of a dense metric in a large problem. It is Betts's splitting
 * (1975, eq. 18): the penalty on the linearized constraints is exact, kinks included, and the rest is a sparse,
 * limited-memory estimate of the Lagrangian's Hessian. Its minimum is that of a sparse quadratic program, so one step
 * may change thousands of active limits, in a time that is in proportion to the size.
 */
public final class SparsePenaltyModel {

    /** The scaled length of the first step, and the least that a step is allowed. */
    private static final double FIRST_RADIUS = 0.25;

    /** A correction beyond this fraction of its step shows that the estimate does not reach so far, and is left out. */
    private static final double LONGEST_CORRECTION = 0.5;

    private final ScaledProblem problem;
    private final Run run;

    /** They stay as at the start, as the scales of the penalty methods do. */
    private final AdaptiveScales sizes;

    private final double[] perUnit;
    private HessianEstimate estimate;

    /** Of the problem's own constraints, in their own units. */
    private double[] multipliers;

    /** Which constraints, bounds included, the last step ended on. */
    private final boolean[] wasActive;

    private double radius = FIRST_RADIUS;

    /**
     * What a map adds to the model, for each scaled variable.
     *
     * @param curvature added to the Hessian's diagonal
     * @param bend what the map adds to a step, for each square of it
     * @param lower the least step, and {@code upper} the greatest
     */
    @SuppressWarnings("ArrayRecordComponent")
    record MapTerms(double[] curvature, double[] bend, double[] lower, double[] upper) {

        static MapTerms none(int variables) {
            double[] upper = new double[variables];
            Arrays.fill(upper, Double.POSITIVE_INFINITY);
            return new MapTerms(new double[variables], new double[variables], Vectors.times(-1, upper), upper);
        }
    }

    public SparsePenaltyModel(ScaledProblem problem, Point start) {
        this.problem = problem;
        run = problem.run();
        sizes = new AdaptiveScales(run.region(), run.problem().isScaled(), start);
        perUnit = Arrays.stream(problem.scales().units()).map(unit -> 1 / unit).toArray();
        estimate = HessianEstimate.of(run.region(), sizes, FIRST_RADIUS);
        multipliers = new double[run.region().constraints()];
        wasActive = new boolean[problem.size()];
    }

    /** Forgets the curvature. */
    public void reset() {
        estimate = HessianEstimate.of(run.region(), sizes, FIRST_RADIUS);
        multipliers = new double[multipliers.length];
    }

    /** Returns the path, in the scaled variables, to the minimum of the model. */
    public Arc step(Sample at, Penalty penalty) {
        return step(at, penalty, MapTerms.none(perUnit.length));
    }

    /** The estimate is in the problem's own units, so the program is posed in those. */
    Arc step(Sample at, Penalty penalty, MapTerms map) {
        Scales scales = problem.scales();

        double[] lower = new double[perUnit.length];
        double[] upper = new double[perUnit.length];
        Arrays.setAll(lower, j -> Math.max(-radius, map.lower()[j]));
        Arrays.setAll(upper, j -> Math.min(radius, map.upper()[j]));
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < problem.size(); i++) {
            SparseVector normal = at.normals().row(i);
            double value = at.values()[i] + penalty.multipliers()[i] / penalty.weights()[i];
            // A bound that is out of reach is left out.
            if (!problem.isBound(i) || penalty.equality()[i] || value + greatest(normal, lower, upper) > 0) {
                rows.add(new Row(i, normal, value, penalty.equality()[i], penalty.weights()[i], wasActive[i]));
            }
        }
        for (int j = 0; j < perUnit.length; j++) {
            if (map.curvature()[j] > 0) {
                rows.add(new Row(-1, SparseVector.single(j, 1), 0, true, map.curvature()[j], true));
            }
        }
        QpSolution solution = minimize(at.point(), rows, lower, upper);
        Arrays.fill(wasActive, false);
        for (int k = 0; k < rows.size() && rows.get(k).constraint() >= 0; k++) {
            wasActive[rows.get(k).constraint()] = solution.active()[k];
        }
        multipliers = Scales.multiply(solution.multipliers(), scales.constraints());
        double[] step = Scales.multiply(solution.step(), perUnit);
        return new Arc(step, correction(solution, rows, step, map));
    }

    /** Returns the change of the step that makes up for the predicted curvature of the constraints and of the map. */
    private double[] correction(QpSolution solution, List<Row> rows, double[] step, MapTerms map) {
        double[] drift = new double[step.length];
        Arrays.setAll(drift, j -> map.bend()[j] * step[j] * step[j]);
        double[] raw = solution.step();
        double[] shift = new double[rows.size()];
        for (int i = 0; i < multipliers.length; i++) {
            shift[i] = problem.scales().constraints()[i] * estimate.secondOrderTerm(i, raw)
                    + rows.get(i).normal().dot(drift);
        }
        double[] correction = Vectors.minus(Scales.multiply(solution.stepAfter(shift), perUnit), step);
        double length = Vectors.norm(correction);
        return length <= LONGEST_CORRECTION * Vectors.norm(step) ? correction : new double[step.length];
    }

    /** One term weight &middot; (value + normal &middot; step)&sup2; / 2; of an inequality, only where that is positive. */
    private record Row(
            int constraint, SparseVector normal, double value, boolean isEquality, double weight, boolean isLikely) {}

    private static double greatest(SparseVector normal, double[] lower, double[] upper) {
        int j = normal.indices()[0];
        return Math.max(normal.values()[0] * lower[j], normal.values()[0] * upper[j]);
    }

    private QpSolution minimize(Point point, List<Row> rows, double[] lower, double[] upper) {
        Scales scales = problem.scales();
        SparseVector[] normals = new SparseVector[rows.size()];
        boolean[] equality = new boolean[rows.size()];
        boolean[] likely = new boolean[rows.size() + 2 * perUnit.length];
        for (int k = 0; k < normals.length; k++) {
            normals[k] = rows.get(k).normal().scaled(1, perUnit);
            equality[k] = rows.get(k).isEquality();
            likely[k] = rows.get(k).isLikely();
        }
        LinearConstraints terms = new LinearConstraints(
                new SparseMatrix(normals, perUnit.length),
                rows.stream().mapToDouble(Row::value).toArray(),
                equality,
                rows.stream()
                        .mapToDouble(row -> scales.objective() / row.weight())
                        .toArray(),
                Scales.multiply(lower, scales.units()),
                Scales.multiply(upper, scales.units()));
        boolean[] held = new boolean[perUnit.length];
        for (Row row : rows) {
            if (row.isLikely() && problem.isBound(row.constraint())) {
                held[row.normal().indices()[0]] = true;
            }
        }
        for (int j = 0; j < held.length; j++) {
            held[j] |= lower[j] == 0 || upper[j] == 0;
        }
        return Objects.requireNonNull(estimate.at(point, multipliers, held, radius))
                .minimize(point.gradient(), terms, likely);
    }

    /** Returns the gradient of the Lagrangian, with the multipliers of the last step, on the problem's scales. */
    double[] lagrangianGradient(Sample at) {
        return Scales.scale(
                problem.scales().objective(),
                at.point().lagrangianGradient(multipliers),
                problem.scales().units());
    }

    /** Takes in a step that a search made. */
    public void update(Sample from, Sample to) {
        estimate.update(from.point(), to.point(), multipliers);

        radius = Math.max(FIRST_RADIUS, 2 * Vectors.maxNorm(Vectors.minus(to.x(), from.x())));
    }
}
