package dev.burnplan.astro;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;

/**
 * Osculating elements of any conic. The size is the periapsis radius, so a parabola, which Orekit's orbits cannot
 * hold, is as good as any other.
 */
public record Elements(
        double periapsis, double eccentricity, double inclination, double node, double argument, double trueAnomaly) {

    /** Below this, an eccentricity or the sine of an inclination is rounding error, and its direction is noise. */
    public static final double SINGULAR = 1e-10;

    /**
     * An orbit whose radius is less than this share of its semi-major axis is a parabola. The solvers meet a goal to
     * 1e-8 in velocity, which leaves the sign of a smaller energy to chance.
     */
    private static final double PARABOLIC = 1e-7;

    /**
     * Returns the elements of a state. An equatorial orbit has its node at zero, and a circular one its periapsis at
     * the node. Angles lie in [0, 2&pi;).
     */
    public static Elements of(State state, double mu) {
        Vector3D momentum = state.momentum();
        Vector3D normal = momentum.getNormSq() > 0
                ? momentum.normalize()
                : state.position().orthogonal();
        Vector3D apse = new Vector3D(
                1 / mu,
                state.velocity().crossProduct(momentum),
                -1,
                state.position().normalize());
        double eccentricity = apse.getNorm();
        double tilt = Math.hypot(normal.getX(), normal.getY());
        Vector3D nodeLine = tilt < SINGULAR ? Vector3D.PLUS_I : Vector3D.PLUS_K.crossProduct(normal);
        Vector3D apseLine = eccentricity < SINGULAR ? nodeLine : apse;
        return new Elements(
                momentum.getNormSq() / mu / (1 + eccentricity),
                eccentricity,
                Math.atan2(tilt, normal.getZ()),
                angle(Vector3D.PLUS_I, nodeLine, Vector3D.PLUS_K),
                angle(nodeLine, apseLine, normal),
                angle(apseLine, state.position(), normal));
    }

    /** Returns the angle in [0, 2&pi;) by which {@code from} must turn about a unit axis to point along {@code to}. */
    public static double angle(Vector3D from, Vector3D to, Vector3D axis) {
        double angle = Math.atan2(from.crossProduct(to).dotProduct(axis), from.dotProduct(to));
        return angle > -SINGULAR ? Math.max(0, angle) : angle + MathUtils.TWO_PI;
    }

    /** Returns the state at these elements' true anomaly. */
    public State toState(double mu) {
        Vector3D nodeLine = new Vector3D(Math.cos(node), Math.sin(node), 0);
        Vector3D ahead = normal().crossProduct(nodeLine);
        double cos = Math.cos(argument + trueAnomaly);
        double sin = Math.sin(argument + trueAnomaly);
        double radius = semiLatusRectum() / (1 + eccentricity * Math.cos(trueAnomaly));
        double speed = Math.sqrt(mu / semiLatusRectum());
        return new State(
                new Vector3D(radius * cos, nodeLine, radius * sin, ahead),
                new Vector3D(
                        -speed * (sin + eccentricity * Math.sin(argument)),
                        nodeLine,
                        speed * (cos + eccentricity * Math.cos(argument)),
                        ahead));
    }

    /** Returns the same orbit at another true anomaly. */
    public Elements at(double anomaly) {
        return new Elements(periapsis, eccentricity, inclination, node, argument, anomaly);
    }

    /** Returns the direction of the angular momentum. */
    public Vector3D normal() {
        double sin = Math.sin(inclination);
        return new Vector3D(sin * Math.sin(node), -sin * Math.cos(node), Math.cos(inclination));
    }

    public boolean isClosed() {
        return eccentricity < 1 && !isParabolic();
    }

    /** The test is on r / a, since a nearly vertical ellipse has an eccentricity near one too. */
    private boolean isParabolic() {
        return Math.abs(1 - eccentricity * eccentricity) < PARABOLIC * (1 + eccentricity * Math.cos(trueAnomaly));
    }

    public double semiLatusRectum() {
        return periapsis * (1 + eccentricity);
    }

    /** Returns the semi-major axis: infinite for a parabola, negative for a hyperbola. */
    public double semiMajorAxis() {
        return isParabolic() ? Double.POSITIVE_INFINITY : periapsis / (1 - eccentricity);
    }

    /** Returns the greatest radius, which is infinite on an open orbit. */
    public double apoapsis() {
        return isClosed() ? semiLatusRectum() / (1 - eccentricity) : Double.POSITIVE_INFINITY;
    }

    /** Returns the period, which is infinite on an open orbit. */
    public double period(double mu) {
        double axis = semiMajorAxis();
        return isClosed() ? MathUtils.TWO_PI * axis * Math.sqrt(axis / mu) : Double.POSITIVE_INFINITY;
    }

    /** Returns the true anomaly of a direction, seen in the orbit's plane. */
    public double anomalyTowards(Vector3D direction) {
        return angle(new Vector3D(node, 0), direction, normal()) - argument;
    }

    /** Returns the true anomaly in [0, &pi;] at which the orbit reaches a radius, or the apsis that comes nearest. */
    public double anomalyAtRadius(double radius) {
        double cos = (semiLatusRectum() / radius - 1) / Math.max(eccentricity, SINGULAR);
        return Math.acos(Math.max(-1, Math.min(1, cos)));
    }

    /** Returns the time since the nearest passage of periapsis: negative on the way in. */
    public double timeSincePeriapsis(double mu) {
        double anomaly = MathUtils.normalizeAngle(trueAnomaly, 0);
        double tangent = Math.tan(anomaly / 2);
        // w is tan^2(E/2) on an ellipse and -tanh^2(H/2) on a hyperbola. Kepler's equation is written in it so that
        // nothing cancels near e = 1, where it becomes Barker's.
        double w = (1 - eccentricity) / (1 + eccentricity) * tangent * tangent;
        double root = Math.sqrt(Math.abs(w));
        double excess;
        if (Math.abs(w) < 0.1) {
            excess = 0;
            for (int k = 18; k >= 1; k--) {
                excess = 2.0 * k / (2 * k + 1) - w * excess;
            }
        } else {
            double half = w > 0 ? Math.atan(root) : 0.5 * Math.log((1 + root) / (1 - root));
            excess = (half / root - 1 / (1 + w)) / w;
        }
        double scale = 2 * periapsis * Math.sqrt(periapsis / (mu * (1 + eccentricity)));
        return scale * tangent * (1 / (1 + w) + excess * tangent * tangent / (1 + eccentricity));
    }
}
