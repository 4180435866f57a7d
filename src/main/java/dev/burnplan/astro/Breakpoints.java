package dev.burnplan.astro;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/**
 * Where an integrator should end its steps because a force is not smooth there: in the penumbra, and at the altitudes of
 * a table of densities. Its estimate of the error assumes a smooth force. Left to that, it loses a hundred metres in
 * 1,500 low revolutions. This only shortens steps, and is no part of any force.
 */
public final class Breakpoints {

    /** In half-widths of the penumbra, from its middle. The outer ones are just outside it. */
    private static final double[] PENUMBRA = {-1.05, -0.6, 0, 0.6, 1.05};

    /** The density drops to zero at the top of a table, so one short step spans this many metres on either side. */
    private static final double AROUND_TOP = 500;

    /** At a lower rate of climb, in m/s, a step spans so little of a layer that its boundary does no harm. */
    private static final double SLOW_CLIMB = 50;

    // Times are in units of the radius over the speed, which on a circle are radians.

    /** Beyond this a parabola says nothing of the path. */
    private static final double HORIZON = 0.5;

    /** Up to this a parabola is good to some tens of metres. From further off, a step goes most of the way. */
    private static final double NEAR = 0.03;

    private static final double MOST_OF_THE_WAY = 0.85;

    /** A breakpoint that is this near has been reached. */
    private static final double REACHED = 1e-4;

    private static final double DIFFERENCE = 1e-3;

    private final Body center;
    private final boolean shadowed;
    private final double[] altitudes;
    private final Vector3D pole;

    /** The date need only be within some years of the flight. */
    public Breakpoints(Body center, Dynamics dynamics, SpaceEnvironment environment, AbsoluteDate date) {
        this.center = center;
        shadowed = dynamics.reflectivity() > 0 && center != Body.SUN;
        double[] table = dynamics.drag() > 0 ? environment.earth().densityAltitudes() : new double[0];
        altitudes = table.length == 0 ? table : Arrays.copyOf(table, table.length + 1);
        if (table.length > 0) {
            altitudes[table.length - 1] -= AROUND_TOP;
            altitudes[table.length] = table[table.length - 1] + AROUND_TOP;
        }
        pole = table.length == 0 ? Vector3D.PLUS_K : environment.earth().pole(date);
    }

    /** Tells whether the forces are smooth everywhere. */
    public boolean isEmpty() {
        return !shadowed && altitudes.length == 0;
    }

    /**
     * Returns the longest step from a state, in seconds.
     *
     * @param sun gives the Sun's position
     */
    public double longestStep(State state, boolean forward, Supplier<Vector3D> sun) {
        double radius = state.position().getNorm();
        double unit = radius / Math.max(state.velocity().getNorm(), Math.sqrt(center.mu() / radius));
        Vector3D ahead = state.velocity().scalarMultiply(forward ? unit : -unit);
        Vector3D bend = state.position().scalarMultiply(-center.mu() * unit * unit / (2 * radius * radius * radius));
        Path path = new Path(state.position(), ahead, bend);
        double time = Double.POSITIVE_INFINITY;
        if (shadowed) {
            Vector3D light = sun.get().subtract(state.position());
            Vector3D sunward = light.normalize();
            double halfWidth = center.radius() * Body.SUN.radius() / light.getNorm();
            time = path.of(position -> outsideShadow(position, sunward) / halfWidth)
                    .timeTo(PENUMBRA);
        }
        if (altitudes.length > 0) {
            Parabola altitude = path.of(this::altitude);
            if (Math.abs(altitude.slope()) > SLOW_CLIMB * unit) {
                time = Math.min(time, altitude.timeTo(altitudes));
            }
        }
        return unit * Math.min(HORIZON, time > NEAR ? MOST_OF_THE_WAY * time : time);
    }

    /** Returns a length that is zero where the Sun's centre is on the limb, and negative where it is hidden. */
    private double outsideShadow(Vector3D position, Vector3D sunward) {
        return position.dotProduct(sunward)
                + Math.sqrt(Math.max(0, position.getNormSq() - center.radius() * center.radius()));
    }

    /** Above the ellipsoid, along the radius. */
    private double altitude(Vector3D position) {
        double radius = position.getNorm();
        double sin = position.dotProduct(pole) / radius;
        double polar = 1 - Constants.WGS84_EARTH_FLATTENING;
        return radius - center.radius() / Math.sqrt(1 + sin * sin * (1 / (polar * polar) - 1));
    }

    /** The position as a polynomial in time. */
    private record Path(Vector3D position, Vector3D linear, Vector3D quadratic) {

        Parabola of(ToDoubleFunction<Vector3D> function) {
            double h = DIFFERENCE;
            double before = function.applyAsDouble(position.add(-h, linear).add(h * h, quadratic));
            double now = function.applyAsDouble(position);
            double after = function.applyAsDouble(position.add(h, linear).add(h * h, quadratic));
            return new Parabola(now, (after - before) / (2 * h), (after - 2 * now + before) / (2 * h * h));
        }
    }

    private record Parabola(double value, double slope, double quadratic) {

        /** Returns when it next meets any of some levels; infinite if never. */
        double timeTo(double[] levels) {
            double first = Double.POSITIVE_INFINITY;
            for (double level : levels) {
                double discriminant = slope * slope - 4 * quadratic * (value - level);
                if (discriminant >= 0) {
                    double q = -(slope + Math.copySign(Math.sqrt(discriminant), slope)) / 2;
                    first = Math.min(first, Math.min(ahead(q / quadratic), ahead((value - level) / q)));
                }
            }
            return first;
        }

        private static double ahead(double root) {
            return root > REACHED ? root : Double.POSITIVE_INFINITY;
        }
    }
}
