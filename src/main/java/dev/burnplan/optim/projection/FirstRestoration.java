package dev.burnplan.optim.projection;

import dev.burnplan.optim.core.AdaptiveScales;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.descent.DavidonSearch;
import dev.burnplan.optim.descent.Line;
import dev.burnplan.optim.hessian.ConvexModel;
import dev.burnplan.optim.hessian.HessianEstimate;
import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.optim.qp.QpSolution;

/**
 * The restoration of a point that may be far from the constraints: increments of least Euclidean norm, each followed by a
 * search on the infeasibility (eqs. 6 and 7). They are damped as by Yamashita and Fukushima (2001), so dependent and
 * contradictory constraints are survived.
 *
 * <p>On a fine mesh such increments have kinks, which the constraints' curvature punishes. So in a large problem the
 * first few that fail only teach the metric that curvature, and the next are shortest in the metric (eq. 15).
 */
final class FirstRestoration {

    /** Newton's step is nearly always the one to take. */
    private static final DavidonSearch SEARCH = new DavidonSearch(Double.POSITIVE_INFINITY);

    /** The greatest damping, of the mean square of an increment. */
    private static final double DAMPING = 0.1;

    /** The metric is given up once a search takes less than this part of its increment. */
    private static final double SHORT = 0.1;

    /** So many failed increments show a constraint's curvature in as many directions, which is enough for a state in space. */
    private static final int PROBES = 6;

    /** Increments that each remove less than this part of the squared infeasibility have found its minimum. */
    private static final double LEAST_GAIN = 1e-2;

    private static final int MAX_STALLED_INCREMENTS = 4;

    private final Run run;
    private final AdaptiveScales scales;
    private final ConvexModel euclidean;
    private final HessianEstimate estimate;
    private final double[] zero;
    private final boolean[] none;
    private boolean[] likely;
    private double radius;
    private boolean isEuclidean = true;
    private int probes;
    private boolean isContradictory;

    FirstRestoration(Run run, AdaptiveScales scales, HessianEstimate estimate, double radius) {
        this.run = run;
        this.scales = scales;
        this.radius = radius;
        euclidean = ConvexModel.euclidean(run.region(), scales);
        this.estimate = estimate;
        probes = run.region().isLarge() ? PROBES : 0;
        zero = new double[run.region().variables()];
        none = new boolean[run.region().constraints() + 2 * zero.length];
        likely = none;
    }

    /**
     * Returns a restored point, or the one at which the infeasibility ceased to fall.
     *
     * @param goal the scaled length of an increment that may be left
     */
    Restored restore(Point from, double goal) {
        Point here = from;
        int count = 0;
        for (int stalled = 0; !run.isFeasible(here) && stalled < MAX_STALLED_INCREMENTS; count++) {
            Tangent tangent = new Tangent(run, scales, here);
            double infeasibility = scales.infeasibility(here.constraints());
            double[] multipliers = isEuclidean ? null : multipliers(here);
            ConvexModel metric =
                    multipliers == null ? null : estimate.at(here, multipliers, new boolean[zero.length], radius);
            double[] increment = increment(
                    tangent, metric == null ? euclidean : metric, Double.POSITIVE_INFINITY, Tangent.LEAST_DAMPING);
            boolean consistent = tangent.isConsistent(increment);
            if (consistent && scales.length(increment) <= goal) {
                return new Restored(here, increment, count);
            }
            isContradictory = !consistent || scales.length(increment) > 1;
            boolean isWhole = consistent && scales.length(increment) <= (metric == null ? radius / 2 : radius);
            if (!isWhole) {
                double damping = DAMPING / zero.length * Math.pow(Math.min(1, infeasibility / radius), 2);
                increment = increment(tangent, euclidean, radius, Math.max(Tangent.LEAST_DAMPING, damping));
            }
            Line<Point> line = line(tangent, increment);
            if (probes > 0 && isWhole && line.at(1).isFinite() && !(line.rise(1) < line.slope(0) / 4)) {
                probes--;
                isEuclidean = false;
                estimate.update(here, line.at(1), multipliers == null ? multipliers(here) : multipliers);
                continue;
            }
            double step = line.slope(0) < 0 ? SEARCH.search(line, 1, 1) : 0;
            if (step == 0) {
                break;
            }
            stalled = -line.rise(step) > LEAST_GAIN * infeasibility * Math.min(1, infeasibility) / 2 ? 0 : stalled + 1;
            double length = step * scales.length(increment);
            radius = step < 1 ? Math.max(length, radius / 10) : Math.max(radius, 2 * length);
            isEuclidean |= step < SHORT;
            if (multipliers != null) {
                estimate.update(here, line.at(step), multipliers);
            }
            here = line.at(step);
            run.record(here, line.slope(0), line.slope(step));
            scales.moveTo(here);
        }
        return new Restored(here, zero, count);
    }

    /** Tells whether the last tangent planes met nowhere within the variables' own size. */
    boolean isContradictory() {
        return isContradictory;
    }

    private double[] increment(Tangent tangent, ConvexModel metric, double box, double damping) {
        double curvature = metric == euclidean ? 1 : scales.slope();
        QpSolution shortest = metric.minimize(
                zero, tangent.planes(tangent.point().constraints(), none, box, damping, curvature), likely);
        likely = shortest.active();
        return shortest.step();
    }

    /** Returns the least-squares multipliers (eq. 9). */
    private double[] multipliers(Point point) {
        return run.kkt(point).multipliers();
    }

    private Line<Point> line(Tangent tangent, double[] increment) {
        return new Line<>(
                tangent.point(),
                t -> tangent.after(Vectors.times(t, increment)),
                point -> point.isFinite() ? Math.pow(scales.infeasibility(point.constraints()), 2) / 2 : Double.NaN,
                point -> Vectors.dot(
                        scales.infeasibilityWeights(point.constraints()),
                        point.jacobian().times(increment)),
                0);
    }
}
