package dev.burnplan.optim.easyr;

import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.descent.Arc;
import dev.burnplan.optim.descent.DavidonSearch;
import dev.burnplan.optim.descent.Line;
import dev.burnplan.optim.descent.Penalty;
import dev.burnplan.optim.descent.Progress;
import dev.burnplan.optim.descent.Sample;
import dev.burnplan.optim.descent.ScaledProblem;
import dev.burnplan.optim.linear.Vectors;

/** The minimization of J = f + rP for one weight (section 10).  */
final class Minimizer {

    /** The paper's search stops at the first step that improves. */
    private static final DavidonSearch SEARCH = new DavidonSearch(Double.POSITIVE_INFINITY);

    /** Where the Newton step exceeds the longest trial, the search goes on for as long as J's slope stays steep. */
    private static final DavidonSearch LONG_SEARCH = new DavidonSearch(0.9);

    /** After a step that was cut short, the next trial is at most this many times as long. */
    private static final double REGROWTH = 4;

    /** The gradient that ends a minimization, for each unit of violation: the closer to the end, the more exact. */
    private static final double GRADIENT_TOLERANCE = 1e-3;

    /** A relative step that only rounding drives. */
    private static final double STEP_TOLERANCE = 1e-14;

    private final ScaledProblem problem;
    private final Run run;
    private final Penalty squares;
    private final Curvature curvature;

    Minimizer(ScaledProblem problem, Curvature curvature) {
        this.curvature = curvature;
        this.problem = problem;
        run = problem.run();
        squares = Penalty.uniform(problem.equalities(), 2);
    }

    /** Tells which constraints count in P at a point (eq. 6). */
    boolean[] violated(Sample sample) {
        boolean[] violated = new boolean[problem.size()];
        for (int i = 0; i < violated.length; i++) {
            violated[i] = squares.isActive(i, sample);
        }
        return violated;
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
            Arc arc = curvature.arc(origin, r, gradient);
            double length = Vectors.maxNorm(arc.direction());
            if (length <= STEP_TOLERANCE * Vectors.maxNorm(origin.x())) {
                break;
            }
            Line<Sample> line =
                    Line.along(arc, origin.x(), origin, problem::evaluate, penalty::merit, penalty::meritGradient);
            double reach = ScaledProblem.maxTrialStep(origin.x());
            double guess = Math.min(1, Math.min(radius, reach) / length);
            DavidonSearch search = length > reach && radius > reach ? LONG_SEARCH : SEARCH;
            double step = line.slope(0) < 0 ? search.search(line, guess, Double.POSITIVE_INFINITY) : 0;
            if (step == 0) {
                if (fresh) {
                    break;
                }
                curvature.reset();
                fresh = true;
                continue;
            }
            fresh = false;
            radius = step >= 1 ? Double.POSITIVE_INFINITY : REGROWTH * step * length;
            here = line.at(step);
            curvature.update(origin, here);
            run.record(here.point(), line.slope(0), line.slope(step));
            if (!progress.continues(penalty.merit(here), -line.rise(step), Vectors.norm(gradient))) {
                break;
            }
        }
        return here;
    }
}
