package dev.burnplan.astro.kernel;

/**
 * The conics that join two positions in a given time, by Izzo, Revisiting Lambert's problem (2015).
 *
 * <p>An instance is a workspace that allocates nothing, so each thread needs its own: {@link #pose} a problem, then
 * {@link #solve} it for each number of revolutions and each branch.
 */
public final class Lambert {

    /** Which of the two arcs with the same number of whole revolutions. With none, there is only {@link #LEFT}. */
    public enum Branch {
        LEFT,
        RIGHT
    }

    /** The sense of the motion, compared with that of the departure orbit. */
    public enum Sense {
        SAME,
        OPPOSITE
    }

    /** Below this sine of the transfer angle the positions no longer fix a plane, and the departure orbit does. */
    private static final double COLLINEAR = 1e-9;

    /** Householder's method has order four, so after a step this small the error is below rounding. */
    private static final double LAST_STEP = 1e-6;

    /** Within this distance of x = 1, the parabola, Lancaster's formula cancels and Battin's series takes over. */
    private static final double NEAR_PARABOLIC = 0.02;

    /** Enough for bisection alone to finish. */
    private static final int MAX_ITERATIONS = 100;

    private final double mu;
    private final double[] startRadial = new double[3];
    private final double[] endRadial = new double[3];
    private final double[] normal = new double[3];
    private final double[] startVelocity = new double[3];
    private final double[] endVelocity = new double[3];

    // The geometry, in Izzo's symbols.
    private double startRadius;
    private double endRadius;
    private double lambda;
    private double gamma;
    private double rho;
    private double sigma;
    private double time;
    private double timeAtZero;

    // The time of flight at the last x tried, and its first three derivatives.
    private double t0;
    private double t1;
    private double t2;
    private double t3;

    public Lambert(double mu) {
        this.mu = mu;
    }

    /**
     * Sets the problem.
     *
     * @param from the state on the departure orbit; its velocity gives the sense, and the plane at 180 degrees
     * @param to an array that begins with the position to reach
     */
    public void pose(double[] from, double[] to, double duration, Sense sense) {
        startRadius = norm(from[0], from[1], from[2]);
        endRadius = norm(to[0], to[1], to[2]);
        for (int i = 0; i < 3; i++) {
            startRadial[i] = from[i] / startRadius;
            endRadial[i] = to[i] / endRadius;
        }
        boolean longWay = orient(from, sense);
        double chord = norm(to[0] - from[0], to[1] - from[1], to[2] - from[2]);
        double semiperimeter = (startRadius + endRadius + chord) / 2;
        // The half-angle forms keep their digits near 0 and 180 degrees, where 1 - c/s and 1 - rho^2 do not.
        double mean = Math.sqrt(startRadius * endRadius);
        double sum = norm(startRadial[0] + endRadial[0], startRadial[1] + endRadial[1], startRadial[2] + endRadial[2]);
        double gap = norm(startRadial[0] - endRadial[0], startRadial[1] - endRadial[1], startRadial[2] - endRadial[2]);
        lambda = (longWay ? -1 : 1) * mean * sum / (2 * semiperimeter);
        rho = (startRadius - endRadius) / chord;
        sigma = mean * gap / chord;
        gamma = Math.sqrt(mu * semiperimeter / 2);
        time = 2 * gamma * duration / (semiperimeter * semiperimeter);
        double root = Math.sqrt(chord / semiperimeter);
        timeAtZero = Math.atan2(root, lambda) + lambda * root;
    }

    /** Returns a number of whole revolutions that no arc exceeds. */
    public int maxRevolutions() {
        return (int) (time / Math.PI);
    }

    /** Finds one arc, and tells whether it exists. */
    public boolean solve(int revolutions, Branch branch) {
        if (!(time > 0 && sigma >= 0) || (revolutions == 0 && branch == Branch.RIGHT)) {
            return false;
        }
        double x = revolutions == 0 ? directRoot() : revolvingRoot(revolutions, branch);
        if (Double.isNaN(x)) {
            return false;
        }
        double y = y(x);
        double across = gamma * sigma * (y + lambda * x);
        double difference = lambda * y - x;
        double total = rho * (lambda * y + x);
        compose(startRadial, gamma * (difference - total) / startRadius, across / startRadius, startVelocity);
        compose(endRadial, -gamma * (difference + total) / endRadius, across / endRadius, endVelocity);
        return true;
    }

    /** Returns the velocity at which the last arc found leaves. The next {@link #solve} overwrites it. */
    public double[] startVelocity() {
        return startVelocity;
    }

    /** Returns the velocity at which the last arc found arrives. The next {@link #solve} overwrites it. */
    public double[] endVelocity() {
        return endVelocity;
    }

    /** Sets the arc's normal, and tells whether the arc spans more than 180 degrees. */
    private boolean orient(double[] from, Sense sense) {
        double sign = sense == Sense.SAME ? 1 : -1;
        double alignment = 0;
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            int k = (i + 2) % 3;
            normal[i] = startRadial[j] * endRadial[k] - startRadial[k] * endRadial[j];
            alignment += normal[i] * (from[j] * from[3 + k] - from[k] * from[3 + j]);
        }
        double size = norm(normal[0], normal[1], normal[2]);
        boolean longWay = size >= COLLINEAR && (alignment < 0) == (sense == Sense.SAME);
        if (size < COLLINEAR) {
            for (int i = 0; i < 3; i++) {
                int j = (i + 1) % 3;
                int k = (i + 2) % 3;
                normal[i] = sign * (from[j] * from[3 + k] - from[k] * from[3 + j]);
            }
            size = norm(normal[0], normal[1], normal[2]);
        }
        for (int i = 0; i < 3; i++) {
            normal[i] /= longWay ? -size : size;
        }
        return longWay;
    }

    /** Starts from Izzo's eq. 30. */
    private double directRoot() {
        double cubed = lambda * lambda * lambda;
        double parabolic = 2 * (1 - cubed) / 3;
        double guess;
        if (time >= timeAtZero) {
            guess = Math.cbrt(square(timeAtZero / time)) - 1;
        } else if (time < parabolic) {
            guess = 1 + 2.5 * parabolic * (parabolic - time) / (time * (1 - cubed * lambda * lambda));
        } else {
            guess = Math.pow(time / timeAtZero, Math.log(2) / Math.log(parabolic / timeAtZero)) - 1;
        }
        return root(0, guess, -1, Double.POSITIVE_INFINITY, Branch.LEFT);
    }

    /** Starts from Izzo's eq. 31. The branches lie on either side of any x whose time is short enough. */
    private double revolvingRoot(int revolutions, Branch branch) {
        double turns = revolutions * Math.PI;
        double divide = time >= timeAtZero + turns ? 0 : shortEnough(revolutions);
        if (Double.isNaN(divide)) {
            return divide;
        }
        double ratio = Math.cbrt(square(branch == Branch.LEFT ? (turns + Math.PI) / (8 * time) : 8 * time / turns));
        double guess = (ratio - 1) / (ratio + 1);
        return branch == Branch.LEFT
                ? root(revolutions, guess, -1, divide, branch)
                : root(revolutions, guess, divide, 1, branch);
    }

    /** Walks by Halley's method towards the least time of flight; returns NaN if even that is too long. */
    private double shortEnough(int revolutions) {
        double low = 0;
        double high = 1;
        double x = 0;
        for (int i = 0; i < MAX_ITERATIONS && time > revolutions * Math.PI; i++) {
            evaluate(x, revolutions);
            if (t0 <= time) {
                return x;
            }
            if (t1 < 0) {
                low = x;
            } else {
                high = x;
            }
            double step = -t1 * t2 / (t2 * t2 - t1 * t3 / 2);
            if (Math.abs(step) < square(LAST_STEP)) {
                break;
            }
            x = low < x + step && x + step < high ? x + step : (low + high) / 2;
        }
        return Double.NaN;
    }

    /** Householder's iteration inside a bracket. The time falls with x on the left branch and rises on the right. */
    private double root(int revolutions, double guess, double lowest, double highest, Branch branch) {
        double low = lowest;
        double high = highest;
        double x = guess;
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            if (!(low <= x && x <= high)) {
                x = Double.isInfinite(high) ? 2 * Math.abs(low) + 1 : (low + high) / 2;
            }
            evaluate(x, revolutions);
            double excess = t0 - time;
            if ((excess > 0) == (branch == Branch.LEFT)) {
                low = x;
            } else {
                high = x;
            }
            double step =
                    -excess * (t1 * t1 - excess * t2 / 2) / (t1 * (t1 * t1 - excess * t2) + t3 * excess * excess / 6);
            if (Math.abs(step) < LAST_STEP && Math.abs(excess) < LAST_STEP * time) {
                return x + step;
            }
            x = low < x + step && x + step < high ? x + step : Double.NaN;
        }
        return Double.NaN;
    }

    /** The time of flight (Izzo, eqs. 18 and 20) and its derivatives (eq. 22). */
    private void evaluate(double x, int revolutions) {
        double y = y(x);
        double eta = y - lambda * x;
        double span = 1 - x * x;
        double lambdaSquared = lambda * lambda;
        double lambdaCubed = lambdaSquared * lambda;
        if (revolutions == 0 && Math.abs(x - 1) < NEAR_PARABOLIC) {
            t0 = (eta * eta * eta * 4 / 3 * hypergeometric((1 - lambda - x * eta) / 2) + 4 * lambda * eta) / 2;
            if (Math.abs(x - 1) < LAST_STEP) {
                t1 = 0.4 * (lambdaCubed * lambdaSquared - 1);
                t2 = 0;
                t3 = 0;
                return;
            }
        } else {
            double root = Math.sqrt(Math.abs(span));
            double cos = x * y + lambda * span;
            double psi = span > 0 ? Math.atan2(root * eta, cos) + revolutions * Math.PI : Math.log(root * eta + cos);
            t0 = (psi / root - x + lambda * y) / span;
        }
        double bend = (1 - lambdaSquared) * lambdaCubed / (y * y * y);
        t1 = (3 * t0 * x - 2 + 2 * lambdaCubed * x / y) / span;
        t2 = (3 * t0 + 5 * x * t1 + 2 * bend) / span;
        t3 = (7 * x * t2 + 8 * t1 - 6 * bend * lambdaSquared * x / (y * y)) / span;
    }

    /** Gauss's series 2F1(3, 1; 5/2; z), for small z. */
    private static double hypergeometric(double z) {
        double sum = 1;
        double term = 1;
        for (int k = 0; Math.abs(term) > Math.ulp(1.0); k++) {
            term *= (3 + k) / (2.5 + k) * z;
            sum += term;
        }
        return sum;
    }

    private double y(double x) {
        return Math.sqrt(1 - lambda * lambda * (1 - x * x));
    }

    private void compose(double[] radial, double along, double across, double[] velocity) {
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            int k = (i + 2) % 3;
            velocity[i] = along * radial[i] + across * (normal[j] * radial[k] - normal[k] * radial[j]);
        }
    }

    private static double norm(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }

    private static double square(double x) {
        return x * x;
    }
}
