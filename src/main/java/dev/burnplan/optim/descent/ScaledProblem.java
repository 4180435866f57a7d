package dev.burnplan.optim.descent;

import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Solution.Stop;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Region;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.optim.qp.LinearConstraints;
import dev.burnplan.optim.qp.QpSolution;
import dev.burnplan.optim.qp.SparseProgram;
import dev.burnplan.optim.sparse.SparseMatrix;
import dev.burnplan.optim.sparse.SparseVector;
import dev.burnplan.optim.sparse.SymmetricMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A run's problem as the papers pose it: of order one, and with each bound as one more constraint. */
public final class ScaledProblem {

    /** Constraints contradict each other if, to first order, no step of this length removes most of their violation. */
    private static final double FAR = 100;

    /** Keeps dependent constraints from asking for an infinite step. */
    private static final double LEAST_DAMPING = 1e-6;

    /** A step that is short on the scale of the problem, yet takes a point well clear of a boundary. */
    private static final double SHORT = 0.1;

    /** An objective that began at order one is probably unbounded once it is below this. */
    private static final double UNBOUNDED_BELOW = -1e14;

    private final Run run;
    private final Scales scales;
    private final int constraints;
    private final List<Bound> bounds = new ArrayList<>();
    private final boolean[] equality;

    /** The constraint side &middot; (x[variable] - limit), scaled. */
    private record Bound(int variable, int side, double limit, SparseVector normal, boolean fixed) {}

    /** Views the run's problem through the scales. */
    public ScaledProblem(Run run, Scales scales) {
        this.run = run;
        this.scales = scales;
        Region region = run.region();
        constraints = region.constraints();
        for (int j = 0; j < region.variables(); j++) {
            boolean fixed = region.lower(j) == region.upper(j);
            addBound(j, 1, region.upper(j), fixed);
            if (!fixed) {
                addBound(j, -1, region.lower(j), false);
            }
        }
        equality = new boolean[constraints + bounds.size()];
        for (int i = 0; i < equality.length; i++) {
            equality[i] = isBound(i) ? bounds.get(i - constraints).fixed() : region.isEquality(i);
        }
    }

    private void addBound(int variable, int side, double limit, boolean fixed) {
        if (Double.isFinite(limit)) {
            bounds.add(new Bound(variable, side, limit, SparseVector.single(variable, side), fixed));
        }
    }

    /** Returns the run, which alone judges a point. */
    public Run run() {
        return run;
    }

    Scales scales() {
        return scales;
    }

    /** Returns the number of constraints, bounds included. */
    public int size() {
        return equality.length;
    }

    /** Tells, in a new array, which constraints are equalities. */
    public boolean[] equalities() {
        return equality.clone();
    }

    /**
     * Returns a factor on a penalty's first weights. The violations of a large problem's constraints may add up, as the
     * defects along a trajectory do, so there each counts as many times as there are equalities.
     */
    public double firstWeightFactor() {
        return run.region().isLarge()
                ? Math.max(
                        1,
                        IntStream.range(0, constraints).filter(i -> equality[i]).count())
                : 1;
    }

    /** Tells whether a constraint is a bound. */
    public boolean isBound(int i) {
        return i >= constraints;
    }

    /** Returns the violation that a constraint is allowed, on its scale. */
    public double tolerance(int i) {
        double factor =
                isBound(i) ? 1 / scales.units()[bounds.get(i - constraints).variable()] : scales.constraints()[i];
        return factor * run.problem().tolerances().feasibility();
    }

    /** Returns the longest first trial of a line search from x, which is of the order of the scaled variables. */
    public static double maxTrialStep(double[] x) {
        return Math.max(1, Vectors.maxNorm(x) / 10);
    }

    /** Returns the violation beyond which a descent from a point has diverged, because its penalty is too weak. */
    public static double divergenceLimit(Sample start) {
        return Math.max(1, 2 * start.violation());
    }

    /** Evaluates the problem. */
    public Sample evaluate(double[] x) {
        Sample sample = view(run.evaluate(Scales.multiply(x, scales.units())));
        if (sample.objective() < UNBOUNDED_BELOW) {
            // An exterior method falls just outside the constraints, and only a feasible point shows the run that the
            // problem itself is unbounded.
            evaluateInside(Vectors.plus(x, 1, restoration(sample, sample.values(), LEAST_DAMPING)));
        }
        return sample;
    }

    /** Evaluates the problem at the nearest point within the bounds. */
    private Sample evaluateInside(double[] x) {
        return view(run.evaluate(run.region().clamp(Scales.multiply(x, scales.units()))));
    }

    /** Returns an evaluated point on these scales. */
    public Sample view(Point point) {
        double[] units = scales.units();
        double[] values = new double[size()];
        SparseVector[] normals = new SparseVector[size()];
        double violation = 0;
        for (int i = 0; i < values.length; i++) {
            if (isBound(i)) {
                Bound bound = bounds.get(i - constraints);
                values[i] = bound.side() * (point.x()[bound.variable()] - bound.limit()) / units[bound.variable()];
                normals[i] = bound.normal();
            } else {
                values[i] = scales.constraints()[i] * point.constraints()[i];
                normals[i] = point.jacobian().row(i).scaled(scales.constraints()[i], units);
            }
            violation = Math.max(violation, equality[i] ? Math.abs(values[i]) : values[i]);
        }
        return new Sample(
                point,
                Scales.divide(point.x(), units),
                point.isFinite() ? scales.objective() * point.objective() : Double.NaN,
                Scales.scale(scales.objective(), point.gradient(), units),
                values,
                new SparseMatrix(normals, units.length),
                violation);
    }

    /**
     * Ends the run where a method has converged or can do no more, and tells infeasibility from a stall. An earlier
     * feasible point is preferred to an infeasible last one.
     */
    public Solution finish(Sample sample) {
        if (run.isFeasible(sample.point())) {
            return run.finish(sample.point());
        }
        if (run.isFeasible(run.best())) {
            return run.finish(run.best());
        }
        return isContradictory(sample)
                ? run.finish(sample.point(), Stop.INFEASIBLE, "the constraints contradict each other")
                : run.finish(sample.point());
    }

    /** Returns where a short step of steepest descent ends, once it is projected on the linearized constraints. */
    double[] projectedDescent(Sample sample) {
        double[] step = Vectors.times(-SHORT / Math.max(SHORT, Vectors.maxNorm(sample.gradient())), sample.gradient());
        double[] back = restoration(sample, valuesAfter(sample, step), LEAST_DAMPING);
        return Vectors.plus(sample.x(), 1, Vectors.plus(step, 1, back));
    }

    private double[] restoration(Sample sample, double[] values, double damping) {
        double[] dampings = new double[size()];
        Arrays.fill(dampings, damping);
        if (run.region().isLarge()) {
            return sparseRestoration(sample, values, Vectors.times(damping, dampings));
        }
        return LeastDistance.solve(sample.x().length, sample.normals().dense(), values, equality, dampings);
    }

    private double[] sparseRestoration(Sample sample, double[] values, double[] compliance) {
        double[] ones = new double[sample.x().length];
        Arrays.fill(ones, 1);
        double[] free = Vectors.times(Double.POSITIVE_INFINITY, ones);
        LinearConstraints linear =
                new LinearConstraints(sample.normals(), values, equality, compliance, Vectors.times(-1, free), free);
        return SparseProgram.solve(
                        SymmetricMatrix.diagonal(ones), new double[ones.length], linear, new boolean[linear.limits()])
                .map(QpSolution::step)
                .orElse(new double[ones.length]);
    }

    private static double[] valuesAfter(Sample sample, double[] step) {
        return Vectors.plus(sample.values(), 1, sample.normals().times(step));
    }

    private boolean isContradictory(Sample sample) {
        double[] left =
                valuesAfter(sample, restoration(sample, sample.values(), LEAST_DAMPING + sample.violation() / FAR));
        for (int i = 0; i < left.length; i++) {
            if ((equality[i] ? Math.abs(left[i]) : left[i]) > sample.violation() / 4) {
                return true;
            }
        }
        return false;
    }
}
