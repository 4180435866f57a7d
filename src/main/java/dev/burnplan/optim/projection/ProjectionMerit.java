package dev.burnplan.optim.projection;

import dev.burnplan.optim.core.AdaptiveScales;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.linear.Vectors;

/**
 * The augmented Lagrangian F = f + &lambda;g + K g&sup2; / 2 that a projection lowers (eq. 1), in whose penalty an inequality counts
 * only where it is violated.
 *
 * @param weight K, for the scaled constraints
 */
@SuppressWarnings("ArrayRecordComponent")
record ProjectionMerit(AdaptiveScales scales, double[] multipliers, double weight) {

    double value(Point point) {
        double infeasibility = scales.infeasibility(point.constraints());
        return point.isFinite()
                ? point.objective()
                        + Vectors.dot(multipliers, point.constraints())
                        + weight * infeasibility * infeasibility / 2
                : Double.NaN;
    }

    /** Returns the derivative along a direction. */
    double slope(Point point, double[] direction) {
        double[] estimates = Vectors.plus(multipliers, weight, scales.infeasibilityWeights(point.constraints()));
        return Vectors.dot(point.lagrangianGradient(estimates), direction);
    }
}
