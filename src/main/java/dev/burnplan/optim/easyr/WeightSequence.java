package dev.burnplan.optim.easyr;

import dev.burnplan.optim.descent.Sample;
import dev.burnplan.optim.descent.ScaledProblem;
import dev.burnplan.optim.linear.Vectors;
import java.util.Arrays;

/** The easy-r algorithm (section 5): the sequence of weights, and the point at which each minimization begins. */
final class WeightSequence {

    /** Past this weight, the rounding of a constraint of order one outweighs the objective's gradient. */
    private static final double MAX_WEIGHT = 1e15;

    /** An asymptote that happens to lie on the constraints has an easy r near infinity, and is not easy at all. */
    private static final double MAX_GROWTH = 1000;

    /** The growth when the path gives no guidance: with the paper's 1.1, it could take hundreds of stages. */
    private static final double DEFAULT_GROWTH = 10;

    /** A point whose violation is this many times the asymptote's error has an easy r that is good to one digit. */
    private static final double CLEARANCE = 10;

    private final ScaledProblem problem;
    private final double growth;

    WeightSequence(ScaledProblem problem, double growth) {
        this.problem = problem;
        this.growth = growth;
    }

    /** Returns a minimum, or the point beyond which no progress was made. */
    Sample minimize(Sample start, double firstWeight) {
        Curvature curvature = Curvature.of(problem, start);
        Minimizer minimizer = new Minimizer(problem, curvature);
        Sample here = start;
        PenaltyTrajectory path = new PenaltyTrajectory();
        boolean[] violated = {};
        for (double r = firstWeight; r < MAX_WEIGHT; ) {
            Sample minimum = minimizer.minimize(here, r);
            if (minimum.violation() > ScaledProblem.divergenceLimit(here)) {
                r *= Math.max(growth, DEFAULT_GROWTH);
                curvature.reset();
                continue;
            }
            if (minimum.violation() == 0 || problem.run().isConverged(minimum.point())) {
                return minimum;
            }
            boolean[] now = minimizer.violated(minimum);
            if (!Arrays.equals(now, violated)) {
                path = new PenaltyTrajectory();
                violated = now;
            }
            path.add(r, minimum.x());
            here = minimum;
            double next = growth * r;
            if (path.size() > 1) {
                Sample estimate = estimate(path, minimum, violated);
                if (problem.run().isConverged(estimate.point())) {
                    return estimate;
                }
                boolean trusted = estimate.point().isFinite() && estimate.violation() < minimum.violation() / 2;
                here = trusted ? estimate : minimum;
                next = Math.max(
                        next, trusted ? Math.min(easyR(estimate, violated), MAX_GROWTH * r) : DEFAULT_GROWTH * r);
            }
            curvature.rescaleForWeight(next / r);
            r = next;
        }
        return here;
    }

    /**
     * Returns the path's asymptote. An exterior method cannot go on from one that has crossed the constraints, and the
     * paper then goes half way back to the last minimum. We go back only as far as clears the asymptote's error.
     */
    private Sample estimate(PenaltyTrajectory path, Sample minimum, boolean[] violated) {
        Sample asymptote = problem.evaluate(path.asymptote());
        if (!asymptote.point().isFinite()
                || problem.run().isConverged(asymptote.point())
                || (asymptote.violation() > 0 && easyR(asymptote, violated) > 0)) {
            return asymptote;
        }
        double back = Math.max(
                1 / MAX_GROWTH, Math.min(0.5, CLEARANCE * residual(asymptote, violated) / minimum.violation()));
        return problem.evaluate(Vectors.plus(asymptote.x(), back, Vectors.minus(minimum.x(), asymptote.x())));
    }

    private static double residual(Sample sample, boolean[] violated) {
        double residual = 0;
        for (int i = 0; i < violated.length; i++) {
            residual = violated[i] ? Math.max(residual, Math.abs(sample.values()[i])) : residual;
        }
        return residual;
    }

    /** Returns the weight that makes the gradient of f + rP least (eq. 9), with P over the given constraints. */
    static double easyR(Sample sample, boolean[] violated) {
        double[] twice = new double[violated.length];
        Arrays.setAll(twice, i -> violated[i] ? 2 * sample.values()[i] : 0);
        double[] gradient = sample.normals().addedTo(new double[sample.x().length], twice);
        double square = Vectors.dot(gradient, gradient);
        return square > 0 ? Math.max(0, -Vectors.dot(sample.gradient(), gradient) / square) : Double.POSITIVE_INFINITY;
    }
}
