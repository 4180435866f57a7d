package dev.burnplan.astro;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.forces.ForceModel;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.J2OnlyPerturbation;
import org.orekit.forces.gravity.ThirdBodyAttraction;
import org.orekit.frames.Frame;
import org.orekit.frames.Transform;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.ExtendedPositionProvider;

/** The design's force models for some dynamics, in the frame in which plans about a body are given. */
public final class Forces {

    /** The Earth's second zonal harmonic, for a radius of 6378.137 km. */
    public static final double J2 = 1.08262668e-3;

    /** The pressure of sunlight at 1 au, in N/m2. */
    public static final double SOLAR_PRESSURE = 4.56e-6;

    private static final double MAX_ECCENTRICITY = 0.98;
    private static final double MAX_INCLINATION = Math.toRadians(179);

    /** Below this radius, in metres, the Moon's pull stays under a hundredth of the Earth's. */
    private static final double FAR_FROM_MOON = 1.5e8;

    private final Body center;
    private final Dynamics dynamics;
    private final double area;
    private final SpaceEnvironment environment;
    private final Frame frame;
    private final Rotation fromIcrf;

    /** The area, in square metres, counts only for radiation pressure and drag. */
    public Forces(Body center, Dynamics dynamics, double area, SpaceEnvironment environment) {
        this.center = center;
        this.dynamics = dynamics;
        this.area = area;
        this.environment = environment;
        // Only about the Earth does a force ask for another frame. Elsewhere this one is just a label.
        frame = center == Body.EARTH
                ? environment.context().getFrames().getEME2000()
                : new Frame(environment.context().getFrames().getGCRF(), Transform.IDENTITY, center.key(), true);
        fromIcrf = environment.rotation(
                new ReferenceFrame(center, Axes.ICRF),
                ReferenceFrame.standard(center),
                environment.timeScales().getJ2000Epoch());
    }

    public Body center() {
        return center;
    }

    public Dynamics dynamics() {
        return dynamics;
    }

    /** Returns the frame in which a propagator must hold its states. */
    public Frame frame() {
        return frame;
    }

    /**
     * Tells whether a path from a state can be integrated in equinoctial elements. They fail near a parabola and when
     * retrograde, and a body that comes close could bring the orbit to either.
     */
    public boolean suitsElements(State state) {
        Elements orbit = Elements.of(state, center.mu());
        boolean undisturbed = dynamics.bodies().isEmpty() || (center == Body.EARTH && orbit.apoapsis() < FAR_FROM_MOON);
        return undisturbed && orbit.eccentricity() < MAX_ECCENTRICITY && orbit.inclination() < MAX_INCLINATION;
    }

    /** Returns the pole about which the Earth's gravity field turns, in {@link #frame()}. */
    public Vector3D pole(AbsoluteDate date) {
        return environment.earth().ground().getStaticTransformTo(frame, date).transformVector(Vector3D.PLUS_K);
    }

    /** Returns new models of every force but the central point mass: they keep state, so each propagator needs its own. */
    public List<ForceModel> models() {
        List<ForceModel> models = new ArrayList<>();
        if (dynamics.isFlatteningAlone()) {
            models.add(new J2OnlyPerturbation(
                    center.mu(), center.radius(), J2, environment.earth().ground()));
        } else if (dynamics.degree() > 0) {
            models.add(new HolmesFeatherstoneAttractionModel(
                    environment.earth().ground(),
                    environment.earth().gravityField(dynamics.degree(), dynamics.order())));
        }
        for (Body body : dynamics.bodies()) {
            models.add(new ThirdBodyAttraction(new Place(body), body.key(), body.mu()));
        }
        if (dynamics.reflectivity() > 0) {
            models.add(new SurfaceForces.Sunlight(new Place(Body.SUN), center, frame, area, dynamics.reflectivity()));
        }
        if (dynamics.drag() > 0) {
            models.add(
                    new SurfaceForces.Drag(environment.earth().atmosphere(new Place(Body.SUN)), area, dynamics.drag()));
        }
        return models;
    }

    /** Where a body is, by the environment's ephemeris. */
    private final class Place implements ExtendedPositionProvider {

        private final Body body;

        Place(Body body) {
            this.body = body;
        }

        @Override
        public Vector3D getPosition(AbsoluteDate date, Frame wanted) {
            Vector3D position =
                    fromIcrf.applyTo(environment.relative(body, center, date).getPosition());
            return frame.getStaticTransformTo(wanted, date).transformPosition(position);
        }

        /** Derivatives are taken by the state and never by the date, so the position is a constant. */
        @Override
        public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(
                FieldAbsoluteDate<T> date, Frame wanted) {
            return new FieldVector3D<>(date.getField(), getPosition(date.toAbsoluteDate(), wanted));
        }
    }
}
