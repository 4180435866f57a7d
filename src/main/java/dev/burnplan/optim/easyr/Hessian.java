package dev.burnplan.optim.easyr;

import dev.burnplan.optim.descent.Arc;
import dev.burnplan.optim.descent.Penalty;
import dev.burnplan.optim.descent.Sample;
import dev.burnplan.optim.descent.ScaledProblem;
import dev.burnplan.optim.linear.Vectors;
import java.util.Arrays;
import java.util.function.Consumer;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/**
 * The Hessian of f + rP as T + r(U + V) (eq. 18). V follows from the constraints' gradients and jumps at their
 * boundaries; T and U are continuous, and are estimated by symmetric rank-one updates.
 */
final class Hessian implements Curvature {

    /** An eigenvalue this far below the greatest is rounding, and counts as zero. */
    private static final double SINGULAR = 1e-14;

    /** An update is skipped if its denominator is this small beside its terms (Nocedal and Wright's value). */
    private static final double NEAR_ZERO = 1e-8;

    private final Consumer<String> notes;
    private final Penalty squares;
    private final double[][] t;
    private final double[][] u;

    /** Begins with T = I and U = 0, for the penalty P of eq. 5. */
    Hessian(int size, Penalty squares, Consumer<String> notes) {
        this.notes = notes;
        this.squares = squares;
        t = new double[size][];
        u = new double[t.length][];
        reset();
    }

    @Override
    public void reset() {
        System.arraycopy(Vectors.identity(t.length, 1), 0, t, 0, t.length);
        Arrays.setAll(u, i -> new double[t.length]);
    }

    /** Returns the shortest step that leaves the least gradient (eqs. 22 and 23), turned downhill (eq. 24). */
    @Override
    public Arc arc(Sample at, double r, double[] gradient) {
        return Arc.straight(direction(at, r, gradient));
    }

    private double[] direction(Sample at, double r, double[] gradient) {
        double[][] h = at(at, r);
        double reach = ScaledProblem.maxTrialStep(at.x());
        for (int i = 0; i < h.length; i++) {
            for (int j = 0; j < i; j++) {
                h[i][j] = h[j][i];
            }
        }
        EigenDecompositionSymmetric eigen = new EigenDecompositionSymmetric(new Array2DRowRealMatrix(h, false));
        double cutoff = SINGULAR * Vectors.maxNorm(eigen.getEigenvalues());
        double[] step = new double[gradient.length];
        double[] nullSpacePart = new double[gradient.length];
        for (int k = 0; k < step.length; k++) {
            double[] axis = eigen.getEigenvector(k).toArray();
            double curvature = eigen.getEigenvalue(k);
            if (Math.abs(curvature) > cutoff) {
                Vectors.addTo(step, -Vectors.dot(axis, gradient) / curvature, axis);
            } else {
                notes.accept("the Hessian was singular");
                Vectors.addTo(nullSpacePart, -Vectors.dot(axis, gradient), axis);
            }
        }
        // Where J is linear, the least-squares step vanishes though the gradient does not.
        if (Vectors.norm(nullSpacePart) > Vectors.norm(gradient) / 2) {
            return Vectors.times(2 * reach / Vectors.maxNorm(nullSpacePart), nullSpacePart);
        }
        return Vectors.dot(step, gradient) > 0 ? Vectors.times(-1, step) : step;
    }

    /** Returns the estimate at a point. */
    double[][] at(Sample sample, double r) {
        double[][] h = v(sample);
        Arrays.setAll(h, i -> Vectors.plus(t[i], r, Vectors.plus(u[i], 1, h[i])));
        return h;
    }

    /** Along the path of minima it is rU that stays the same, not U. */
    @Override
    public void rescaleForWeight(double growth) {
        Arrays.setAll(u, i -> Vectors.times(1 / growth, u[i]));
    }

    /** Updates T and U for a step (eqs. 31, 41 and 45). */
    @Override
    public void update(Sample from, Sample to) {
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
