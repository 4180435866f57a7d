package dev.burnplan.astro;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.bodies.CelestialBody;
import org.orekit.errors.OrekitException;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.orekit.forces.gravity.potential.TideSystem;
import org.orekit.forces.gravity.potential.UnnormalizedSphericalHarmonicsProvider;
import org.orekit.frames.Frame;
import org.orekit.orbits.EquinoctialOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.OrbitType;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.conversion.osc2mean.DSSTTheory;
import org.orekit.propagation.conversion.osc2mean.FixedPointConverter;
import org.orekit.propagation.semianalytical.dsst.forces.DSSTForceModel;
import org.orekit.propagation.semianalytical.dsst.forces.DSSTTesseral;
import org.orekit.propagation.semianalytical.dsst.forces.DSSTThirdBody;
import org.orekit.propagation.semianalytical.dsst.forces.DSSTZonal;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;

/**
 * Converts between the osculating and the mean elements of an Earth orbit under some dynamics. Both are held as the
 * state, in EME2000, of the conic that has them. Safe across threads.
 *
 * <p>Mean elements are those of Orekit's semi-analytical theory (DSST): without the short-period terms of the gravity
 * field and of attracting bodies, and without the daily terms of the tesseral harmonics. That theory is of the first
 * order, which leaves some ten metres in the semi-major axis, or a kilometre of ground track in two weeks. So the
 * semi-major axis is taken from the energy (Breakwell and Vagners, 1970, Celestial Mechanics 2, 253), and fits the rates
 * of the {@link SecularTheory} to the second order in J2.
 *
 * <p>A conversion takes a tenth of a millisecond under J2 alone, and a hundred times that under all forces.
 */
public final class Averaging {

    /** The terms of a higher degree move a low orbit by metres, and their cost grows with its cube. */
    private static final int MAX_DEGREE = Dynamics.EMBEDDED_DEGREE;

    /** The relative change at which the fixed-point iteration ends: far below what a solver can see. */
    private static final double CONVERGED = 1e-13;

    private static final int MAX_ITERATIONS = 50;

    /** The series in the Earth's radius over the orbit's are of no use further inside the Earth than this share. */
    private static final double LOWEST_PERIAPSIS = 0.8;

    /** The series in the orbit's radius over the Moon's converge too slowly beyond this apoapsis, in metres. */
    private static final double HIGHEST_APOAPSIS = 1.5e8;

    /** Equinoctial elements are singular on a retrograde equatorial orbit. */
    private static final double MAX_INCLINATION = Math.toRadians(179);

    private static final double MU = Body.EARTH.mu();

    private final Dynamics dynamics;
    private final SpaceEnvironment environment;
    private final Frame frame;
    private final SecularTheory secular;

    /** Takes the dynamics about the Earth. Drag and radiation pressure have no terms that matter here. */
    public Averaging(Dynamics dynamics, SpaceEnvironment environment) {
        this.dynamics = dynamics.gravityAlone();
        this.environment = environment;
        frame = environment.context().getFrames().getEME2000();
        secular = SecularTheory.of(dynamics, environment);
    }

    /** Returns the rates at which these mean elements advance. */
    public SecularTheory secular() {
        return secular;
    }

    /** Tells whether an orbit has mean elements. Both conversions return any other as it is. */
    public static boolean covers(State state) {
        Elements orbit = Elements.of(state, MU);
        return orbit.periapsis() > LOWEST_PERIAPSIS * Body.EARTH.radius()
                && orbit.semiMajorAxis() > Body.EARTH.radius()
                && orbit.apoapsis() < HIGHEST_APOAPSIS
                && orbit.inclination() < MAX_INCLINATION;
    }

    /** Returns the osculating state of a mean one. */
    public State toOsculating(State mean, AbsoluteDate date) {
        if (dynamics.isKepler() || !covers(mean)) {
            return mean;
        }
        Orbit orbit = orbit(mean, date);
        return state(new Flattening().meanToOsculating(plus(orbit, 1, lesserTerms(orbit))));
    }

    /** Returns the mean state of an osculating one. */
    public State toMean(State osculating, AbsoluteDate date) {
        if (dynamics.isKepler() || !covers(osculating)) {
            return osculating;
        }
        Orbit orbit = orbit(osculating, date);
        FixedPointConverter converter = new FixedPointConverter(new Flattening(), CONVERGED, MAX_ITERATIONS, 1);
        try {
            Orbit withoutJ2 = converter.convertToMean(orbit);
            // The lesser terms are costly and barely depend on the elements: two passes leave less than a millimetre.
            Orbit mean = withoutJ2;
            for (int pass = 0; pass < 2; pass++) {
                mean = plus(withoutJ2, -1, lesserTerms(mean));
            }
            return state(mean);
        } catch (OrekitException e) {
            // Only at the edge of what is covered, where an iterate falls inside the Earth.
            return osculating;
        }
    }

    /** Returns the periodic terms of all but J2, in equinoctial elements. */
    private double[] lesserTerms(Orbit mean) {
        if (dynamics.isFlatteningAlone()) {
            return new double[6];
        }
        // Orekit keeps the coefficients of these series in static maps that are not safe across threads.
        synchronized (Averaging.class) {
            List<DSSTForceModel> forces = new ArrayList<>();
            Frame ground = environment.earth().ground();
            if (dynamics.degree() > 0) {
                UnnormalizedSphericalHarmonicsProvider field = GravityFieldFactory.getUnnormalizedProvider(environment
                        .earth()
                        .gravityField(Math.min(dynamics.degree(), MAX_DEGREE), Math.min(dynamics.order(), MAX_DEGREE)));
                forces.add(new DSSTZonal(ground, field));
                if (dynamics.order() > 0) {
                    forces.add(tesseral(ground, field));
                }
            }
            dynamics.bodies().forEach(body -> forces.add(new DSSTThirdBody(new ThirdBody(body), MU)));
            double[] terms =
                    elements(new DSSTTheory(forces, new FrameAlignedProvider(frame), 1).meanToOsculating(mean));
            double[] flattening = elements(new Flattening().firstOrder(mean));
            for (int i = 0; i < terms.length; i++) {
                terms[i] -= flattening[i];
            }
            terms[5] = MathUtils.normalizeAngle(terms[5], 0);
            return terms;
        }
    }

    /**
     * Orekit's default power of the eccentricity, four, also drops terms above that degree that do not vanish on a
     * circle. They are ten metres of a low orbit's semi-major axis.
     */
    private static DSSTForceModel tesseral(Frame ground, UnnormalizedSphericalHarmonicsProvider field) {
        int degree = field.getMaxDegree();
        int order = field.getMaxOrder();
        int power = Math.max(4, degree);
        return new DSSTTesseral(
                ground,
                GeostationaryRing.RATE,
                field,
                degree,
                order,
                power,
                degree + 4,
                degree,
                order,
                Math.min(4, degree - 2));
    }

    /** The theory of J2, with the semi-major axis at which the osculating energy is the mean one. */
    private final class Flattening extends DSSTTheory {

        Flattening() {
            super(List.of(new DSSTZonal(environment.earth().ground(), j2Field())), new FrameAlignedProvider(frame), 1);
        }

        Orbit firstOrder(Orbit mean) {
            return super.meanToOsculating(mean);
        }

        @Override
        public Orbit meanToOsculating(Orbit mean) {
            Orbit osculating = firstOrder(mean);
            Vector3D pole = environment
                    .earth()
                    .ground()
                    .getStaticTransformTo(frame, mean.getDate())
                    .transformVector(Vector3D.PLUS_K);
            double cosInclination =
                    mean.getPVCoordinates().getMomentum().normalize().dotProduct(pole);
            double radius = osculating.getPosition().getNorm();
            double sinLatitude = osculating.getPosition().dotProduct(pole) / radius;
            double potential = MU
                    / radius
                    * secular.j2()
                    * Math.pow(Body.EARTH.radius() / radius, 2)
                    * (1.5 * sinLatitude * sinLatitude - 0.5);
            double energy = secular.flattening().energy(mean.getA(), mean.getE(), cosInclination);
            double axis = MU / (2 * (potential - energy));
            return plus(osculating, 1, new double[] {axis - osculating.getA(), 0, 0, 0, 0, 0});
        }
    }

    private UnnormalizedSphericalHarmonicsProvider j2Field() {
        return GravityFieldFactory.getUnnormalizedProvider(
                Body.EARTH.radius(),
                MU,
                TideSystem.UNKNOWN,
                new double[][] {{1}, {0}, {-secular.j2()}},
                new double[][] {{0}, {0}, {0}});
    }

    private Orbit orbit(State state, AbsoluteDate date) {
        return new EquinoctialOrbit(state.toCoordinates(), frame, date, MU);
    }

    private static State state(Orbit orbit) {
        return State.of(orbit.getPVCoordinates());
    }

    private static double[] elements(Orbit orbit) {
        double[] elements = new double[6];
        OrbitType.EQUINOCTIAL.mapOrbitToArray(orbit, PositionAngleType.MEAN, elements, null);
        return elements;
    }

    private Orbit plus(Orbit orbit, double factor, double[] terms) {
        double[] elements = elements(orbit);
        for (int i = 0; i < elements.length; i++) {
            elements[i] += factor * terms[i];
        }
        return OrbitType.EQUINOCTIAL.mapArrayToOrbit(
                elements, null, PositionAngleType.MEAN, orbit.getDate(), MU, frame);
    }

    /** A body as the theory asks for it: a name, a mass, and a place by the environment's ephemeris. */
    private final class ThirdBody implements CelestialBody {

        private final Body body;

        ThirdBody(Body body) {
            this.body = body;
        }

        @Override
        public String getName() {
            return body.key();
        }

        @Override
        public double getGM() {
            return body.mu();
        }

        @Override
        public Vector3D getPosition(AbsoluteDate date, Frame wanted) {
            Vector3D position = environment.relative(body, Body.EARTH, date).getPosition();
            return environment
                    .context()
                    .getFrames()
                    .getGCRF()
                    .getStaticTransformTo(wanted, date)
                    .transformPosition(position);
        }

        @Override
        public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(
                FieldAbsoluteDate<T> date, Frame wanted) {
            return new FieldVector3D<>(date.getField(), getPosition(date.toAbsoluteDate(), wanted));
        }

        @Override
        public Frame getInertiallyOrientedFrame() {
            throw new UnsupportedOperationException("a point mass has no axes");
        }

        @Override
        public Frame getBodyOrientedFrame() {
            return getInertiallyOrientedFrame();
        }
    }
}
