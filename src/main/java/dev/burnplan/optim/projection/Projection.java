package dev.burnplan.optim.projection;

import dev.burnplan.optim.core.AdaptiveScales;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Region;
import dev.burnplan.optim.descent.DavidonSearch;
import dev.burnplan.optim.descent.Line;
import dev.burnplan.optim.hessian.HessianEstimate;
import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.optim.qp.QpSolution;

/**
 * The projection phase: a search for a lower augmented Lagrangian along the projected gradient (eqs. 11 and 16). The
 * path bends as far as the curvature of the constraints is known, which leaves less to restore.
 */
final class Projection {

    /** A restoration follows, so an accurate search gains nothing, as the paper found too. */
    private static final DavidonSearch SEARCH = new DavidonSearch(Double.POSITIVE_INFINITY);

    /** A bend longer than this fraction of the increment is no longer of second order. */
    private static final double MAX_BEND = 0.5;

    private final Tangent tangent;
    private final AdaptiveScales scales;
    private final double[] direction;
    private final double[] bend;
    private final ProjectionMerit merit;

    /** What the whole increment adds to &lambda;g by closing on inequalities that are not yet active. It is no cost. */
    private final double approach;

    private final Line<Trial> line;
    private final double step;

    private record Trial(double step, Point point) {}

    /**
     * Searches along a projection increment.
     *
     * @param weight the least K
     * @param radius the scaled length of the first trial, at most
     */
    Projection(Tangent tangent, QpSolution projected, HessianEstimate estimate, double weight, double radius) {
        this.tangent = tangent;
        scales = tangent.scales();
        direction = projected.step();
        double[] multipliers = projected.multipliers();
        double first = Math.min(1, radius / scales.length(direction));
        bend = bend(projected, estimate, first);
        approach = approach(multipliers);
        merit = new ProjectionMerit(scales, multipliers, Math.max(weight, weightForDescent(multipliers)));
        line = new Line<>(
                new Trial(0, tangent.point()),
                t -> new Trial(t, tangent.after(Vectors.plus(Vectors.times(t, direction), t * t, bend))),
                trial -> merit.value(trial.point()) - trial.step() * approach,
                trial -> merit.slope(trial.point(), Vectors.plus(direction, 2 * trial.step(), bend)) - approach,
                scales.slope());
        step = line.slope(0) < 0 ? SEARCH.search(line, first, first) : 0;
        if (step > 0) {
            tangent.run().record(end(), line.slope(0), line.slope(step));
        }
    }

    private double[] bend(QpSolution projected, HessianEstimate estimate, double first) {
        double[] errors = new double[tangent.point().constraints().length];
        for (int i = 0; i < errors.length; i++) {
            errors[i] = projected.active()[i] ? estimate.secondOrderTerm(i, direction) : 0;
        }
        double[] predicted = Vectors.minus(projected.stepAfter(errors), direction);
        return first * scales.length(predicted) < MAX_BEND * scales.length(direction)
                ? predicted
                : new double[direction.length];
    }

    private double approach(double[] multipliers) {
        Region region = tangent.run().region();
        double sum = 0;
        for (int i = 0; i < multipliers.length; i++) {
            sum -= region.isEquality(i)
                    ? 0
                    : multipliers[i] * Math.min(0, tangent.point().constraints()[i]);
        }
        return sum;
    }

    /** The remainder of a restoration may lead up the Lagrangian. Then the penalty must fall by twice as much. */
    private double weightForDescent(double[] multipliers) {
        Point origin = tangent.point();
        double rise = Vectors.dot(origin.lagrangianGradient(multipliers), direction) - approach;
        double fall = -Vectors.dot(
                scales.infeasibilityWeights(origin.constraints()),
                origin.jacobian().times(direction));
        return rise > 0 && fall > 0 ? 2 * rise / fall : 0;
    }

    /** Returns the fraction of the increment that was taken: zero if none lowers F. */
    double step() {
        return step;
    }

    /** Tells whether the first trial was taken. */
    boolean isFirstTrial() {
        return line.after(step) == Double.POSITIVE_INFINITY;
    }

    Point end() {
        return line.at(step).point();
    }

    /** Returns the scaled distance that the projection went. */
    double length() {
        return step * scales.length(direction);
    }

    /** Returns by how much F has fallen at the point to which the end was restored, beyond its rounding. */
    double decrease(Point restored) {
        double before = merit.value(tangent.point());
        double noise = Line.ROUNDING * Math.max(scales.slope(), Math.abs(before));
        double decrease = before - merit.value(restored) + step * approach;
        return Math.abs(decrease) < noise ? 0 : decrease;
    }
}
