package dev.burnplan.plan;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.OrbitalMission;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/**
 * How a flight enters the atmosphere. Its speed and angle are inertial. What refers to the ground is NaN but at the Earth.
 *
 * @param altitude above the sphere of the equatorial radius
 * @param latitude geodetic
 */
public record EntryPoint(
        double altitude,
        double speed,
        double flightPathAngle,
        double latitude,
        double longitude,
        double relativeSpeed,
        double relativeFlightPathAngle) {

    /** Returns the entry that ends a trajectory, if its mission asks for one. */
    public static Optional<EntryPoint> of(OrbitalMission mission, Trajectory path, SpaceEnvironment environment) {
        return mission.goal() instanceof Goal.Entry
                ? Optional.of(at(mission, path.end(), environment))
                : Optional.empty();
    }

    /** Returns what a point of a flight would be as an entry. */
    public static EntryPoint at(OrbitalMission mission, Trajectory.Waypoint point, SpaceEnvironment environment) {
        State state = point.state();
        double altitude = state.position().getNorm() - mission.center().radius();
        double speed = state.velocity().getNorm();
        if (mission.center() != Body.EARTH) {
            return new EntryPoint(altitude, speed, angle(state), Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        }
        AbsoluteDate date = mission.date(point.time());
        State ground = environment.convert(state, date, mission.frame(), new ReferenceFrame(Body.EARTH, Axes.ITRF));
        Frame frame = environment.earth().ground();
        GeodeticPoint place = new OneAxisEllipsoid(Body.EARTH.radius(), Constants.WGS84_EARTH_FLATTENING, frame)
                .transform(ground.position(), frame, date);
        return new EntryPoint(
                altitude,
                speed,
                angle(state),
                place.getLatitude(),
                place.getLongitude(),
                ground.velocity().getNorm(),
                angle(ground));
    }

    private static double angle(State state) {
        return Math.PI / 2 - Vector3D.angle(state.position(), state.velocity());
    }
}
