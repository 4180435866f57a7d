package dev.burnplan.astro;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathArrays;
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
import org.orekit.propagation.PropagationType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.conversion.osc2mean.DSSTTheory;
import org.orekit.propagation.conversion.osc2mean.FixedPointConverter;
import org.orekit.propagation.semianalytical.dsst.forces.DSSTForceModel;
import org.orekit.propagation.semianalytical.dsst.forces.DSSTTesseral;
import org.orekit.propagation.semianalytical.dsst.forces.DSSTThirdBody;
import org.orekit.propagation.semianalytical.dsst.forces.DSSTZonal;
import org.orekit.propagation.semianalytical.dsst.forces.ShortPeriodTerms;
import org.orekit.propagation.semianalytical.dsst.utilities.AuxiliaryElements;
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
        return changes(mean) ? new Series(orbit(mean, date)).toOsculating(mean, date) : mean;
    }

    /** Returns the mean state of an osculating one. */
    public State toMean(State osculating, AbsoluteDate date) {
        return withoutJ2(osculating, date)
                .map(orbit -> new Series(orbit).toMean(orbit))
                .orElse(osculating);
    }

    /** Returns {@link #toOsculating} with its derivatives. */
    public Conversion differentiateOsculating(State mean, AbsoluteDate date) {
        return changes(mean) ? new Series(orbit(mean, date)).differentiate(mean, date) : Conversion.identity(mean);
    }

    /** Returns {@link #toMean} with its derivatives. */
    public Conversion differentiateMean(State osculating, AbsoluteDate date) {
        return withoutJ2(osculating, date)
                .map(orbit -> {
                    Series series = new Series(orbit);
                    State mean = series.toMean(orbit);
                    return series.differentiate(mean, date).inverse(mean);
                })
                .orElseGet(() -> Conversion.identity(osculating));
    }

    private boolean changes(State state) {
        return !dynamics.isKepler() && covers(state);
    }

    private Optional<Orbit> withoutJ2(State osculating, AbsoluteDate date) {
        if (!changes(osculating)) {
            return Optional.empty();
        }
        try {
            return Optional.of(new FixedPointConverter(new Flattening(), CONVERGED, MAX_ITERATIONS, 1)
                    .convertToMean(orbit(osculating, date)));
        } catch (OrekitException e) {
            // Only at the edge of what is covered, where an iterate falls inside the Earth.
            return Optional.empty();
        }
    }

    /**
     * The periodic terms near one orbit. Those of all but J2 are a hundred times smaller and costly, so their Fourier
     * coefficients are found once. That leaves an error of centimetres.
     */
    private final class Series {

        private final Flattening flattening = new Flattening();
        private final List<ShortPeriodTerms> lesser = new ArrayList<>();

        Series(Orbit near) {
            SpacecraftState state = new SpacecraftState(near);
            for (DSSTForceModel force : lesserForces()) {
                double[] parameters = force.getParameters(near.getDate());
                // Orekit keeps the polynomials of these series in static maps, which threads must not fill at once.
                synchronized (Series.class) {
                    lesser.addAll(force.initializeShortPeriodTerms(
                            new AuxiliaryElements(near, 1), PropagationType.OSCULATING, parameters));
                    force.updateShortPeriodTerms(parameters, state);
                }
            }
        }

        State toOsculating(State mean, AbsoluteDate date) {
            Orbit orbit = orbit(mean, date);
            return state(flattening.meanToOsculating(plus(orbit, 1, terms(orbit))));
        }

        /** Each pass of this fixed-point iteration gains four digits. */
        State toMean(Orbit withoutJ2) {
            Orbit mean = withoutJ2;
            for (int pass = 0; pass < 3; pass++) {
                mean = plus(withoutJ2, -1, terms(mean));
            }
            return state(mean);
        }

        Conversion differentiate(State mean, AbsoluteDate date) {
            return Conversion.of(mean, (state, shift) -> toOsculating(state, date.shiftedBy(shift)));
        }

        private double[] terms(Orbit mean) {
            double[] sum = new double[6];
            for (ShortPeriodTerms terms : lesser) {
                sum = MathArrays.ebeAdd(sum, terms.value(mean));
            }
            return sum;
        }
    }

    private List<DSSTForceModel> lesserForces() {
        List<DSSTForceModel> forces = new ArrayList<>();
        Frame ground = environment.earth().ground();
        int degree = Math.min(dynamics.degree(), MAX_DEGREE);
        if (degree > 2) {
            forces.add(new DSSTZonal(ground, zonalField(3, degree)));
        }
        if (dynamics.order() > 0) {
            forces.add(tesseral(
                    ground,
                    GravityFieldFactory.getUnnormalizedProvider(
                            environment.earth().gravityField(degree, Math.min(dynamics.order(), degree)))));
        }
        dynamics.bodies().forEach(body -> forces.add(new DSSTThirdBody(new ThirdBody(body), MU)));
        return forces;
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
            super(
                    List.of(new DSSTZonal(environment.earth().ground(), zonalField(2, 2))),
                    new FrameAlignedProvider(frame),
                    1);
        }

        @Override
        public Orbit meanToOsculating(Orbit mean) {
            Orbit osculating = super.meanToOsculating(mean);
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

    private UnnormalizedSphericalHarmonicsProvider zonalField(int lowest, int highest) {
        double[][] cosines = new double[highest + 1][1];
        for (int n = lowest; n <= highest; n++) {
            cosines[n][0] = -secular.zonal(n);
        }
        return GravityFieldFactory.getUnnormalizedProvider(
                Body.EARTH.radius(), MU, TideSystem.UNKNOWN, cosines, new double[highest + 1][1]);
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
