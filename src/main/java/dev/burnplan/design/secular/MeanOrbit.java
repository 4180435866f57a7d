package dev.burnplan.design.secular;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.design.motion.JetVector;
import dev.burnplan.optim.search.Jet;
import dev.burnplan.plan.Limit.Side;
import java.util.Arrays;
import org.hipparchus.util.MathUtils;

/**
 * Mean equinoctial elements (Broucke and Cefola, 1972) in the axes of the true equator, with their derivatives by a
 * problem's variables. They are regular on circular and equatorial orbits.
 *
 * @param f with {@code g}, the eccentricity vector
 * @param h with {@code k}, tan(i/2) along the line of nodes
 * @param longitude the mean longitude, which counts whole revolutions too
 */
public record MeanOrbit(Jet axis, Jet f, Jet g, Jet h, Jet k, Jet longitude) {

    /** The number of elements. */
    public static final int SIZE = 6;

    static final double MU = Body.EARTH.mu();

    /**
     * J2 bends a circular orbit by about this share of its radius, so a smaller eccentricity no longer decides its least
     * and greatest radius. Adding it in quadrature also rounds the corner that the eccentricity has at zero.
     */
    private static final double LEAST_ECCENTRICITY = 3e-4;

    /** Newton's method on Kepler's equation, begun at the apoapsis, converges within this for any closed orbit in use. */
    private static final int KEPLER_ITERATIONS = 12;

    /** The radial, transverse and normal directions at a point of the orbit. */
    record Triad(JetVector radial, JetVector transverse, JetVector normal) {}

    /** Returns the elements of the conic through a state, as constants. */
    public static MeanOrbit of(State state) {
        Elements orbit = Elements.of(state, MU);
        double apse = orbit.node() + orbit.argument();
        double tilt = Math.tan(orbit.inclination() / 2);
        double axis = orbit.semiMajorAxis();
        return of(Jet.constants(new double[] {
            axis,
            orbit.eccentricity() * Math.cos(apse),
            orbit.eccentricity() * Math.sin(apse),
            tilt * Math.cos(orbit.node()),
            tilt * Math.sin(orbit.node()),
            apse + orbit.timeSincePeriapsis(MU) * Math.sqrt(MU / axis) / axis
        }));
    }

    private static MeanOrbit of(Jet[] parts) {
        return new MeanOrbit(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5]);
    }

    /**
     * Returns the orbit through a position and a velocity.
     *
     * @param near a true longitude within half a revolution of the state's, which tells the revolution
     */
    public static MeanOrbit of(JetVector position, JetVector velocity, double near) {
        JetVector momentum = position.cross(velocity);
        Jet size = momentum.norm();
        Jet radius = position.norm();
        Jet above = size.plus(momentum.z());
        Jet h = momentum.y().over(above).times(-1);
        Jet k = momentum.x().over(above);
        JetVector first = axes(h, k).radial();
        // The second equinoctial axis follows the first by a quarter turn about the normal.
        Jet cos = position.dot(first).over(radius);
        Jet sin = first.cross(position).dot(momentum).over(radius.times(size));
        Jet latus = size.times(size).times(1 / MU);
        Jet outward = latus.over(radius).plus(-1);
        Jet behind = position.dot(velocity).times(size).over(radius).times(1 / MU);
        Jet f = outward.times(cos).plus(behind.times(sin));
        Jet g = outward.times(sin).minus(behind.times(cos));
        Jet angle = atan2(sin, cos);
        Jet trueLongitude = angle.plus(MathUtils.normalizeAngle(angle.value(), near) - angle.value());
        Jet axis = latus.over(squares(f, g).times(-1).plus(1));
        return new MeanOrbit(axis, f, g, h, k, trueLongitude).at(trueLongitude);
    }

    /** Returns the same orbit at a true longitude. */
    public MeanOrbit at(Jet trueLongitude) {
        double cos = Math.cos(trueLongitude.value());
        double sin = Math.sin(trueLongitude.value());
        double x = f.value();
        double y = g.value();
        double eta = Math.sqrt(1 - x * x - y * y);
        double outward = x * cos + y * sin;
        double behind = x * sin - y * cos;
        double w = 1 + outward;
        double equationOfCentre = 2 * Math.atan2(behind, eta + w) + eta * behind / w;
        double byAngle = eta * eta * eta / (w * w);
        return with(Jet.chain(
                trueLongitude.value() - equationOfCentre,
                new double[] {
                    byAngle,
                    -eta / (w * w) * ((1 + w) * sin + y) - y / (1 + eta),
                    eta / (w * w) * ((1 + w) * cos + x) + x / (1 + eta)
                },
                trueLongitude,
                f,
                g));
    }

    /** Returns the same orbit at a mean longitude. */
    public MeanOrbit with(Jet meanLongitude) {
        return new MeanOrbit(axis, f, g, h, k, meanLongitude);
    }

    /** Returns the true longitude, on the same revolution as the mean one. */
    public Jet trueLongitude() {
        double e = Math.hypot(f.value(), g.value());
        double mean = MathUtils.normalizeAngle(longitude.value() - Math.atan2(g.value(), f.value()), Math.PI);
        double eccentric = Math.PI;
        for (int i = 0; i < KEPLER_ITERATIONS; i++) {
            eccentric -= (eccentric - e * Math.sin(eccentric) - mean) / (1 - e * Math.cos(eccentric));
        }
        double anomaly =
                2 * Math.atan2(Math.sqrt(1 + e) * Math.sin(eccentric / 2), Math.sqrt(1 - e) * Math.cos(eccentric / 2));
        double angle = longitude.value() + anomaly - mean;
        // The derivatives are those of the implicit function.
        double w = 1 + e * Math.cos(anomaly);
        double slope = w * w / Math.pow(1 - e * e, 1.5);
        return Jet.chain(
                angle, slope, longitude, -slope, at(Jet.constant(angle)).longitude());
    }

    /** Returns the position and the velocity at a true longitude. */
    public JetVector[] state(Jet trueLongitude) {
        return state(trueLongitude, triad(trueLongitude), Jet.ZERO, Jet.ZERO, Jet.ZERO);
    }

    /** Returns the orbit after an impulse at a true longitude, given in the RTN frame there. */
    public MeanOrbit kicked(Jet trueLongitude, JetVector jump) {
        JetVector[] after = state(trueLongitude, triad(trueLongitude), jump.x(), jump.y(), jump.z());
        return of(after[0], after[1], trueLongitude.value());
    }

    private JetVector[] state(Jet trueLongitude, Triad triad, Jet outwards, Jet ahead, Jet aside) {
        Jet cos = cos(trueLongitude);
        Jet sin = sin(trueLongitude);
        Jet latus = axis.times(squaredEccentricity().times(-1).plus(1));
        Jet w = f.times(cos).plus(g.times(sin)).plus(1);
        double unit = Math.sqrt(MU / latus.value());
        Jet speed = latus.map(unit, -unit / (2 * latus.value()));
        return new JetVector[] {
            triad.radial().times(latus.over(w)),
            JetVector.combine(
                    f.times(sin).minus(g.times(cos)).times(speed).plus(outwards),
                    triad.radial(),
                    w.times(speed).plus(ahead),
                    triad.transverse(),
                    aside,
                    triad.normal())
        };
    }

    Triad triad(Jet trueLongitude) {
        Triad axes = axes(h, k);
        Jet cos = cos(trueLongitude);
        Jet sin = sin(trueLongitude);
        return new Triad(
                JetVector.combine(cos, axes.radial(), sin, axes.transverse(), Jet.ZERO, axes.normal()),
                JetVector.combine(sin.times(-1), axes.radial(), cos, axes.transverse(), Jet.ZERO, axes.normal()),
                axes.normal());
    }

    /** Returns the triad at a true longitude of zero. */
    private static Triad axes(Jet h, Jet k) {
        double x = h.value();
        double y = k.value();
        double s = 1 + x * x + y * y;
        // Each part is a quadratic over s.
        Quotient part = (value, byH, byK) ->
                Jet.chain(value / s, (byH - 2 * x * value / s) / s, h, (byK - 2 * y * value / s) / s, k);
        Jet mixed = part.of(2 * x * y, 2 * y, 2 * x);
        return new Triad(
                new JetVector(part.of(1 + x * x - y * y, 2 * x, -2 * y), mixed, part.of(-2 * y, 0, -2)),
                new JetVector(mixed, part.of(1 - x * x + y * y, -2 * x, 2 * y), part.of(2 * x, 2, 0)),
                new JetVector(part.of(2 * y, 0, 2), part.of(-2 * x, -2, 0), part.of(2 - s, -2 * x, -2 * y)));
    }

    private interface Quotient {
        Jet of(double numerator, double byH, double byK);
    }

    /** Returns the rate of the true longitude, at one. */
    public Jet angularRate(Jet trueLongitude) {
        Jet latus = axis.times(squaredEccentricity().times(-1).plus(1));
        Jet w = f.times(cos(trueLongitude)).plus(g.times(sin(trueLongitude))).plus(1);
        double rate = Math.sqrt(MU / latus.value()) / latus.value();
        return w.times(w).times(latus.map(rate, -1.5 * rate / latus.value()));
    }

    /** Returns the unit normal of the plane. */
    public JetVector normal() {
        return axes(h, k).normal();
    }

    public Jet squaredEccentricity() {
        return squares(f, g);
    }

    /** Returns the eccentricity as it shows in the radius: never quite zero. */
    Jet roundedEccentricity() {
        return squaredEccentricity()
                .plus(LEAST_ECCENTRICITY * LEAST_ECCENTRICITY)
                .sqrt();
    }

    /** Returns the radius of the periapsis ({@code MIN}) or of the apoapsis. */
    public Jet apsis(Side side) {
        return axis.times(roundedEccentricity().times(side == Side.MIN ? -1 : 1).plus(1));
    }

    public Jet cosInclination() {
        Jet tilt = squares(h, k);
        double s = 1 + tilt.value();
        return tilt.map(2 / s - 1, -2 / (s * s));
    }

    public double inclination() {
        return 2 * Math.atan(Math.hypot(h.value(), k.value()));
    }

    public double node() {
        return Math.atan2(k.value(), h.value());
    }

    /** Returns the mean motion of the conic. */
    public double meanMotion() {
        return Math.sqrt(MU / axis.value()) / axis.value();
    }

    /** Returns the speed on the circle of the same period. */
    public double speed() {
        return Math.sqrt(MU / axis.value());
    }

    /** Returns the state at the orbit's own longitude, without derivatives. */
    public State toState() {
        JetVector[] state = state(trueLongitude());
        return new State(state[0].value(), state[1].value());
    }

    /** Returns the orbit with a constant added to each element. */
    public MeanOrbit plus(double[] offsets) {
        Jet[] parts = parts();
        Arrays.setAll(parts, i -> parts[i].plus(offsets[i]));
        return of(parts);
    }

    /** Returns by how much each element exceeds another orbit's; the longitude by at most half a revolution. */
    public double[] minus(MeanOrbit other) {
        Jet[] own = parts();
        Jet[] others = other.parts();
        double[] difference = new double[SIZE];
        Arrays.setAll(difference, i -> own[i].value() - others[i].value());
        difference[SIZE - 1] = MathUtils.normalizeAngle(difference[SIZE - 1], 0);
        return difference;
    }

    private Jet[] parts() {
        return new Jet[] {axis, f, g, h, k, longitude};
    }

    static Jet cos(Jet angle) {
        return angle.map(Math.cos(angle.value()), -Math.sin(angle.value()));
    }

    static Jet sin(Jet angle) {
        return angle.map(Math.sin(angle.value()), Math.cos(angle.value()));
    }

    private static Jet atan2(Jet y, Jet x) {
        double squared = x.value() * x.value() + y.value() * y.value();
        return Jet.chain(Math.atan2(y.value(), x.value()), x.value() / squared, y, -y.value() / squared, x);
    }

    private static Jet squares(Jet x, Jet y) {
        return Jet.chain(x.value() * x.value() + y.value() * y.value(), 2 * x.value(), x, 2 * y.value(), y);
    }
}
