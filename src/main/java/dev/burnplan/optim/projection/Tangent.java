package dev.burnplan.optim.projection;

import dev.burnplan.optim.core.LeastSquares;
import dev.burnplan.optim.core.Vectors;
import dev.burnplan.optim.descent.Sample;
import java.util.stream.IntStream;

/**
 * The tangent planes of the &epsilon;-active constraints, in the coordinates of an {@link Acceleration}, and the
 * gradient projected on them (eqs. 9 to 17).
 *
 * <p>The paper leaves the signs of the multipliers unchecked. Here the least-squares fit keeps an inequality's from
 * going negative, which drops from the active set the constraints that descent would leave.
 */
final class Tangent {

    /**
     * Constraint gradients that are dependent to within this angle share their multiplier: the root of the rounding
     * error.
     */
    private static final double DEPENDENT = 1e-8;

    private final int[] active;
    private final double[][] normals;
    private final double[] damping;
    private final double[] multipliers;
    private final boolean[] held;
    private final double[] gradient;

    Tangent(Sample sample, boolean[] equality, double epsilon, Acceleration coordinates) {
        active = IntStream.range(0, equality.length)
                .filter(i -> equality[i] || sample.values()[i] + epsilon >= 0)
                .toArray();
        normals = new double[active.length][];
        damping = new double[active.length];
        held = equality.clone();
        multipliers = new double[equality.length];
        for (int k = 0; k < active.length; k++) {
            normals[k] = coordinates.gradientIn(sample.normals().dense()[active[k]]);
            damping[k] = DEPENDENT * (DEPENDENT + Vectors.norm(normals[k]));
        }
        double[] whole = coordinates.gradientIn(sample.gradient());
        double[] fitted = fit(Vectors.times(-1, whole));
        for (int k = 0; k < active.length; k++) {
            multipliers[active[k]] = fitted[k];
            held[active[k]] |= fitted[k] > 0;
        }
        // Close to the minimum, the rounding that one projection leaves across the planes outweighs what is along them.
        gradient = Vectors.times(-1, project(Vectors.times(-1, Vectors.plus(whole, fitted, normals))));
    }

    private double[] fit(double[] target) {
        boolean[] nonNegative = new boolean[active.length];
        for (int k = 0; k < active.length; k++) {
            nonNegative[k] = !held[active[k]];
        }
        return LeastSquares.solve(normals, target, damping, nonNegative);
    }

    /** Returns the nearest direction that keeps to the held constraints and breaks no other active one. */
    double[] project(double[] direction) {
        return Vectors.plus(direction, Vectors.times(-1, fit(direction)), normals);
    }

    /** Returns P f<sub>x</sub>. */
    double[] gradient() {
        return gradient;
    }

    /** Returns the least-squares multiplier of each constraint. */
    double[] multipliers() {
        return multipliers;
    }

    /** Tells which constraints the step keeps to: the equalities, and the inequalities with a positive multiplier. */
    boolean[] held() {
        return held;
    }
}
