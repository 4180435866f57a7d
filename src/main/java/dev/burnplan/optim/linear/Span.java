package dev.burnplan.optim.linear;

import dev.burnplan.optim.Cancellation;
import java.util.ArrayList;
import java.util.List;

/** The space that some directions span, as an orthonormal basis that grows (Gram-Schmidt). */
public final class Span {

    /** Within this angle of the span, a direction would cost a solution half of its digits. */
    private static final double DEPENDENT = 1e-7;

    private final List<double[]> basis = new ArrayList<>();

    /** Adds a direction, and tells whether it was independent of those before. */
    public boolean extend(double[] direction) {
        double[] rest = outside(direction);
        double length = Vectors.norm(rest);
        return length > DEPENDENT * Vectors.norm(direction) && basis.add(Vectors.times(1 / length, rest));
    }

    /** Returns the part of a direction that is at right angles to the span. */
    public double[] outside(double[] direction) {
        Cancellation.check();
        double[] rest = direction.clone();
        // The second pass removes what rounding left of a direction that lay almost inside.
        for (int pass = 0; pass < 2; pass++) {
            for (double[] axis : basis) {
                Vectors.addTo(rest, -Vectors.dot(axis, rest), axis);
            }
        }
        return rest;
    }

    /** Returns the unit vector that the last independent direction added. */
    public double[] newest() {
        return basis.get(basis.size() - 1);
    }
}
