package dev.burnplan.optim.descent;

import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/**
 * A merit function along a ray, as a function of the step t &ge; 0. No step is evaluated twice.
 *
 * @param <P> what the caller knows at a point
 */
public final class Line<P> {

    /** Merits of order one that differ by less than this may differ by the model's rounding alone. */
    public static final double ROUNDING = 1e-12;

    private final NavigableMap<Double, P> points = new TreeMap<>();
    private final DoubleFunction<P> probe;
    private final ToDoubleFunction<P> merit;
    private final ToDoubleBiFunction<P, Double> slope;
    private final double originMerit;
    private final double originSlope;
    private final double noise;

    /**
     * Creates the ray that leaves {@code origin}.
     *
     * @param probe evaluates the problem at a step
     * @param merit not finite where the problem is undefined
     * @param floor the size of the terms that the merit is summed from, where that exceeds the merit's own
     */
    public Line(P origin, DoubleFunction<P> probe, ToDoubleFunction<P> merit, ToDoubleFunction<P> slope, double floor) {
        this(origin, probe, merit, (point, t) -> slope.applyAsDouble(point), floor);
    }

    private Line(
            P origin,
            DoubleFunction<P> probe,
            ToDoubleFunction<P> merit,
            ToDoubleBiFunction<P, Double> slope,
            double floor) {
        this.probe = probe;
        this.merit = merit;
        this.slope = slope;
        points.put(0.0, origin);
        originMerit = merit.applyAsDouble(origin);
        originSlope = slope.applyAsDouble(origin, 0.0);
        noise = ROUNDING * Math.max(floor, Math.abs(originMerit));
    }

    /** Returns the line along an arc, given the merit's gradient at a point. Its terms are of order one. */
    public static <P> Line<P> along(
            Arc arc,
            double[] x,
            P origin,
            Function<double[], P> evaluate,
            ToDoubleFunction<P> merit,
            Function<P, double[]> gradient) {
        return new Line<>(
                origin, t -> evaluate.apply(arc.at(x, t)), merit, (point, t) -> arc.slope(gradient.apply(point), t), 1);
    }

    /** Returns the point at a step. */
    public P at(double t) {
        P point = points.get(t);
        if (point == null) {
            point = probe.apply(t);
            points.put(t, point);
        }
        return point;
    }

    /**
     * Returns the merit at a step less that at the origin, or infinity where it is undefined. Close to a minimum that
     * difference is lost to rounding long before the gradient does, so there it is integrated from the slopes.
     */
    public double rise(double t) {
        double rise = merit.applyAsDouble(at(t)) - originMerit;
        if (!Double.isFinite(rise)) {
            return Double.POSITIVE_INFINITY;
        }
        boolean lostToRounding = Math.abs(rise) < noise && Math.abs(t * originSlope) < noise;
        return lostToRounding ? t * (originSlope + slope(t)) / 2 : rise;
    }

    /** Returns the derivative of the merit with respect to the step. */
    public double slope(double t) {
        return t == 0 ? originSlope : slope.applyAsDouble(at(t), t);
    }

    /** Returns the step with the least merit so far: zero if none has improved on the origin. */
    public double best() {
        double best = 0;
        double least = 0;
        for (double t : points.keySet()) {
            double rise = rise(t);
            if (rise < least) {
                best = t;
                least = rise;
            }
        }
        return best;
    }

    /** Returns the longest step tried that is shorter than t, or zero. */
    public double before(double t) {
        return Objects.requireNonNullElse(points.lowerKey(t), 0.0);
    }

    /** Returns the shortest step tried that is longer than t, or infinity. */
    public double after(double t) {
        return Objects.requireNonNullElse(points.higherKey(t), Double.POSITIVE_INFINITY);
    }
}
