package dev.burnplan.optim.descent;

import dev.burnplan.optim.linear.Vectors;
import java.util.Arrays;

/**
 * The variable metric H, a positive definite estimate of the inverse Hessian. In its updates s is a step and y the
 * change of the gradient over it; one with s &middot; y &le; 0 would lose definiteness, and is skipped.
 */
public final class Metric {

    private final double[][] h;

    /** Creates a multiple of the identity. */
    public Metric(int size, double scale) {
        h = Vectors.identity(size, scale);
    }

    /** Returns H v. */
    public double[] times(double[] v) {
        return Vectors.times(h, v);
    }

    /**
     * Scales H up if a step shows it to be too small, which is the error that DFP is slow to correct. This is the
     * sizing of Oren and Luenberger (1974), in one direction only.
     */
    public void enlarge(double[] s, double[] y) {
        double factor = Vectors.dot(s, y) / Vectors.dot(y, times(y));
        if (factor > 1 && Double.isFinite(factor)) {
            Arrays.setAll(h, i -> Vectors.times(factor, h[i]));
        }
    }

    /** Applies the update of Davidon, Fletcher and Powell (Johnson 1976, eq. 9). */
    public void updateDfp(double[] s, double[] y) {
        double[] hy = times(y);
        double sy = Vectors.dot(s, y);
        double yhy = Vectors.dot(y, hy);
        if (sy > 0 && yhy > 0) {
            Vectors.addOuter(h, 1 / sy, s, s);
            Vectors.addOuter(h, -1 / yhy, hy, hy);
        }
    }

    /**
     * Accounts for a rise of one constraint's penalty weight, which adds rise &middot; a a' to the Hessian (Engersbach
     * and Gruver, eqs. 22 and 23, corrected to the formula of Sherman and Morrison).
     */
    public void raiseWeight(double[] normal, double rise) {
        double[] ha = times(normal);
        Vectors.addOuter(h, -1 / (1 / rise + Vectors.dot(normal, ha)), ha, ha);
    }
}
