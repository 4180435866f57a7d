package dev.burnplan.optim.safeguard;

import dev.burnplan.optim.linear.Vectors;

/**
 * The Lagrangian along a step from a stationary point, as the cubic that has its values and slopes at both ends.
 *
 * @param change of the gradient over the step
 * @param slope the derivative at the stationary point, by the fraction of the step
 * @param rise of the value over the step
 */
@SuppressWarnings("ArrayRecordComponent")
record Chord(double[] step, double[] change, double slope, double rise) {

    /** Returns the greatest move of a variable. */
    double length() {
        return Vectors.maxNorm(step);
    }

    private double cubic() {
        return Vectors.dot(step, change) - 2 * (rise - slope);
    }

    /** Returns the second derivative at the stationary point, for each unit of length. */
    double curvature() {
        return 2 * (rise - slope - cubic()) / Vectors.dot(step, step);
    }

    /** Tells whether the cubic's second derivative is positive within a distance of the stationary point. */
    boolean staysConvex(double distance) {
        return rise - slope - cubic() > 3 * Math.abs(cubic()) * distance / length();
    }

    /** Returns what the cubic's second and third terms add at a multiple of the step, which may be negative. */
    double bend(double multiple) {
        return multiple * multiple * (rise - slope + (multiple - 1) * cubic());
    }
}
