package dev.burnplan.mission;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.optim.SolverChoice;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/**
 * A rocket's flight from the ground. Vectors are in {@link #FRAME}.
 *
 * @param depart the window of lift-off
 * @param payload its mass; zero if the plan maximizes it
 * @param orbit the one to reach; null if {@code injection} alone says where the flight ends
 * @param injection what is fixed of the state at the end
 * @param limits each that is set, with its bound
 * @param minAltitudeAfter the time from lift-off at which that limit begins to hold; null for the first stage's burnout
 * @param maxLiftOffMass infinite if it is not limited
 */
public record AscentMission(
        String name,
        AbsoluteDate epoch,
        Earth earth,
        Site site,
        Window depart,
        Rocket rocket,
        double payload,
        Identity identity,
        Goal.@Nullable Transfer orbit,
        Map<Injection, Double> injection,
        Objective objective,
        Steering steering,
        Map<PathLimit, Double> limits,
        @Nullable Double minAltitudeAfter,
        double maxLiftOffMass,
        SolverChoice solver,
        List<String> warnings)
        implements Mission {

    public static final ReferenceFrame FRAME = ReferenceFrame.standard(Body.EARTH);

    /**
     * A sphere that turns at a steady rate, with an exponential atmosphere that turns with it.
     *
     * @param density of the atmosphere at the surface
     */
    public record Earth(double mu, double radius, double rotationRate, double density, double scaleHeight) {

        /** The atmosphere is that of the Delta III benchmark, whose density at sea level is the standard one. */
        public static final Earth STANDARD =
                new Earth(Body.EARTH.mu(), Body.EARTH.radius(), Constants.WGS84_EARTH_ANGULAR_VELOCITY, 1.225, 7200);
    }

    /**
     * A launch pad. Its latitude is geocentric.
     *
     * @param axes ITRF, or EME2000 if the longitude is a right ascension at the opening of {@code depart}
     */
    public record Site(double latitude, double longitude, double altitude, Axes axes) {}

    /** The pad's position and the Earth's axis when {@code depart} opens. From then on it turns about that axis. */
    public record Pad(Vector3D position, Vector3D pole) {}

    /**
     * How the thrust may be pointed.
     *
     * @param pieces into how many arcs each phase is cut
     * @param verticalRise for how long after lift-off the thrust points straight up
     */
    public record Steering(int pieces, double verticalRise) {}

    /** The mass that the plan makes greatest or least. */
    public enum Objective {
        PAYLOAD,
        FINAL_MASS,
        LIFTOFF_MASS;

        public boolean isMaximized() {
            return this != LIFTOFF_MASS;
        }
    }

    /** What may be fixed of the inertial state at the end. */
    public enum Injection {
        ALTITUDE(Dimension.LENGTH),
        SPEED(Dimension.SPEED),
        FLIGHT_PATH_ANGLE(Dimension.ANGLE);

        private final Dimension dimension;

        Injection(Dimension dimension) {
            this.dimension = dimension;
        }

        public Dimension dimension() {
            return dimension;
        }
    }

    /** What may be limited along the path. */
    public enum PathLimit {
        DYNAMIC_PRESSURE(Dimension.PRESSURE),
        /** That of thrust and drag together, which is what the payload feels. */
        ACCELERATION(Dimension.ACCELERATION),
        MAX_ALTITUDE(Dimension.LENGTH),
        /** It holds from {@link #minAltitudeAfter} on, and at the end in any case. */
        MIN_ALTITUDE(Dimension.LENGTH);

        private final Dimension dimension;

        PathLimit(Dimension dimension) {
            this.dimension = dimension;
        }

        public Dimension dimension() {
            return dimension;
        }

        /** Returns 1 for an upper limit and -1 for a lower one. */
        public int sign() {
            return this == MIN_ALTITUDE ? -1 : 1;
        }
    }

    public AscentMission {
        injection = Collections.unmodifiableMap(new TreeMap<>(injection));
        limits = Collections.unmodifiableMap(new TreeMap<>(limits));
        warnings = List.copyOf(warnings);
    }

    @Override
    public Dimension objectiveDimension() {
        return Dimension.MASS;
    }

    @Override
    public boolean maximizes() {
        return objective.isMaximized();
    }

    /** Returns the name in a mission file of an objective, a condition at injection or a limit. */
    public static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** Returns the date at a number of seconds from the epoch. */
    public AbsoluteDate date(double time) {
        return epoch.shiftedBy(time);
    }

    public Pad pad(SpaceEnvironment environment) {
        Rotation toFrame = environment.rotation(new ReferenceFrame(Body.EARTH, site.axes), FRAME, date(depart.low()));
        Vector3D up = toFrame.applyTo(new Vector3D(site.longitude, site.latitude));
        return new Pad(up.scalarMultiply(earth.radius + site.altitude), toFrame.applyTo(Vector3D.PLUS_K));
    }

    /** Tells whether the orbit leaves its periapsis free, which must then keep {@code limits.min_altitude}. */
    public boolean hasFreePeriapsis() {
        return orbit != null && !orbit.elements().containsKey(Element.PERIAPSIS);
    }

    /** Returns the mission that asks how much this rocket can carry. */
    public AscentMission forMostPayload() {
        return with(0, Objective.PAYLOAD, limits);
    }

    /** Returns the mission with no limit along the path. */
    public AscentMission unlimited() {
        return with(payload, objective, Map.of());
    }

    private AscentMission with(double load, Objective goal, Map<PathLimit, Double> bounds) {
        return new AscentMission(
                name,
                epoch,
                earth,
                site,
                depart,
                rocket,
                load,
                identity,
                orbit,
                injection,
                goal,
                steering,
                bounds,
                minAltitudeAfter,
                maxLiftOffMass,
                solver,
                warnings);
    }
}
