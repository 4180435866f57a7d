package dev.burnplan.design.boundary;

import dev.burnplan.astro.Averaging;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.GeostationaryRing;
import dev.burnplan.astro.SecularTheory;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.geometry.euclidean.threed.FieldRotation;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.orekit.utils.Constants;

/**
 * The point at which a flight enters the atmosphere: at an altitude and a flight-path angle, and maybe over a place.
 *
 * @param nodeRate the drift of the node that the flight's own motion leaves out, from the time {@code since} on
 */
public record EntryInterface(
        Goal.Entry goal, OrbitalMission mission, SpaceEnvironment environment, double nodeRate, double since)
        implements Destination {

    private static final double FLATTENING = Constants.WGS84_EARTH_FLATTENING;

    /**
     * Returns both ends for a search on conics from a state at a time. Which pass comes nearest to the place depends on
     * J2, so the conic has the mean orbit's nodal period, and the ground turns under it as under the drifting node.
     */
    Boundaries onConics(State start, double time, Vector3D pole) {
        double mu = mission.center().mu();
        Averaging averaging = new Averaging(Dynamics.J2, environment);
        State mean = averaging.toMean(start, mission.date(time));
        Elements orbit = Elements.of(mean.rotated(toGround(time)), mu);
        SecularTheory.Rates rates =
                averaging.secular().rates(orbit.semiMajorAxis(), orbit.eccentricity(), orbit.inclination());
        double scale = Math.pow(rates.nodalPeriod() / orbit.period(mu), 2.0 / 3);
        State conic =
                new State(mean.position().scalarMultiply(scale), mean.velocity().scalarMultiply(1 / Math.sqrt(scale)));
        return new Boundaries(
                new Origin.Riding(Track.conic(mu, conic, time)),
                new EntryInterface(goal, mission, environment, rates.node(), time),
                pole);
    }

    /** Returns the distance from the centre. */
    public double radius() {
        return mission.center().radius() + goal.altitude();
    }

    @Override
    public int equalities() {
        return 1 + (int) windows().filter(window -> window.width() == 0).count();
    }

    @Override
    public int inequalities() {
        return (int) windows()
                .filter(window -> window.width() > 0)
                .flatMap(window -> Stream.of(window.low(), window.high()))
                .filter(Double::isFinite)
                .count();
    }

    @Override
    public List<Miss> misses(double time, double[] state, double[] freedoms, double length, double speed) {
        FieldVector3D<Gradient> position = vector(state, 0);
        FieldVector3D<Gradient> velocity = vector(state, 3);
        Gradient height = position.getNorm().divide(radius()).subtract(1);
        List<Miss> misses = new ArrayList<>(List.of(new Miss(height.getValue(), height.getGradient(), 0)));
        Gradient angle = position.dotProduct(velocity)
                .atan2(position.crossProduct(velocity).getNorm());
        add(misses, "flight_path_angle", goal.flightPathAngle(), angle, 0);
        if (goal.hasPlace()) {
            FieldVector3D<Gradient> ground = FieldRotation.applyTo(toGround(time), position);
            add(misses, "latitude", goal.latitude(), latitude(ground), 0);
            Gradient longitude = ground.getY().atan2(ground.getX());
            double turns = near(goal.longitude(), longitude.getValue()) - longitude.getValue();
            add(misses, "longitude", goal.longitude(), longitude.add(turns), nodeRate - GeostationaryRing.RATE);
        }
        misses.sort((one, other) -> Boolean.compare(one.limit() != null, other.limit() != null));
        return misses;
    }

    /**
     * Returns the transverse speed that brings a state to the interface at the shallowest angle allowed, if its radial
     * speed is kept. It follows from the conservation of energy and of angular momentum.
     */
    public double transverseSpeed(State state) {
        double start = state.position().getNorm();
        double radial = state.velocity().dotProduct(state.position()) / start;
        double arm = radius() * Math.cos(goal.flightPathAngle().high());
        double gain = 2 * mission.center().mu() * (1 / radius() - 1 / start);
        return arm * Math.sqrt((radial * radial + gain) / (start * start - arm * arm));
    }

    /** Returns the orbit that has another's apoapsis, and enters at the shallowest angle allowed. */
    public Elements orbitFrom(Elements start) {
        double mu = mission.center().mu();
        State top = start.at(start.isClosed() ? Math.PI : start.trueAnomaly()).toState(mu);
        double change = transverseSpeed(top) - top.toRtn(top.velocity()).getY();
        return Elements.of(top.kicked(top.fromRtn(new Vector3D(0, change, 0))), mu);
    }

    /** Returns roughly the direction of the allowed place that is nearest to a position at a time. */
    public Vector3D nearestPlace(double time, Vector3D position) {
        if (!goal.hasPlace()) {
            return position;
        }
        Rotation turn = toGround(time);
        Vector3D ground = turn.applyTo(position);
        return turn.applyInverseTo(new Vector3D(
                goal.longitude().clamp(near(goal.longitude(), ground.getAlpha())),
                goal.latitude().clamp(ground.getDelta())));
    }

    private Stream<Window> windows() {
        return Stream.of(goal.flightPathAngle(), goal.latitude(), goal.longitude());
    }

    private static void add(List<Miss> misses, String key, Window window, Gradient angle, double byTime) {
        if (window.width() == 0) {
            misses.add(new Miss(angle.getValue() - window.low(), angle.getGradient(), byTime));
        } else {
            Destination.sides("to.entry." + key, Dimension.ANGLE, window)
                    .forEach(limit -> misses.add(new Miss(angle.getValue(), angle.getGradient(), byTime, limit, 1)));
        }
    }

    private static double near(Window longitudes, double longitude) {
        return longitudes.equals(Window.OPEN) ? longitude : MathUtils.normalizeAngle(longitude, longitudes.at(0.5));
    }

    /** A solver's trial step may go to any time, or to none. */
    private Rotation toGround(double time) {
        Rotation earth = environment
                .context()
                .getFrames()
                .getEME2000()
                .getStaticTransformTo(
                        environment.earth().ground(),
                        mission.date(Math.abs(time) < Constants.JULIAN_CENTURY ? time : 0))
                .getRotation();
        return new Rotation(Vector3D.PLUS_K, nodeRate * (time - since), RotationConvention.VECTOR_OPERATOR)
                .applyTo(earth);
    }

    /** Returns the geodetic latitude by one step of Bowring's (1976) formula, which is good to a millimetre here. */
    private static Gradient latitude(FieldVector3D<Gradient> point) {
        double squared = FLATTENING * (2 - FLATTENING);
        double equator = Body.EARTH.radius();
        Gradient across = point.getX().hypot(point.getY());
        Gradient reduced = point.getZ().atan2(across.multiply(1 - FLATTENING));
        return point.getZ()
                .add(reduced.sin().pow(3).multiply(squared * equator / (1 - FLATTENING)))
                .atan2(across.subtract(reduced.cos().pow(3).multiply(squared * equator)));
    }

    private static FieldVector3D<Gradient> vector(double[] state, int first) {
        return new FieldVector3D<>(
                Gradient.variable(6, first, state[first]),
                Gradient.variable(6, first + 1, state[first + 1]),
                Gradient.variable(6, first + 2, state[first + 2]));
    }
}
