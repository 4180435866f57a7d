package dev.burnplan.optim.projection;

import dev.burnplan.optim.core.AdaptiveScales;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.hessian.ConvexModel;
import java.util.Optional;

/** The restoration phase of a cycle: whole increments towards the constraints, each the shortest in the metric (eq. 15). */
record Restoration(Run run, AdaptiveScales scales, ConvexModel metric) {

    /** Newton's method needs no more when the projection was not too long. */
    private static final int MAX_INCREMENTS = 4;

    /**
     * Restores a point, unless the increments fail to converge as Newton's do near a solution.
     *
     * @param held the constraints and bounds that the projection kept to
     * @param goal the scaled length of an increment that may be left
     * @param box the scaled length of one that is too long
     */
    Optional<Restored> restore(Point from, boolean[] held, double goal, double box) {
        Point here = from;
        double last = box;
        for (int count = 0; here.isFinite(); count++) {
            if (run.isFeasible(here)) {
                return Optional.of(new Restored(here, new double[here.x().length], count));
            }
            Tangent tangent = new Tangent(run, scales, here);
            double[] increment = increment(tangent, held, held, box);
            if (!tangent.isConsistent(increment)) {
                increment = increment(tangent, new boolean[held.length], held, box);
            }
            double length = scales.length(increment);
            if (length <= goal && tangent.isConsistent(increment)) {
                return Optional.of(new Restored(here, increment, count));
            }
            if (count == MAX_INCREMENTS || !(length < last)) {
                break;
            }
            last = length;
            here = tangent.after(increment);
        }
        return Optional.empty();
    }

    private double[] increment(Tangent tangent, boolean[] held, boolean[] likely, double box) {
        Point point = tangent.point();
        // A box that the planes miss would cost a sparse program dozens of factorizations.
        double bound = run.region().isLarge() ? Double.POSITIVE_INFINITY : box;
        return metric.minimize(
                        new double[point.x().length],
                        tangent.planes(point.constraints(), held, bound, Tangent.LEAST_DAMPING, scales.slope()),
                        likely)
                .step();
    }
}
