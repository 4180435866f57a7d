package dev.burnplan.optim.sqp;

import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * What the steps so far have shown of the Hessian of the Lagrangian. Two estimates compete. One is a single {@link
 * Bfgs} matrix, which is always convex. The other is a sum of one {@link Element} for each function (Griewank and Toint
 * 1982), which follows the multipliers at once and learns a sparse problem in a few steps.
 */
final class Curvature {

    /** The elements are given up when they hold more numbers than this, 80 MB. */
    private static final long MAX_ENTRIES = 10_000_000;

    /** The share of the estimates' standing that is carried from one step to the next. */
    private static final double MEMORY = 0.5;

    /** The values of the functions may correct the curvature along a step by at most this factor. */
    private static final double MAX_CORRECTION = 3;

    /** Below this share of the objective, a curvature taken from the functions' values is mostly rounding. */
    private static final double RESOLVED = 1e-10;

    private final Scales scales;
    private final Bfgs bfgs;

    /** One for each constraint, then the objective's; none before the first step or when they are too large. */
    private Element[] elements = new Element[0];

    private boolean isGuess = true;

    /** Positive while the elements have predicted the latest steps worse than BFGS. */
    private double handicap;

    /** Begins with the curvature that puts the minimum a given number of units away. */
    Curvature(Scales scales, double distance) {
        this.scales = scales;
        bfgs = new Bfgs(scales.sphere(scales.slope() / distance));
    }

    /** Returns the convex estimate, which the caller must not change. */
    double[][] convex() {
        return bfgs.matrix();
    }

    /** Returns the sum of the elements, unless it is the worse estimate. */
    double @Nullable [][] partitioned(double[] multipliers) {
        if (elements.length == 0 || handicap > 0) {
            return null;
        }
        double[][] sum = scales.sphere(0);
        for (int i = 0; i < elements.length; i++) {
            elements[i].addTo(sum, i < multipliers.length ? multipliers[i] : 1);
        }
        return sum;
    }

    /** Returns by how much a constraint is expected to exceed its linearization after a step. */
    double bulge(int constraint, double[] step) {
        return elements.length == 0 ? 0 : 0.5 * elements[constraint].along(step);
    }

    void learn(Point from, Point to, double[] multipliers) {
        double[] step = Vectors.minus(to.x(), from.x());
        double[] before = Vectors.plus(from.gradient(), multipliers, from.jacobian());
        double[] change = Vectors.minus(Vectors.plus(to.gradient(), multipliers, to.jacobian()), before);
        double mean = Vectors.dot(step, change);
        if (isGuess) {
            isGuess = false;
            elements = new Element[multipliers.length + 1];
            for (int i = 0; i < elements.length; i++) {
                elements[i] = new Element();
            }
        } else if (elements.length > 0) {
            compare(step, multipliers, mean);
        }
        teachElements(from, to, step);
        if (mean > RESOLVED * (Math.abs(from.objective()) + scales.slope())) {
            // The cubic through both values and slopes gives the curvature at the step's end (Zhang, Deng and Chen
            // 1999).
            double rise = to.objective()
                    - from.objective()
                    + Vectors.dot(multipliers, Vectors.minus(to.constraints(), from.constraints()));
            double atEnd = 4 * mean + 6 * (Vectors.dot(step, before) - rise);
            change = Vectors.times(Math.max(1 / MAX_CORRECTION, Math.min(MAX_CORRECTION, atEnd / mean)), change);
        }
        bfgs.update(step, change);
    }

    private void compare(double[] step, double[] multipliers, double found) {
        double predicted = elements[multipliers.length].along(step);
        for (int i = 0; i < multipliers.length; i++) {
            predicted += multipliers[i] == 0 ? 0 : multipliers[i] * elements[i].along(step);
        }
        double ofElements = Math.abs(predicted - found);
        double ofBfgs = Math.abs(Vectors.dot(step, Vectors.times(bfgs.matrix(), step)) - found);
        handicap = MEMORY * handicap + (ofElements - ofBfgs) / (ofElements + ofBfgs + Double.MIN_NORMAL);
    }

    private void teachElements(Point from, Point to, double[] step) {
        long entries = 0;
        for (int i = 0; i < elements.length; i++) {
            if (i < from.jacobian().length) {
                elements[i].update(step, from.jacobian()[i], to.jacobian()[i], scales);
            } else {
                elements[i].update(step, from.gradient(), to.gradient(), scales);
            }
            entries += elements[i].entries();
            if (entries > MAX_ENTRIES) {
                elements = new Element[0];
            }
        }
    }
}
