package dev.burnplan.optim.projection;

import dev.burnplan.optim.core.Vectors;
import dev.burnplan.optim.descent.DavidonSearch;
import dev.burnplan.optim.descent.LeastDistance;
import dev.burnplan.optim.descent.Line;
import dev.burnplan.optim.descent.Penalty;
import dev.burnplan.optim.descent.Sample;
import dev.burnplan.optim.descent.ScaledProblem;

/**
 * The restoration phase: minimum-norm increments (eq. 15), each followed by a search on the violation (eq. 7).
 *
 * <p>The paper assumes independent gradients. Here an increment that the search must cut short is damped the next time,
 * as by Levenberg and Marquardt, so dependent and contradictory constraints are survived.
 */
final class Restoration {

    /** Newton's step is nearly always the one to take. */
    private static final DavidonSearch SEARCH = new DavidonSearch(0.9);

    /** Relative to a normal's length. It changes an increment only along directions that are all but dependent. */
    private static final double LEAST_DAMPING = 1e-7;

    /** Increments that each remove less than this part of the squared violation have found its minimum. */
    private static final double LEAST_GAIN = 1e-3;

    /** So many of those in a row have let the damping grow until the increment is steepest descent. */
    private static final int MAX_STALLED_INCREMENTS = 5;

    private final ScaledProblem problem;
    private final Acceleration coordinates;

    Restoration(ScaledProblem problem, Acceleration coordinates) {
        this.problem = problem;
        this.coordinates = coordinates;
    }

    /**
     * Returns a point whose residual is at most the goal, or the closest that so many increments find.
     *
     * @param held the constraints to bring to zero; the others need only hold
     */
    Sample restore(Sample from, boolean[] held, double goal, int increments) {
        Penalty violation = Penalty.uniform(held, 1);
        Sample here = from;
        double damping = 0;
        for (int count = 0, idle = 0;
                count < increments && idle < MAX_STALLED_INCREMENTS && residual(here, held) > goal;
                count++) {
            Sample origin = here;
            double[] increment = increment(origin, held, damping);
            Line<Sample> line = new Line<>(
                    origin,
                    t -> problem.evaluateInside(Vectors.plus(origin.x(), t, increment)),
                    violation::value,
                    sample -> Vectors.dot(violation.gradient(sample), increment),
                    0);
            double guess = Math.min(1, ScaledProblem.maxTrialStep(origin.x()) / Vectors.maxNorm(increment));
            double step = line.slope(0) < 0 ? SEARCH.search(line, guess, 1) : 0;
            here = line.at(step);
            idle = -line.rise(step) > LEAST_GAIN * violation.value(origin) ? 0 : idle + 1;
            damping = step < 0.25 ? Math.max(10 * damping, 1e-3) : damping / 10;
            if (step > 0) {
                problem.run().record(here.point(), line.slope(0), line.slope(step));
            }
        }
        return here;
    }

    /** Returns the greatest distance of a held constraint from zero, or the greatest violation if that is more. */
    static double residual(Sample sample, boolean[] held) {
        double residual = sample.violation();
        for (int i = 0; i < held.length; i++) {
            residual = held[i] ? Math.max(residual, Math.abs(sample.values()[i])) : residual;
        }
        return residual;
    }

    private double[] increment(Sample sample, boolean[] held, double damping) {
        double[][] normals = new double[held.length][];
        double longest = Double.MIN_NORMAL;
        for (int i = 0; i < held.length; i++) {
            normals[i] = coordinates.gradientIn(sample.normals().dense()[i]);
            longest = Math.max(longest, Vectors.norm(normals[i]));
        }
        double[] dampings = new double[held.length];
        for (int i = 0; i < held.length; i++) {
            // Trial points are put back inside the bounds, so the increment must not count on crossing one.
            dampings[i] = problem.isBound(i)
                    ? LEAST_DAMPING * LEAST_DAMPING * longest
                    : Math.max(LEAST_DAMPING, damping) * longest + LEAST_DAMPING * LEAST_DAMPING;
        }
        return coordinates.stepOut(LeastDistance.solve(sample.x().length, normals, sample.values(), held, dampings));
    }
}
