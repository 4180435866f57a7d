package dev.burnplan.optim.descent;

import dev.burnplan.optim.linear.LeastSquares;
import dev.burnplan.optim.linear.Vectors;
import java.util.Arrays;

/** The shortest step that satisfies linear constraints, or comes closest to it. */
public final class LeastDistance {

    private LeastDistance() {}

    /**
     * Returns the u that minimizes |u|&sup2; + &Sigma; (r[i] / damping[i])&sup2;, where r[i] is the violation of
     * values[i] + normals[i] &middot; u = 0, or &le; 0. For equalities and slight damping this is the minimum-norm
     * pseudo-inverse. It is algorithm LDP of Lawson and Hanson (Solving Least Squares Problems, 1974, chapter 23).
     *
     * @param n the length of u
     */
    public static double[] solve(int n, double[][] normals, double[] values, boolean[] equality, double[] damping) {
        double worst = 0;
        for (int i = 0; i < values.length; i++) {
            worst = Math.max(worst, equality[i] ? Math.abs(values[i]) : values[i]);
        }
        // Most inequalities are far away, so each joins the problem only when the step so far breaks it.
        int[] joined = new int[values.length];
        boolean[] isJoined = new boolean[values.length];
        int count = 0;
        double[] u = new double[n];
        while (worst > 0) {
            int before = count;
            for (int i = 0; i < values.length; i++) {
                if (!isJoined[i] && (equality[i] || values[i] + Vectors.dot(normals[i], u) > 0)) {
                    isJoined[i] = true;
                    joined[count++] = i;
                }
            }
            if (count == before) {
                break;
            }
            double[][] columns = new double[count][];
            double[] dampings = new double[count];
            boolean[] nonNegative = new boolean[count];
            for (int k = 0; k < count; k++) {
                int i = joined[k];
                columns[k] = Arrays.copyOf(normals[i], n + 1);
                columns[k][n] = values[i] / worst;
                dampings[k] = damping[i];
                nonNegative[k] = !equality[i];
            }
            u = Vectors.times(worst, fromDual(n, columns, dampings, nonNegative));
        }
        return u;
    }

    private static double[] fromDual(int n, double[][] columns, double[] damping, boolean[] nonNegative) {
        double[] target = new double[n + 1];
        target[n] = 1;
        double[] weights = LeastSquares.solve(columns, target, damping, nonNegative);
        double[] residual = Vectors.plus(Vectors.times(-1, target), weights, columns);
        // This equals -residual[n], which is lost to cancellation when the step is long.
        double square = Vectors.dot(residual, residual);
        for (int k = 0; k < weights.length; k++) {
            square += damping[k] * weights[k] * damping[k] * weights[k];
        }
        return Vectors.times(-1 / square, Arrays.copyOf(residual, n));
    }
}
