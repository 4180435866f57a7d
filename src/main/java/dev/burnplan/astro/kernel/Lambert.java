package dev.burnplan.astro.kernel;

import java.util.Arrays;

/**
 * The conics that join two positions in a given time, by Izzo, Revisiting Lambert's problem (2015).
 *
 * <p>An instance is a workspace that allocates nothing, so each thread needs its own: {@link #pose} a problem, then
 * {@link #solve} it for each number of revolutions and each branch. Where problems follow one another in even steps, as
 * along a row of a grid, each root is warm-started by extrapolating the last ones, and one iteration mostly finds it.
 * The problems before can change an answer only by rounding.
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

    /** Nearly as good, for a step that is this fraction of the scale on which the time of flight is nonlinear. */
    private static final double LAST_RELATIVE_STEP = 3e-4;

    /** A warm start that has not converged in this many steps is abandoned. */
    private static final int WARM_ITERATIONS = 3;

    /** How many successive numbers of revolutions keep their last roots; the cheapest arcs lie within a few. */
    private static final int WARM_REVOLUTIONS = 8;

    /** Within this distance of x = 1, the parabola, Lancaster's formula cancels and Battin's series takes over. */
    private static final double NEAR_PARABOLIC = 0.02;

    /** Enough for bisection alone to finish. */
    private static final int MAX_ITERATIONS = 100;

    /** The last roots of one sense, one branch and one number of revolutions, as backward differences. */
    private static final class RootHistory {
        private long problem = -1;
        private int revolutions;
        private int length;
        private double root;
        private double slope;
        private double bend;

        /** Extrapolates to a problem; NaN if the one before it left no root here. */
        double guess(long nextProblem, int nextRevolutions) {
            if (nextProblem != problem + 1 || nextRevolutions != revolutions) {
                length = 0;
            }
            return length == 0 ? Double.NaN : root + slope + bend;
        }

        void add(long nextProblem, int nextRevolutions, double x) {
            bend = length > 1 ? x - root - slope : 0;
            slope = length > 0 ? x - root : 0;
            length = Math.min(2, length + 1);
            root = x;
            problem = nextProblem;
            revolutions = nextRevolutions;
        }
    }

    private final double mu;
    private final double[] startRadial = new double[3];
    private final double[] endRadial = new double[3];
    private final double[] normal = new double[3];
    private final double[] momentum = new double[3];
    private final double[] startVelocity = new double[3];
    private final double[] endVelocity = new double[3];

    private final RootHistory[] histories = new RootHistory[4 * WARM_REVOLUTIONS];
    private final long[] posedBySense = new long[2];
    private int senseIndex;

    // The geometry, in Izzo's symbols.
    private double startInverse;
    private double endInverse;
    private double chordShare;
    private double lambda;
    private double gamma;
    private double rho;
    private double sigma;
    private double time;

    // The time of flight at the last x tried, and its first three derivatives.
    private double t0;
    private double t1;
    private double t2;
    private double t3;
    private double reach;

    public Lambert(double mu) {
        this.mu = mu;
        Arrays.setAll(histories, i -> new RootHistory());
    }

    /**
     * Sets the problem.
     *
     * @param from the state on the departure orbit; its velocity gives the sense, and the plane at 180 degrees
     * @param to an array that begins with the position to reach
     */
    public void pose(double[] from, double[] to, double duration, Sense sense) {
        senseIndex = sense == Sense.SAME ? 0 : 1;
        posedBySense[senseIndex]++;
        double startRadius = Math.sqrt(squares(from[0], from[1], from[2]));
        double endRadius = Math.sqrt(squares(to[0], to[1], to[2]));
        double chord = Math.sqrt(squares(to[0] - from[0], to[1] - from[1], to[2] - from[2]));
        startInverse = 1 / startRadius;
        endInverse = 1 / endRadius;
        double[] a = scale(from, startInverse, startRadial);
        double[] b = scale(to, endInverse, endRadial);
        double semiperimeter = (startRadius + endRadius + chord) / 2;
        double perSemiperimeter = 1 / semiperimeter;
        double perChord = 1 / chord;
        // The half-angle forms keep their digits near 0 and 180 degrees, where 1 - c/s and 1 - rho^2 do not.
        double product = startRadius * endRadius;
        double sum = Math.sqrt(product * squares(a[0] + b[0], a[1] + b[1], a[2] + b[2]));
        double gap = Math.sqrt(product * squares(a[0] - b[0], a[1] - b[1], a[2] - b[2]));
        lambda = (orient(from, sense) ? -0.5 : 0.5) * perSemiperimeter * sum;
        rho = (startRadius - endRadius) * perChord;
        sigma = gap * perChord;
        gamma = Math.sqrt(mu * semiperimeter / 2);
        time = 2 * gamma * duration * perSemiperimeter * perSemiperimeter;
        chordShare = chord * perSemiperimeter;
    }

    /** Returns a number of whole revolutions that no arc exceeds. */
    public int maxRevolutions() {
        // Each revolution takes at least pi, and the rest of the way no less than on the parabola.
        return Math.max(0, (int) ((time - parabolicTime()) * (1 / Math.PI)));
    }

    /** Finds one arc, and tells whether it exists. */
    public boolean solve(int revolutions, Branch branch) {
        if (!(time > 0 && sigma >= 0) || (revolutions == 0 && branch == Branch.RIGHT)) {
            return false;
        }
        RootHistory history =
                histories[4 * (revolutions % WARM_REVOLUTIONS) + 2 * senseIndex + (branch == Branch.LEFT ? 0 : 1)];
        long problem = posedBySense[senseIndex];
        double x = rootNear(history.guess(problem, revolutions), revolutions, branch);
        if (Double.isNaN(x)) {
            x = revolutions == 0 ? directRoot() : revolvingRoot(revolutions, branch);
            if (Double.isNaN(x)) {
                return false;
            }
        }
        history.add(problem, revolutions, x);
        double y = y(x);
        double across = gamma * sigma * (y + lambda * x);
        double difference = lambda * y - x;
        double total = rho * (lambda * y + x);
        compose(startRadial, gamma * (difference - total) * startInverse, across * startInverse, startVelocity);
        compose(endRadial, -gamma * (difference + total) * endInverse, across * endInverse, endVelocity);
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
        cross(from, from, 3, momentum);
        cross(startRadial, endRadial, 0, normal);
        double size = Math.sqrt(squares(normal[0], normal[1], normal[2]));
        if (size < COLLINEAR) {
            double sign = sense == Sense.SAME ? 1 : -1;
            scale(momentum, sign / Math.sqrt(squares(momentum[0], momentum[1], momentum[2])), normal);
            return false;
        }
        double alignment = normal[0] * momentum[0] + normal[1] * momentum[1] + normal[2] * momentum[2];
        boolean longWay = (alignment < 0) == (sense == Sense.SAME);
        scale(normal, (longWay ? -1 : 1) / size, normal);
        return longWay;
    }

    /** Iterates from a guess with no bracket, and returns NaN unless that soon ends on the branch. */
    private double rootNear(double guess, int revolutions, Branch branch) {
        double x = guess;
        for (int i = 0; i < WARM_ITERATIONS && x > -1 && (revolutions == 0 || x < 1); i++) {
            evaluate(x, revolutions);
            double step = step();
            x += step;
            if (isLast(step)) {
                return (t1 < 0) == (branch == Branch.LEFT) ? x : Double.NaN;
            }
        }
        return Double.NaN;
    }

    /** Izzo's eq. 19. */
    private double timeAtZero() {
        double root = Math.sqrt(chordShare);
        return Arctangent.of(root, lambda) + lambda * root;
    }

    /** Izzo's eq. 21. */
    private double parabolicTime() {
        return (2.0 / 3) * (1 - lambda * lambda * lambda);
    }

    /** Starts from Izzo's eq. 30. */
    private double directRoot() {
        double timeAtZero = timeAtZero();
        double cubed = lambda * lambda * lambda;
        double parabolic = parabolicTime();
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
        double divide = time >= timeAtZero() + turns ? 0 : shortEnough(revolutions);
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
            if ((t0 > time) == (branch == Branch.LEFT)) {
                low = x;
            } else {
                high = x;
            }
            double step = step();
            if (isLast(step)) {
                return x + step;
            }
            x = low < x + step && x + step < high ? x + step : Double.NaN;
        }
        return Double.NaN;
    }

    /** Returns Householder's step from the last x tried. */
    private double step() {
        double excess = t0 - time;
        return -excess
                * (t1 * t1 - excess * t2 / 2)
                / (t1 * (t1 * t1 - excess * t2) + t3 * excess * excess * (1.0 / 6));
    }

    /** Householder's step also vanishes far from a root, so the excess of time is looked at as well. */
    private boolean isLast(double step) {
        double excess = Math.abs(t0 - time);
        return (excess < LAST_RELATIVE_STEP * reach * Math.abs(t1)
                        && excess * Math.abs(t2) < LAST_RELATIVE_STEP * t1 * t1)
                || (Math.abs(step) < LAST_STEP && excess < LAST_STEP * time);
    }

    /** The time of flight (Izzo, eqs. 18 and 20) and its derivatives (eq. 22). */
    private void evaluate(double x, int revolutions) {
        double y = y(x);
        double eta = y - lambda * x;
        double span = 1 - x * x;
        double lambdaSquared = lambda * lambda;
        double lambdaCubed = lambdaSquared * lambda;
        double perSpan = 1 / span;
        // The formulas are singular where y or the span vanishes.
        reach = y < Math.abs(span) ? y : Math.abs(span);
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
            double psi = span > 0 ? Arctangent.of(root * eta, cos) + revolutions * Math.PI : Math.log(root * eta + cos);
            t0 = (psi * (root * Math.abs(perSpan)) + (lambda * y - x)) * perSpan;
        }
        double perY = 1 / y;
        double bend = (1 - lambdaSquared) * lambdaCubed * perY * perY * perY;
        t1 = (3 * x * t0 + (2 * lambdaCubed * x * perY - 2)) * perSpan;
        t2 = (5 * x * t1 + (3 * t0 + 2 * bend)) * perSpan;
        t3 = (7 * x * t2 + (8 * t1 - 6 * bend * lambdaSquared * x * perY * perY)) * perSpan;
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
        velocity[0] = along * radial[0] + across * (normal[1] * radial[2] - normal[2] * radial[1]);
        velocity[1] = along * radial[1] + across * (normal[2] * radial[0] - normal[0] * radial[2]);
        velocity[2] = along * radial[2] + across * (normal[0] * radial[1] - normal[1] * radial[0]);
    }

    /** The second vector begins at an index. */
    private static void cross(double[] a, double[] b, int at, double[] product) {
        product[0] = a[1] * b[at + 2] - a[2] * b[at + 1];
        product[1] = a[2] * b[at] - a[0] * b[at + 2];
        product[2] = a[0] * b[at + 1] - a[1] * b[at];
    }

    private static double[] scale(double[] vector, double factor, double[] scaled) {
        scaled[0] = factor * vector[0];
        scaled[1] = factor * vector[1];
        scaled[2] = factor * vector[2];
        return scaled;
    }

    private static double squares(double x, double y, double z) {
        return x * x + y * y + z * z;
    }

    private static double square(double x) {
        return x * x;
    }
}
