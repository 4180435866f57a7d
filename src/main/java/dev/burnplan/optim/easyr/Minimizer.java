package dev.burnplan.optim.easyr;

import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.core.Vectors;
import dev.burnplan.optim.descent.DavidonSearch;
import dev.burnplan.optim.descent.Line;
import dev.burnplan.optim.descent.Penalty;
import dev.burnplan.optim.descent.Progress;
import dev.burnplan.optim.descent.Sample;
import dev.burnplan.optim.descent.ScaledProblem;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/** The minimization of J = f + rP for one weight (section 10). Its estimate of the Hessian serves the next weight. */
final class Minimizer {

    /** The paper's search stops at the first step that improves. */
    private static final DavidonSearch SEARCH = new DavidonSearch(Double.POSITIVE_INFINITY);

    /** Where the Newton step exceeds the longest trial, the search goes on for as long as J's slope stays steep. */
    private static final DavidonSearch LONG_SEARCH = new DavidonSearch(0.9);

    /** After a step that was cut short, the next trial is at most this many times as long. */
    private static final double REGROWTH = 4;

    /** An eigenvalue this far below the greatest is rounding, and counts as zero. */
    private static final double SINGULAR = 1e-14;

    /** The gradient that ends a minimization, for each unit of violation: the closer to the end, the more exact. */
    private static final double GRADIENT_TOLERANCE = 1e-3;

    /** A relative step that only rounding drives. */
    private static final double STEP_TOLERANCE = 1e-14;

    private final ScaledProblem problem;
    private final Run run;
    private final Penalty squares;
    private Hessian hessian;

    Minimizer(ScaledProblem problem) {
        this.problem = problem;
        run = problem.run();
        squares = Penalty.uniform(problem.equalities(), 2);
        hessian = new Hessian(run.region().variables(), squares);
    }

    /** Tells which constraints count in P at a point (eq. 6). */
    boolean[] violated(Sample sample) {
        boolean[] violated = new boolean[problem.size()];
        for (int i = 0; i < violated.length; i++) {
            violated[i] = squares.isActive(i, sample);
        }
        return violated;
    }

    /** Starts the Hessian's estimate again. */
    void resetHessian() {
        hessian = new Hessian(run.region().variables(), squares);
    }

    /** Prepares for a greater weight. Along the path of minima it is rU that stays the same, not U. */
    void rescaleForWeight(double growth) {
        hessian.scaleU(1 / growth);
    }

    /** Returns the minimum of J near a start, or the first point past the divergence limit if J has none. */
    Sample minimize(Sample start, double r) {
        Penalty penalty = Penalty.uniform(problem.equalities(), 2 * r);
        Progress progress = new Progress(run);
        Sample here = start;
        boolean fresh = false;
        double radius = Double.POSITIVE_INFINITY;
        while (!run.isConverged(here.point()) && here.violation() <= ScaledProblem.divergenceLimit(start)) {
            Sample origin = here;
            double[] gradient = penalty.meritGradient(origin);
            if (Vectors.norm(gradient) <= GRADIENT_TOLERANCE * Math.min(1, r) * origin.violation()) {
                break;
            }
            double[] direction = direction(hessian.at(origin, r), gradient, ScaledProblem.maxTrialStep(origin.x()));
            double length = Vectors.maxNorm(direction);
            if (length <= STEP_TOLERANCE * Vectors.maxNorm(origin.x())) {
                break;
            }
            Line<Sample> line = new Line<>(
                    origin,
                    t -> problem.evaluate(Vectors.plus(origin.x(), t, direction)),
                    penalty::merit,
                    sample -> Vectors.dot(penalty.meritGradient(sample), direction),
                    1);
            double reach = ScaledProblem.maxTrialStep(origin.x());
            double guess = Math.min(1, Math.min(radius, reach) / length);
            DavidonSearch search = length > reach && radius > reach ? LONG_SEARCH : SEARCH;
            double step = line.slope(0) < 0 ? search.search(line, guess, Double.POSITIVE_INFINITY) : 0;
            if (step == 0) {
                if (fresh) {
                    break;
                }
                resetHessian();
                fresh = true;
                continue;
            }
            fresh = false;
            radius = step >= 1 ? Double.POSITIVE_INFINITY : REGROWTH * step * length;
            here = line.at(step);
            hessian.update(origin, here);
            run.record(here.point(), line.slope(0), line.slope(step));
            if (!progress.continues(penalty.merit(here), -line.rise(step), Vectors.norm(gradient))) {
                break;
            }
        }
        return here;
    }

    /** Returns the shortest step that leaves the least gradient (eqs. 22 and 23), turned downhill (eq. 24). */
    private double[] direction(double[][] h, double[] gradient, double reach) {
        for (int i = 0; i < h.length; i++) {
            for (int j = 0; j < i; j++) {
                h[i][j] = h[j][i];
            }
        }
        EigenDecompositionSymmetric eigen = new EigenDecompositionSymmetric(new Array2DRowRealMatrix(h, false));
        double cutoff = SINGULAR * Vectors.maxNorm(eigen.getEigenvalues());
        double[] step = new double[gradient.length];
        double[] nullSpacePart = new double[gradient.length];
        for (int k = 0; k < step.length; k++) {
            double[] axis = eigen.getEigenvector(k).toArray();
            double curvature = eigen.getEigenvalue(k);
            if (Math.abs(curvature) > cutoff) {
                Vectors.addTo(step, -Vectors.dot(axis, gradient) / curvature, axis);
            } else {
                run.note("the Hessian was singular");
                Vectors.addTo(nullSpacePart, -Vectors.dot(axis, gradient), axis);
            }
        }
        // Where J is linear, the least-squares step vanishes though the gradient does not.
        if (Vectors.norm(nullSpacePart) > Vectors.norm(gradient) / 2) {
            return Vectors.times(2 * reach / Vectors.maxNorm(nullSpacePart), nullSpacePart);
        }
        return Vectors.dot(step, gradient) > 0 ? Vectors.times(-1, step) : step;
    }
}
