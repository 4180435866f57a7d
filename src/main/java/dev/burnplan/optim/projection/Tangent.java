package dev.burnplan.optim.projection;

import dev.burnplan.optim.core.AdaptiveScales;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Region;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.optim.qp.LinearConstraints;

/** The tangent planes of the constraints at a point, which bound the increments of both phases. */
record Tangent(Run run, AdaptiveScales scales, Point point) {

    /**
     * The damping of the pseudo-inverses, relative to the square of a gradient's length. The paper needs independent
     * gradients; with this, those that are dependent to within 1e-6 rad share their multiplier.
     */
    static final double LEAST_DAMPING = 1e-12;

    /** The planes are consistent if an increment leaves at most this fraction of the infeasibility on them. */
    private static final double CONSISTENT = 0.1;

    /**
     * Returns the planes for given values of the constraints.
     *
     * @param held an active set, to whose constraints and bounds the increment must keep
     * @param box the greatest scaled increment of any variable
     * @param curvature the size of the metric, which the damping is relative to
     */
    LinearConstraints planes(double[] values, boolean[] held, double box, double damping, double curvature) {
        Region region = run.region();
        int n = region.variables();
        int m = region.constraints();
        double[] lower = new double[n];
        double[] upper = new double[n];
        for (int j = 0; j < n; j++) {
            if (!held[m + j] && !held[m + n + j]) {
                lower[j] = Math.max(region.lower(j) - point.x()[j], -box * scales.size(j));
                upper[j] = Math.min(region.upper(j) - point.x()[j], box * scales.size(j));
            }
        }
        boolean[] equality = region.equalities();
        double[] compliance = new double[m];
        for (int i = 0; i < m; i++) {
            equality[i] |= held[i];
            compliance[i] = damping * scales.constraintScale(i) * scales.constraintScale(i) / curvature;
        }
        return new LinearConstraints(point.jacobian(), values, equality, compliance, lower, upper);
    }

    /** Returns the values that the planes predict after an increment. */
    double[] valuesAfter(double[] increment) {
        return Vectors.plus(point.constraints(), 1, point.jacobian().times(increment));
    }

    /** Tells whether an increment meets the planes. */
    boolean isConsistent(double[] increment) {
        return scales.infeasibility(valuesAfter(increment)) <= CONSISTENT * scales.infeasibility(point.constraints());
    }

    /** Evaluates the problem after an increment, within the bounds. One that was meant to reach a bound ends on it. */
    Point after(double[] increment) {
        return run.evaluate(run.region().moved(point.x(), increment));
    }

    /** Returns the part of an active set that is active at this point: of the bounds, those that the point is on. */
    boolean[] reached(boolean[] active) {
        Region region = run.region();
        int n = region.variables();
        int m = region.constraints();
        boolean[] reached = active.clone();
        for (int j = 0; j < n; j++) {
            reached[m + j] &= point.x()[j] == region.upper(j);
            reached[m + n + j] &= point.x()[j] == region.lower(j);
        }
        return reached;
    }
}
