package dev.burnplan.design.secular;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.SecularTheory;
import dev.burnplan.design.motion.JetVector;
import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.optim.search.Jet;
import dev.burnplan.plan.Limit.Side;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How a {@link MeanOrbit} coasts: its node, periapsis and longitude advance, the odd zonal harmonics push its eccentricity
 * vector, and drag shrinks it. The cost does not depend on the duration. Safe across threads.
 *
 * <p>The rates are those of J2 to the first order (Vallado 2013, eqs. 9-37 to 9-41), which are quick to differentiate,
 * plus what the {@link SecularTheory} adds to them on one reference orbit.
 */
public final class SecularMotion {

    /** An orbit whose periapsis is below this radius falls within a revolution or two. */
    public static final double REENTRY = Body.EARTH.radius() + Decay.LOWEST;

    /** Steps of the midpoint rule in one coast under drag. They follow a fall of two scale heights to a few percent. */
    private static final int DRAG_STEPS = 6;

    /** One step serves a coast that falls less than this, in metres: its error is then below a micrometre. */
    private static final double SLIGHT_FALL = 1;

    /** A lifetime is summed over falls of the periapsis, or changes of the semi-major axis, of about this many metres. */
    private static final double LIFETIME_STEP = 2e3;

    /** The push of the odd harmonics is sampled no nearer to the equator than this, where it vanishes with sin i. */
    private static final double LEAST_INCLINATION = 0.01;

    /** An orbit after a coast, and the angles by which its node and its line of apsides have turned about the pole. */
    public record Coast(MeanOrbit orbit, Jet node, Jet apse) {}

    /** The rates of the node, and of the longitudes of the periapsis and of the spacecraft; and 3/2 J2 (R/p)&sup2; n. */
    public record Rates(Jet node, Jet apse, Jet longitude, Jet scale) {}

    private final double j2;

    /** What the full theory adds to the three rates, for each unit of their scale. */
    private final double[] lesser;

    /** The rate of the eccentricity vector along the line of nodes, for each unit of that scale and of sin i. */
    private final double push;

    private final @Nullable Decay decay;

    private SecularMotion(double j2, double[] lesser, double push, @Nullable Decay decay) {
        this.j2 = j2;
        this.lesser = lesser;
        this.push = push;
        this.decay = decay;
    }

    /** Returns the motion under gravity alone, which agrees with a theory on a reference orbit. */
    static SecularMotion of(SecularTheory theory, MeanOrbit reference) {
        SecularMotion firstOrder = new SecularMotion(theory.j2(), new double[3], 0, null);
        if (theory.j2() == 0) {
            return firstOrder;
        }
        double axis = reference.axis().value();
        Rates first = firstOrder.rates(reference);
        SecularTheory.Rates all =
                theory.rates(axis, Math.sqrt(reference.squaredEccentricity().value()), reference.inclination());
        double[] added = {
            all.node() - first.node().value(),
            all.node() + all.argument() - first.apse().value(),
            all.node() + all.latitude() - first.longitude().value()
        };
        double tilt = Math.max(LEAST_INCLINATION, reference.inclination());
        double push = theory.frozenEccentricity(axis, tilt)
                * theory.rates(axis, 0, tilt).argument()
                / Math.sin(tilt);
        double scale = first.scale().value();
        return new SecularMotion(theory.j2(), Vectors.times(1 / scale, added), push / scale, null);
    }

    SecularMotion with(Decay drag) {
        return new SecularMotion(j2, lesser, push, drag);
    }

    public Rates rates(MeanOrbit orbit) {
        return rates(orbit.axis(), orbit.squaredEccentricity(), orbit.cosInclination());
    }

    /** Returns the rates at a semi-major axis, a squared eccentricity and a cosine of the inclination. */
    public Rates rates(Jet axis, Jet squared, Jet cos) {
        double a = axis.value();
        double c = cos.value();
        double etaSquared = 1 - squared.value();
        double eta = Math.sqrt(etaSquared);
        double motion = Math.sqrt(MeanOrbit.MU / a) / a;
        double ratio = Body.EARTH.radius() / (a * etaSquared);
        double size = 1.5 * j2 * ratio * ratio * motion;
        Jet scale = Jet.chain(size, -3.5 * size / a, axis, 2 * size / etaSquared, squared);
        double apse = (5 * c * c - 1) / 2 - c;
        double anomaly = (3 * c * c - 1) / 2;
        Jet longitude = Jet.chain(
                apse + eta * anomaly + lesser[2], 5 * c - 1 + 3 * eta * c, cos, -anomaly / (2 * eta), squared);
        return new Rates(
                scale.times(cos.map(lesser[0] - c, -1)),
                scale.times(cos.map(apse + lesser[1], 5 * c - 1)),
                scale.times(longitude).plus(axis.map(motion, -1.5 * motion / a)),
                scale);
    }

    /**
     * Returns the orbit after an impulse at a true longitude, given in the RTN frame. The work that it does depends on the
     * osculating velocity. That is a part in a thousand, but over a thousand revolutions it makes a radian of phase depend
     * on where the burn is, so the semi-major axis allows for it: by the short-period terms of a circular orbit (Hoots and
     * Roehrich, 1980, Spacetrack Report 3, section 6), and by the change in the mean potential.
     */
    public MeanOrbit kicked(MeanOrbit orbit, Jet trueLongitude, JetVector jump) {
        MeanOrbit after = orbit.kicked(trueLongitude, jump);
        MeanOrbit.Triad triad = orbit.triad(trueLongitude);
        Jet north = triad.radial().z();
        Jet northward = triad.transverse().z();
        Jet ahead = northward
                .times(northward)
                .minus(north.times(north))
                .plus(zonal(orbit).times(1.5));
        Jet alongJump =
                ahead.times(jump.y()).minus(north.times(northward).times(2).times(jump.x()));
        // The scale of the rates is 3 n times J2 R^2 / 2 p^2, and the terms are that factor times the speed n a.
        Jet work = alongJump.times(rates(orbit).scale()).times(orbit.axis()).times(1.0 / 3);
        Jet energy = work.minus(potential(after)).plus(potential(orbit));
        Jet axis =
                after.axis().plus(after.axis().times(after.axis()).times(energy).times(2 / MeanOrbit.MU));
        return new MeanOrbit(axis, after.f(), after.g(), after.h(), after.k(), after.longitude());
    }

    /** Returns 3 cos&sup2; i - 1. */
    private static Jet zonal(MeanOrbit orbit) {
        Jet cos = orbit.cosInclination();
        return cos.map(3 * cos.value() * cos.value() - 1, 6 * cos.value());
    }

    /** Returns J2's part of the energy, averaged over a revolution. */
    private Jet potential(MeanOrbit orbit) {
        Jet squared = orbit.squaredEccentricity();
        double a = orbit.axis().value();
        double etaSquared = 1 - squared.value();
        double radius = Body.EARTH.radius();
        double size = -MeanOrbit.MU * j2 * radius * radius / (4 * a * a * a * etaSquared * Math.sqrt(etaSquared));
        return Jet.chain(size, -3 * size / a, orbit.axis(), 1.5 * size / etaSquared, squared)
                .times(zonal(orbit));
    }

    /** Returns the rate at which drag changes the semi-major axis. */
    public double sinkRate(MeanOrbit orbit) {
        return decay == null
                ? 0
                : decay.rates(orbit.axis(), orbit.roundedEccentricity()).axis().value();
    }

    /** Returns a coast, whose duration may be negative. It is not finite if the orbit falls into the Earth. */
    public Coast coast(MeanOrbit orbit, Jet duration) {
        if (decay == null) {
            return step(orbit, orbit, duration);
        }
        int steps = Math.abs(sinkRate(orbit) * duration.value()) < SLIGHT_FALL ? 1 : DRAG_STEPS;
        Jet part = duration.times(1.0 / steps);
        Coast sum = new Coast(orbit, Jet.ZERO, Jet.ZERO);
        for (int i = 0; i < steps; i++) {
            MeanOrbit first = sum.orbit();
            MeanOrbit middle = shrunk(first, first, part.times(0.5), decay);
            Coast next = step(shrunk(first, middle, part, decay), middle, part);
            sum = new Coast(
                    next.orbit(), sum.node().plus(next.node()), sum.apse().plus(next.apse()));
        }
        return sum;
    }

    /** Returns the orbit after a time, without derivatives. */
    public MeanOrbit after(MeanOrbit orbit, double duration) {
        return coast(orbit, Jet.constant(duration)).orbit();
    }

    /** Returns the time until an orbit re-enters; infinite if that is beyond a horizon. */
    public double lifetime(MeanOrbit orbit, double horizon) {
        if (decay == null) {
            return Double.POSITIVE_INFINITY;
        }
        double time = 0;
        MeanOrbit now = orbit;
        while (now.apsis(Side.MIN).value() > REENTRY && time <= horizon) {
            // While an ellipse rounds off, its periapsis hardly moves, and the steps can be longer.
            double fall = Math.max(
                    LIFETIME_STEP, (now.axis().value() - now.apsis(Side.MIN).value()) / 100);
            Jet part = Jet.constant(Math.min(horizon + 1, fall / Math.abs(sinkRate(now))));
            now = shrunk(now, shrunk(now, now, part.times(0.5), decay), part, decay);
            time += part.value();
        }
        return time <= horizon ? time : Double.POSITIVE_INFINITY;
    }

    /** Applies to an orbit the drag of another. */
    private static MeanOrbit shrunk(MeanOrbit orbit, MeanOrbit at, Jet duration, Decay decay) {
        Decay.Rates rates = decay.rates(at.axis(), at.roundedEccentricity());
        Jet rounding = rates.eccentricity().times(duration).exp();
        return new MeanOrbit(
                orbit.axis().plus(rates.axis().times(duration)),
                orbit.f().times(rounding),
                orbit.g().times(rounding),
                orbit.h(),
                orbit.k(),
                orbit.longitude());
    }

    /** Turns an orbit at the rates of another. */
    private Coast step(MeanOrbit orbit, MeanOrbit at, Jet duration) {
        Rates rates = rates(at);
        Jet node = rates.node().times(duration);
        Jet apse = rates.apse().times(duration);
        Jet[] shape = turned(orbit.f(), orbit.g(), apse);
        Jet[] plane = turned(orbit.h(), orbit.k(), node);
        if (push != 0) {
            // A steady push along the node, seen from the turning periapsis, adds up to the chord of its arc.
            Jet half = apse.minus(node).times(0.5);
            Jet chord = sinc(half)
                    .times(duration)
                    .times(rates.scale())
                    .times(at.cosInclination().plus(1))
                    .times(push);
            Jet[] along = turned(plane[0], plane[1], half);
            Arrays.setAll(shape, i -> shape[i].plus(chord.times(along[i])));
        }
        Jet longitude = orbit.longitude().plus(rates.longitude().times(duration));
        return new Coast(new MeanOrbit(orbit.axis(), shape[0], shape[1], plane[0], plane[1], longitude), node, apse);
    }

    private static Jet[] turned(Jet x, Jet y, Jet angle) {
        double cos = Math.cos(angle.value());
        double sin = Math.sin(angle.value());
        double first = cos * x.value() - sin * y.value();
        double second = sin * x.value() + cos * y.value();
        return new Jet[] {
            Jet.chain(first, new double[] {cos, -sin, -second}, x, y, angle),
            Jet.chain(second, new double[] {sin, cos, first}, x, y, angle)
        };
    }

    /** Near zero the quotient loses its digits, and two terms of the series have them all. */
    private static Jet sinc(Jet angle) {
        double x = angle.value();
        return Math.abs(x) < 1e-4
                ? angle.map(1 - x * x / 6, -x / 3)
                : angle.map(Math.sin(x) / x, (x * Math.cos(x) - Math.sin(x)) / (x * x));
    }
}
