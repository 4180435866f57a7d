package dev.burnplan.optim.projection;

import dev.burnplan.optim.Solution.Stop;
import dev.burnplan.optim.core.AdaptiveScales;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Region;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.hessian.ConvexModel;
import dev.burnplan.optim.hessian.HessianEstimate;
import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.optim.projection.ProjectionRestoration.Direction;
import dev.burnplan.optim.qp.LinearConstraints;
import dev.burnplan.optim.qp.QpSolution;
import org.jspecify.annotations.Nullable;

/** One descent: a first restoration, and then cycles of a projection and a restoration. */
final class Cycles {

    /** The first bound on a projection's scaled length. A small one keeps the solves of a search near their starts. */
    private static final double FIRST_RADIUS = 0.5;

    /** The increment is found within a box of at least this size. A tight one would spoil its direction. */
    private static final double LEAST_BOX = 0.125;

    /** The radius grows to this multiple of a projection that was easy to restore. */
    private static final double GROWTH = 3;

    /** A restoration may leave an increment of this fraction of the projection before it. */
    private static final double REMAINDER = 0.1;

    /** The first restoration may leave one of this scaled length. */
    private static final double FIRST_REMAINDER = 0.03;

    /** The paper's K begins as the identity. Here the objective's gradient is its unit. */
    private static final double LEAST_WEIGHT = 1;

    /** So many cycles in a row that are undone, or that gain only rounding, show that the metric leads nowhere. */
    private static final int MAX_IDLE = 8;

    private static final int MAX_RESETS = 3;

    private final Run run;
    private final Region region;
    private final Direction direction;
    private final AdaptiveScales scales;
    private FirstRestoration fromAfar;
    private Restored here;
    private HessianEstimate estimate;
    private double[] multipliers;

    /** The active set of the last projection, and the part of it that the point has reached. */
    private boolean[] active;

    private boolean[] held;
    private double radius = FIRST_RADIUS;
    private double weight = LEAST_WEIGHT;

    Cycles(Run run, Point start, Direction direction) {
        this.run = run;
        this.direction = direction;
        region = run.region();
        scales = new AdaptiveScales(region, run.problem().isScaled(), start);
        estimate = direction.estimate(region, scales);
        // On a fine mesh even a very short increment may be far from linear.
        double goal = region.isLarge() ? 0 : FIRST_REMAINDER;
        fromAfar = new FirstRestoration(run, scales, estimate, FIRST_RADIUS);
        here = fromAfar.restore(start, goal);
        multipliers = region.isLarge() ? run.kkt(point()).multipliers() : new double[region.constraints()];
        active = new boolean[region.constraints() + 2 * region.variables()];
        held = active;
    }

    Point point() {
        return here.point();
    }

    /** Goes on until it converges or fails, and returns why it stopped. */
    Stop descend() {
        for (int resets = 0; run.isFeasible(point()) || Vectors.maxNorm(here.remainder()) > 0; resets++) {
            boolean progressed = false;
            for (int idle = 0; idle < MAX_IDLE; idle++) {
                if (run.isConverged(point())) {
                    return Stop.OPTIMAL;
                }
                double decrease = cycle();
                if (Double.isNaN(decrease)) {
                    break;
                }
                progressed |= decrease > 0;
                idle = decrease > 0 ? -1 : idle;
            }
            boolean wasFeasible = run.isFeasible(point());
            fromAfar = new FirstRestoration(run, scales, estimate, FIRST_RADIUS);
            here = fromAfar.restore(point(), 0);
            if (run.isFeasible(point()) && (resets == MAX_RESETS || (wasFeasible && !progressed))) {
                return Stop.STALLED;
            }
            estimate = direction.estimate(region, scales);
            radius = Math.max(radius, LEAST_BOX / 10);
            weight = LEAST_WEIGHT;
        }
        return fromAfar.isContradictory() ? Stop.INFEASIBLE : Stop.STALLED;
    }

    /** Returns the decrease of F: zero if the cycle was undone, and NaN if no step along the projection lowers F. */
    private double cycle() {
        ConvexModel metric = metric();
        if (metric == null) {
            run.note("the estimate of the Hessian became singular and was begun again");
            return Double.NaN;
        }
        Tangent tangent = new Tangent(run, scales, point());
        QpSolution increment = metric.minimize(point().gradient(), planes(tangent), active);
        Projection projection = new Projection(tangent, increment, estimate, weight * scales.slope(), radius);
        if (projection.step() == 0) {
            return Double.NaN;
        }
        double length = projection.length();
        boolean[] kept = kept(increment.active(), projection);
        Restoration restoration = new Restoration(run, scales, metric);
        Restored restored = restoration
                .restore(projection.end(), kept, REMAINDER * length, length)
                .orElse(null);
        double decrease = restored == null ? -1 : projection.decrease(restored.point());
        if (restored == null || !(decrease >= 0)) {
            estimate.update(point(), projection.end(), increment.multipliers());
            radius = length / 4;
            weight *= 10;
            if (scales.length(here.remainder()) > REMAINDER * radius) {
                here = restoration
                        .restore(point(), held, REMAINDER * radius, FIRST_RADIUS)
                        .orElse(here);
            }
            return 0;
        }
        multipliers = increment.multipliers();
        active = increment.active();
        held = kept;
        estimate.update(point(), restored.point(), multipliers);
        radius = !projection.isFirstTrial()
                ? Math.max(2 * length, radius / 100)
                : restored.increments() > 1 ? Math.max(length, radius / 2) : Math.max(radius, GROWTH * length);
        weight = Math.max(LEAST_WEIGHT, weight / 2);
        here = restored;
        scales.moveTo(point());
        return decrease;
    }

    private @Nullable ConvexModel metric() {
        int n = region.variables();
        int m = region.constraints();
        boolean[] onBound = new boolean[n];
        for (int j = 0; j < n; j++) {
            onBound[j] = held[m + j] || held[m + n + j];
        }
        return estimate.at(point(), multipliers, onBound, box());
    }

    private double box() {
        return Math.max(Math.max(radius, LEAST_BOX), 2 * scales.length(here.remainder()));
    }

    /** Returns the tangent planes, moved by what is left of the restoration, so that they are always consistent. */
    private LinearConstraints planes(Tangent tangent) {
        double[] left = tangent.valuesAfter(here.remainder());
        double[] values = point().constraints().clone();
        boolean isFeasible = run.isFeasible(point());
        for (int i = 0; i < values.length && !isFeasible; i++) {
            values[i] -= region.isEquality(i) ? left[i] : Math.max(0, left[i]);
        }
        double curvature = Math.max(scales.slope(), scales.multiplierNorm(multipliers)) / Math.min(1, box());
        LinearConstraints planes =
                tangent.planes(values, new boolean[active.length], box(), Tangent.LEAST_DAMPING, curvature);
        for (int i = 0; i < values.length; i++) {
            // The damping acts on the multiplier's change, which vanishes (Wright 1998).
            values[i] += planes.compliance()[i] * multipliers[i];
        }
        return planes;
    }

    /** Returns the part of a projection's active set that its end has reached. */
    private boolean[] kept(boolean[] planned, Projection projection) {
        boolean[] kept = new Tangent(run, scales, projection.end()).reached(planned);
        for (int i = 0; i < region.constraints(); i++) {
            kept[i] &= projection.step() == 1 || held[i] || point().constraints()[i] >= 0;
        }
        return kept;
    }
}
