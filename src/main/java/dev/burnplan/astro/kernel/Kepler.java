package dev.burnplan.astro.kernel;

import dev.burnplan.astro.State;

/**
 * One coast on a conic, in universal variables: every eccentricity, forwards and backwards. Formulas are from Battin,
 * An Introduction to the Mathematics and Methods of Astrodynamics (1999), sections 4.5 and 9.7.
 *
 * <p>States are arrays (x, y, z, vx, vy, vz) in any consistent units. If the start is not finite, neither is the end.
 */
public final class Kepler {

    /** Laguerre's method converges cubically, so after a step this small the error is far below rounding. */
    private static final double LAST_STEP = 1e-8;

    /** Enough for bisection alone to finish, should every Laguerre step be refused. */
    private static final int MAX_ITERATIONS = 200;

    /** Below this argument the closed forms of the Stumpff functions lose digits, and their series is short. */
    private static final double SERIES_LIMIT = 4;

    private static final int SERIES_TERMS = 10;

    private final double mu;
    private final double rootMu;
    private final double duration;
    private final double[] start;
    private final double startRadius;
    private final double sigma;
    private final double alpha;
    private final double[] end = new double[6];

    // The universal anomaly and the universal functions U0 to U5 of it; fixed once the constructor returns.
    private double chi;
    private final double[] u = new double[6];

    /** Solves the coast from a state, which must not change afterwards. */
    public Kepler(double mu, double[] start, double duration) {
        this.mu = mu;
        this.rootMu = Math.sqrt(mu);
        this.duration = duration;
        this.start = start;
        startRadius = Math.sqrt(dot(start, 0, start, 0));
        sigma = dot(start, 0, start, 3) / rootMu;
        alpha = 2 / startRadius - dot(start, 3, start, 3) / mu;
        solve();
        double f = f();
        double g = g();
        double fRate = fRate();
        double gRate = gRate();
        for (int i = 0; i < 3; i++) {
            end[i] = f * start[i] + g * start[3 + i];
            end[3 + i] = fRate * start[i] + gRate * start[3 + i];
        }
    }

    /** Returns where a state is after a time. */
    public static State propagate(double mu, State start, double duration) {
        return duration == 0 ? start : State.of(new Kepler(mu, start.toArray(), duration).end);
    }

    /** Returns the state at the end of the coast, as a new array. */
    public double[] end() {
        return end.clone();
    }

    /** Returns the derivatives of the end state by the start state (Battin, eqs. 9.84 to 9.87). */
    public double[][] transitionMatrix() {
        double r0 = startRadius;
        double r = radius();
        double r0Cubed = r0 * r0 * r0;
        double rCubed = r * r * r;
        double c = (3 * u[5] - chi * u[4] - rootMu * duration * u[2]) / rootMu;
        double fRate = fRate();
        double radialSpeed = dot(end, 0, end, 3);
        double[][] matrix = new double[6][6];
        for (int i = 0; i < 3; i++) {
            double ri = end[i];
            double vi = end[3 + i];
            double dri = ri - start[i];
            double dvi = vi - start[3 + i];
            double swing = (ri * radialSpeed - vi * r * r) / (mu * r);
            for (int j = 0; j < 3; j++) {
                double r0j = start[j];
                double v0j = start[3 + j];
                double dvj = end[3 + j] - v0j;
                matrix[i][j] = r / mu * dvi * dvj + (u[2] * ri + c * vi) * r0j / r0Cubed;
                matrix[i][3 + j] = (u[2] * (dri * v0j - dvi * r0j) + c * vi * v0j) / mu;
                matrix[3 + i][j] = -dvi * r0j / (r0 * r0)
                        - ri * dvj / (r * r)
                        + fRate * (swing * dvj - ri * end[j] / (r * r))
                        - mu * c * ri * r0j / (rCubed * r0Cubed);
                matrix[3 + i][3 + j] = r0 / mu * dvi * dvj + ri * (u[2] * r0j - c * v0j) / rCubed;
            }
            matrix[i][i] += f();
            matrix[i][3 + i] += g();
            matrix[3 + i][i] += fRate;
            matrix[3 + i][3 + i] += gRate();
        }
        return matrix;
    }

    /** Solves Kepler's equation (Battin, eq. 4.81) by Conway's use of Laguerre's method, kept inside a bracket. */
    private void solve() {
        double time = rootMu * duration;
        double low = time < 0 ? Double.NEGATIVE_INFINITY : 0;
        double high = time < 0 ? 0 : Double.POSITIVE_INFINITY;
        chi = firstGuess(time);
        evaluate();
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            double excess = startRadius * u[1] + sigma * u[2] + u[3] - time;
            double slope = radius();
            double curve = sigma * u[0] + (1 - alpha * startRadius) * u[1];
            // A hyperbola overflows only when the anomaly is too far from zero.
            if (Double.isFinite(excess) ? excess > 0 : chi > 0) {
                high = chi;
            } else {
                low = chi;
            }
            double step = -5 * excess / (slope + Math.sqrt(Math.abs(16 * slope * slope - 20 * excess * curve)));
            boolean last = Math.abs(step) <= LAST_STEP * Math.min(Math.abs(chi), Math.sqrt(slope));
            double next = chi + step;
            if (last || (low < next && next < high)) {
                chi = next;
            } else {
                chi = Double.isInfinite(high - low) ? 2 * chi : (low + high) / 2;
            }
            evaluate();
            if (last) {
                return;
            }
        }
    }

    private double firstGuess(double time) {
        double size = Math.abs(time);
        if (alpha > 0 && size * alpha * Math.sqrt(alpha) > 1) {
            return time * alpha;
        }
        double guess = Math.min(size / startRadius, Math.cbrt(6 * size));
        if (alpha < 0) {
            double root = Math.sqrt(-alpha);
            guess = Math.min(guess, (1 + Math.log1p(2 * size * -alpha * root)) / root);
        }
        return Math.copySign(guess, time);
    }

    /** Sets the universal functions at {@code chi}, through the Stumpff functions c2 to c5. */
    private void evaluate() {
        double chiSquared = chi * chi;
        double z = alpha * chiSquared;
        double c2;
        double c3;
        double c4;
        double c5;
        if (Math.abs(z) < SERIES_LIMIT) {
            c4 = 1;
            c5 = 1;
            for (int k = SERIES_TERMS; k > 0; k--) {
                c4 = 1 - z * c4 / ((2 * k + 3) * (2 * k + 4));
                c5 = 1 - z * c5 / ((2 * k + 4) * (2 * k + 5));
            }
            c4 /= 24;
            c5 /= 120;
            c2 = 0.5 - z * c4;
            c3 = 1.0 / 6 - z * c5;
            u[0] = 1 - z * c2;
            u[1] = chi * (1 - z * c3);
        } else {
            double angle = Math.sqrt(Math.abs(z));
            double c1 = (z > 0 ? Math.sin(angle) : Math.sinh(angle)) / angle;
            u[0] = z > 0 ? Math.cos(angle) : Math.cosh(angle);
            u[1] = chi * c1;
            c2 = (1 - u[0]) / z;
            c3 = (1 - c1) / z;
            c4 = (0.5 - c2) / z;
            c5 = (1.0 / 6 - c3) / z;
        }
        u[2] = chiSquared * c2;
        u[3] = chiSquared * chi * c3;
        u[4] = chiSquared * chiSquared * c4;
        u[5] = chiSquared * chiSquared * chi * c5;
    }

    private double radius() {
        return startRadius * u[0] + sigma * u[1] + u[2];
    }

    // The Lagrange coefficients (Battin, eq. 4.84).

    private double f() {
        return 1 - u[2] / startRadius;
    }

    private double g() {
        return (startRadius * u[1] + sigma * u[2]) / rootMu;
    }

    private double fRate() {
        return -rootMu * u[1] / (radius() * startRadius);
    }

    private double gRate() {
        return 1 - u[2] / radius();
    }

    private static double dot(double[] a, int i, double[] b, int j) {
        return a[i] * b[j] + a[i + 1] * b[j + 1] + a[i + 2] * b[j + 2];
    }
}
