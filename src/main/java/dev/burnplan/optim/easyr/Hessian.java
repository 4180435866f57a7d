package dev.burnplan.optim.easyr;

import dev.burnplan.optim.core.Vectors;
import dev.burnplan.optim.descent.Penalty;
import dev.burnplan.optim.descent.Sample;
import java.util.Arrays;

/**
 * The Hessian of f + rP as T + r(U + V) (eq. 18). V follows from the constraints' gradients and jumps at their
 * boundaries; T and U are continuous, and are estimated by symmetric rank-one updates.
 */
final class Hessian {

    /** An update is skipped if its denominator is this small beside its terms (Nocedal and Wright's value). */
    private static final double NEAR_ZERO = 1e-8;

    private final Penalty squares;
    private final double[][] t;
    private final double[][] u;

    /** Begins with T = I and U = 0, for the penalty P of eq. 5. */
    Hessian(int size, Penalty squares) {
        this.squares = squares;
        t = Vectors.identity(size, 1);
        u = new double[size][size];
    }

    /** Returns the estimate at a point. */
    double[][] at(Sample sample, double r) {
        double[][] h = v(sample);
        Arrays.setAll(h, i -> Vectors.plus(t[i], r, Vectors.plus(u[i], 1, h[i])));
        return h;
    }

    /** Multiplies U by a factor. */
    void scaleU(double factor) {
        Arrays.setAll(u, i -> Vectors.times(factor, u[i]));
    }

    /** Updates T and U for a step (eqs. 31, 41 and 45). */
    void update(Sample from, Sample to) {
        double[] p = Vectors.minus(to.x(), from.x());
        rankOne(t, p, Vectors.minus(to.gradient(), from.gradient()));
        double alpha = crossing(from, to);
        double[] q = Vectors.minus(squares.gradient(to), squares.gradient(from));
        Vectors.addTo(q, alpha - 1, Vectors.times(v(to), p));
        Vectors.addTo(q, -alpha, Vectors.times(v(from), p));
        rankOne(u, p, q);
    }

    /**
     * Returns the part &alpha; of a step that lies before the set of violated constraints changes, or one. This is eq.
     * 44 with the gradient at the step's end: as printed, with that at its start, it fails on a linear constraint.
     */
    double crossing(Sample from, Sample to) {
        boolean changed = false;
        for (int i = 0; i < from.values().length; i++) {
            changed |= squares.isActive(i, from) != squares.isActive(i, to);
        }
        if (!changed) {
            return 1;
        }
        double[] p = Vectors.minus(to.x(), from.x());
        double after = curvature(v(to), p);
        double excess = squares.value(to) - squares.value(from) - Vectors.dot(squares.gradient(to), p);
        double square = (2 * excess + curvature(u, p) + after) / (after - curvature(v(from), p));
        return Double.isNaN(square) ? 1 : Math.sqrt(Math.max(0, Math.min(1, square)));
    }

    /** Eq. 17. */
    private double[][] v(Sample sample) {
        double[][] v = new double[t.length][t.length];
        for (int i = 0; i < sample.values().length; i++) {
            if (squares.isActive(i, sample)) {
                Vectors.addOuter(
                        v, 2, sample.normals().dense()[i], sample.normals().dense()[i]);
            }
        }
        return v;
    }

    private static double curvature(double[][] matrix, double[] p) {
        return Vectors.dot(p, Vectors.times(matrix, p));
    }

    /** Eq. 26. */
    private static void rankOne(double[][] matrix, double[] p, double[] y) {
        double[] error = Vectors.minus(y, Vectors.times(matrix, p));
        double denominator = Vectors.dot(p, error);
        if (Math.abs(denominator) > NEAR_ZERO * Vectors.norm(p) * Vectors.norm(error)) {
            Vectors.addOuter(matrix, 1 / denominator, error, error);
        }
    }
}
