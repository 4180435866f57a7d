package dev.burnplan.verify;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Spacecraft;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.forces.ForceModel;
import org.orekit.forces.drag.DragForce;
import org.orekit.forces.drag.IsotropicDrag;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.J2OnlyPerturbation;
import org.orekit.forces.gravity.ThirdBodyAttraction;
import org.orekit.forces.radiation.IsotropicRadiationSingleCoefficient;
import org.orekit.forces.radiation.SolarRadiationPressure;
import org.orekit.frames.Frame;
import org.orekit.frames.Transform;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.events.EventDetector;
import org.orekit.propagation.events.intervals.AdaptableInterval;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.ExtendedPositionProvider;
import org.orekit.utils.TimeStampedPVCoordinates;

/**
 * The force model of the re-flight. It repeats the design's constants and assembly on purpose, so that an error in
 * either makes a plan fail. {@code docs/models.md} lists the data that the two share.
 *
 * @param frame that of plans about the centre, in which a propagator must hold its states
 */
record ReferenceForces(Body center, Dynamics dynamics, double area, SpaceEnvironment environment, Frame frame) {

    private static final double J2 = 1.08262668e-3;
    private static final double EARTH_RADIUS = Constants.WGS84_EARTH_EQUATORIAL_RADIUS;

    /** At 1 au, in N/m2. */
    private static final double SOLAR_PRESSURE = 4.56e-6;

    /** The altitude at which both atmosphere models end. */
    private static final double TOP_OF_ATMOSPHERE = 1000e3;

    /** For this many seconds a body keeps to a parabola: the Moon within a millimetre, and Mercury within a centimetre. */
    private static final double EXTRAPOLATED = 60;

    static ReferenceForces of(Body center, Dynamics dynamics, double area, SpaceEnvironment environment) {
        // Only about the Earth does a force transform to another frame, so elsewhere the frame is just a label.
        Frame frame = center == Body.EARTH
                ? environment.context().getFrames().getEME2000()
                : new Frame(environment.context().getFrames().getGCRF(), Transform.IDENTITY, center.key(), true);
        return new ReferenceForces(center, dynamics, area, environment, frame);
    }

    /** A planet that the spacecraft leaves or meets is a patched conic, and does not attract it. */
    static ReferenceForces onSpacecraft(OrbitalMission mission, Dynamics dynamics, SpaceEnvironment environment) {
        List<Body> patched = new ArrayList<>();
        if (mission.from() instanceof Orbit.Planet planet) {
            patched.add(planet.body());
        }
        if (mission.goal() instanceof Goal.Rendezvous goal && goal.target() instanceof Orbit.Planet planet) {
            patched.add(planet.body());
        }
        return of(mission.center(), dynamics.without(patched, mission.center()), areaOf(mission), environment);
    }

    /** A small body feels gravity alone, and a satellite the same surface forces as the spacecraft. */
    static ReferenceForces onTarget(OrbitalMission mission, Dynamics dynamics, SpaceEnvironment environment) {
        Dynamics felt = mission.center() == Body.SUN ? dynamics.gravityAlone() : dynamics;
        return of(mission.center(), felt, areaOf(mission), environment);
    }

    private static double areaOf(OrbitalMission mission) {
        Spacecraft craft = mission.spacecraft();
        return craft == null || craft.area() == null ? 0 : craft.area();
    }

    double mu() {
        return mu(center);
    }

    /** DE405's values, but for the Sun, the Earth and the whole solar system. */
    @SuppressWarnings("FloatingPointLiteralPrecision") // JDK 17 and 25 disagree on the digits of two of them.
    private static double mu(Body body) {
        return switch (body) {
            case SUN -> 1.32712440018e20;
            case MERCURY -> 2.2032080486417914e13;
            case VENUS -> 3.248585988264596e14;
            case EARTH -> Constants.WGS84_EARTH_MU;
            case MOON -> 4.902800582147763e12;
            case MARS -> 4.28283142580671e13;
            case JUPITER -> 1.2671276785779594e17;
            case SATURN -> 3.794062606113726e16;
            case URANUS -> 5.794549007071872e15;
            case NEPTUNE -> 6.836534063879259e15;
            case PLUTO -> 9.81600887707004e11;
            case SSB -> 1.32890518666e20;
        };
    }

    /** Returns an interval between event checks that follows the angular rate of a circular orbit. */
    AdaptableInterval checksPerRadian(double checks) {
        return (state, forward) -> Math.sqrt(Math.pow(state.getPosition().getNorm(), 3) / mu()) / checks;
    }

    /** Returns every force but the central attraction. The models keep state, so each call makes new ones. */
    List<ForceModel> perturbations() {
        List<ForceModel> models = new ArrayList<>();
        ExtendedPositionProvider sun = position(Body.SUN);
        Frame itrf = environment.earth().ground();
        if (dynamics.degree() == 2 && dynamics.order() == 0) {
            models.add(new J2OnlyPerturbation(mu(), EARTH_RADIUS, J2, itrf));
        } else if (dynamics.degree() > 0) {
            models.add(new HolmesFeatherstoneAttractionModel(
                    itrf, environment.earth().gravityField(dynamics.degree(), dynamics.order())));
        }
        dynamics.bodies()
                .forEach(body -> models.add(
                        new ThirdBodyAttraction(body == Body.SUN ? sun : position(body), body.key(), mu(body))));
        if (dynamics.reflectivity() > 0) {
            models.add(radiationPressure(sun));
        }
        if (dynamics.drag() > 0) {
            models.add(drag(sun));
        }
        return models;
    }

    private ForceModel radiationPressure(ExtendedPositionProvider sun) {
        return new SolarRadiationPressure(
                Constants.IAU_2012_ASTRONOMICAL_UNIT,
                SOLAR_PRESSURE,
                sun,
                new OneAxisEllipsoid(center.radius(), 0, frame),
                new IsotropicRadiationSingleCoefficient(area, dynamics.reflectivity())) {
            /** An event is found only after a step has crossed it, so {@link BreakpointIntegrator} takes their place. */
            @Override
            public Stream<EventDetector> getEventDetectors() {
                return Stream.empty();
            }
        };
    }

    private ForceModel drag(ExtendedPositionProvider sun) {
        IsotropicDrag sphere = new IsotropicDrag(area, dynamics.drag());
        return new DragForce(environment.earth().atmosphere(sun), sphere) {
            @Override
            public Vector3D acceleration(SpacecraftState state, double[] parameters) {
                boolean inside = state.getPosition().getNorm() <= EARTH_RADIUS + TOP_OF_ATMOSPHERE;
                return inside ? super.acceleration(state, parameters) : Vector3D.ZERO;
            }
        };
    }

    /** Returns where a body is, for one thread. */
    ExtendedPositionProvider position(Body body) {
        Transform fromIcrf = new Transform(
                AbsoluteDate.ARBITRARY_EPOCH,
                environment.rotation(
                        new ReferenceFrame(center, Axes.ICRF),
                        ReferenceFrame.standard(center),
                        AbsoluteDate.ARBITRARY_EPOCH));
        return new ExtendedPositionProvider() {
            private @Nullable TimeStampedPVCoordinates known;

            @Override
            public Vector3D getPosition(AbsoluteDate date, Frame wanted) {
                if (known == null || Math.abs(date.durationFrom(known)) > EXTRAPOLATED) {
                    known = new TimeStampedPVCoordinates(
                            date, fromIcrf.transformPVCoordinates(environment.relative(body, center, date)));
                }
                Vector3D position = known.positionShiftedBy(date.durationFrom(known));
                return frame.getStaticTransformTo(wanted, date).transformPosition(position);
            }

            @Override
            public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(
                    FieldAbsoluteDate<T> date, Frame wanted) {
                throw new UnsupportedOperationException("a re-flight takes no derivatives");
            }
        };
    }
}
