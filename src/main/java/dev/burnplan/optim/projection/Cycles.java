package dev.burnplan.optim.projection;

import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.core.Vectors;
import dev.burnplan.optim.descent.DavidonSearch;
import dev.burnplan.optim.descent.Line;
import dev.burnplan.optim.descent.Penalty;
import dev.burnplan.optim.descent.Progress;
import dev.burnplan.optim.descent.Sample;
import dev.burnplan.optim.descent.ScaledProblem;
import java.util.Arrays;

/** One run's cycles, each a projection and a restoration. */
final class Cycles {

    /** The paper found that a more accurate search gains nothing. */
    private static final DavidonSearch SEARCH = new DavidonSearch(0.2);

    /**
     * The paper's &epsilon; at its largest. It shrinks with the steps, so a nearly active constraint can be told from
     * an active one.
     */
    private static final double EPSILON = 1e-3;

    /** A point this close to the constraints is good enough to project from. */
    private static final double NEAR = 1e-3;

    /** Newton's method needs a handful of increments when the projection was not too long. */
    private static final int INCREMENTS = 8;

    /** How often a start that cannot be restored is moved downhill, in case it sits on a saddle of the violation. */
    private static final int MAX_RETRIES = 2;

    /** Each rejection quarters the step, so after this many in a row there is none left. */
    private static final int MAX_REJECTIONS = 12;

    /** Beyond this the penalty's curvature would take half of the metric's digits. */
    private static final double MAX_WEIGHT = 1e6;

    private final ScaledProblem problem;
    private final Run run;
    private final Acceleration acceleration;
    private final Restoration restoration;
    private final boolean[] equality;
    /** The diagonal of K. */
    private final double[] weights;
    /** A residual that is well within the tolerance of every constraint. */
    private final double exact;

    private double epsilon = EPSILON;
    private double radius = Double.POSITIVE_INFINITY;
    private int updates;

    Cycles(ScaledProblem problem, Acceleration acceleration) {
        this.problem = problem;
        this.acceleration = acceleration;
        run = problem.run();
        restoration = new Restoration(problem, acceleration);
        equality = problem.equalities();
        weights = new double[problem.size()];
        Arrays.fill(weights, 1);
        double tolerance = run.problem().tolerances().feasibility();
        for (int i = 0; i < problem.size(); i++) {
            tolerance = Math.min(tolerance, problem.tolerance(i));
        }
        exact = tolerance / 1000;
    }

    /** Returns a minimum, or the point beyond which no progress was made. */
    Sample minimize(Sample start) {
        Sample here = restoration.restore(start, equality, NEAR, Integer.MAX_VALUE);
        for (int retry = 0; here.violation() > NEAR; retry++) {
            if (retry == MAX_RETRIES) {
                return here;
            }
            radius = ScaledProblem.maxTrialStep(here.x());
            Sample moved = project(here, new Tangent(here, equality, epsilon, acceleration));
            Sample restored = restoration.restore(moved, equality, NEAR, Integer.MAX_VALUE);
            here = restored.violation() < here.violation() ? restored : here;
        }
        return descend(here);
    }

    private Sample descend(Sample start) {
        Sample here = start;
        Progress progress = new Progress(run);
        for (int rejections = 0; rejections < MAX_REJECTIONS && !run.isConverged(here.point()); ) {
            Tangent tangent = new Tangent(here, equality, epsilon, acceleration);
            boolean[] held = tangent.held();
            Sample projected = project(here, tangent);
            double length = Vectors.maxNorm(Vectors.minus(projected.x(), here.x()));
            double goal =
                    Math.max(exact, Math.min(Restoration.residual(projected, held) / 10, NEAR * Math.min(1, length)));
            Sample restored = restoration.restore(projected, held, goal, INCREMENTS);
            // The Lagrangian is, to first order, what the objective would be on the constraints.
            double decrease = here.lagrangian(tangent.multipliers()) - restored.lagrangian(tangent.multipliers());
            boolean back = Restoration.residual(restored, held) <= goal || run.isFeasible(restored.point());
            if (length > 0 && back && decrease > -Line.ROUNDING * Math.max(1, Math.abs(here.objective()))) {
                here = restored;
                rejections = 0;
                radius *= 4;
                epsilon = Math.max(exact, Math.min(EPSILON, length / 10));
                if (!progress.continues(here.objective(), decrease, Vectors.norm(tangent.gradient()))) {
                    break;
                }
            } else {
                rejections++;
                if (length > 0) {
                    radius = length / 4;
                    raiseWeights(here, projected, held);
                }
                if (length == 0 || rejections > 2) {
                    reset();
                }
                Sample settled = restoration.restore(here, held, exact, INCREMENTS);
                here = settled.violation() <= Math.max(exact, here.violation()) ? settled : here;
                epsilon = Math.max(exact, epsilon / 10);
            }
        }
        return run.isFeasible(here.point()) ? here : restoration.restore(here, equality, exact, Integer.MAX_VALUE);
    }

    /** Searches for the minimum of F along the tangent planes (eq. 11), and updates the acceleration. */
    private Sample project(Sample here, Tangent tangent) {
        double[] multipliers = tangent.multipliers().clone();
        int held = 0;
        for (int i = 0; i < multipliers.length; i++) {
            // Eq. 9: the term -Kg leaves the gradient of F in the tangent planes.
            multipliers[i] -= weights[i] * (tangent.held()[i] ? here.values()[i] : Math.max(0, here.values()[i]));
            held += tangent.held()[i] ? 1 : 0;
        }
        Penalty penalty = new Penalty(tangent.held(), weights, multipliers);
        double[] direction = acceleration.direction(tangent);
        Line<Sample> line = new Line<>(
                here,
                t -> problem.evaluateInside(Vectors.plus(here.x(), t, direction)),
                penalty::merit,
                sample -> Vectors.dot(penalty.meritGradient(sample), direction),
                1);
        if (!(line.slope(0) < 0)) {
            return here;
        }
        double length = Vectors.maxNorm(direction);
        double guess = Math.min(acceleration.guess(line.slope(0)), ScaledProblem.maxTrialStep(here.x()) / length);
        double step = SEARCH.search(line, guess, Math.min(radius / length, stepToNewConstraint(here, direction)));
        Sample there = line.at(step);
        if (step > 0) {
            run.record(there.point(), line.slope(0), line.slope(step));
            acceleration.update(
                    direction, step, Vectors.minus(penalty.meritGradient(there), penalty.meritGradient(here)));
            if (++updates >= 2 * (Math.max(0, direction.length - held) + 1)) {
                reset();
                // The paper's constants only rise. One bad stretch would then shorten every later step.
                Arrays.setAll(weights, i -> Math.max(1, weights[i] / 10));
            }
        }
        return there;
    }

    private double stepToNewConstraint(Sample here, double[] direction) {
        double step = Double.POSITIVE_INFINITY;
        for (int i = 0; i < equality.length; i++) {
            double rate = Vectors.dot(here.normals().dense()[i], direction);
            if (!equality[i] && here.values()[i] + epsilon < 0 && rate > 0) {
                step = Math.min(step, -here.values()[i] / rate);
            }
        }
        return step;
    }

    /** Raises the penalty constants of the constraints that a projection violated most. */
    private void raiseWeights(Sample here, Sample projected, boolean[] held) {
        double worst = Restoration.residual(projected, held);
        for (int i = 0; i < weights.length; i++) {
            double residual =
                    held[i] ? Math.abs(projected.values()[i]) : projected.values()[i];
            if (residual > worst / 10 && weights[i] < MAX_WEIGHT) {
                acceleration.raiseWeight(here.normals().dense()[i], 9 * weights[i]);
                weights[i] *= 10;
            }
        }
    }

    private void reset() {
        acceleration.reset();
        updates = 0;
    }
}
