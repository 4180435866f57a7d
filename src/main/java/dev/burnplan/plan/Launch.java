package dev.burnplan.plan;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.OrbitalMission;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;

/** The hyperbola on which a plan leaves a planet. The angles give its asymptote in that planet's equator. */
public record Launch(double c3, double declination, double rightAscension) {

    /** Returns the launch of a trajectory that starts at a planet. */
    public static Optional<Launch> of(OrbitalMission mission, Trajectory trajectory, SpaceEnvironment environment) {
        if (!(mission.from() instanceof Orbit.Planet planet)
                || trajectory.burns().isEmpty()) {
            return Optional.empty();
        }
        Burn first = trajectory.burns().get(0);
        Vector3D excess = environment
                .rotation(mission.frame(), new ReferenceFrame(planet.body(), Axes.EQUATOR), mission.date(first.time()))
                .applyTo(first.deltaV());
        return Optional.of(new Launch(
                excess.getNormSq(),
                Math.atan2(excess.getZ(), Math.hypot(excess.getX(), excess.getY())),
                MathUtils.normalizeAngle(excess.getAlpha(), Math.PI)));
    }
}
