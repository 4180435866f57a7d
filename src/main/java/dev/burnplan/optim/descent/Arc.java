package dev.burnplan.optim.descent;

import dev.burnplan.optim.linear.Vectors;

/**
 * The path t &middot; direction + t&sup2; &middot; correction of a search. The second-order correction bends it with the
 * constraints, whose penalty would cut a straight step short (the Maratos effect).
 */
@SuppressWarnings("ArrayRecordComponent")
public record Arc(double[] direction, double[] correction) {

    public static Arc straight(double[] direction) {
        return new Arc(direction, new double[direction.length]);
    }

    public double[] at(double[] origin, double t) {
        double[] x = Vectors.plus(origin, t, direction);
        Vectors.addTo(x, t * t, correction);
        return x;
    }

    /** Returns the derivative by t of a function that has a gradient there. */
    public double slope(double[] gradient, double t) {
        return Vectors.dot(gradient, direction) + 2 * t * Vectors.dot(gradient, correction);
    }
}
