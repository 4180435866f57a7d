package dev.burnplan.export;

import static dev.burnplan.export.Receiver.CONTEXT;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.attitudes.LofOffset;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.forces.drag.DragForce;
import org.orekit.forces.drag.IsotropicDrag;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.ThirdBodyAttraction;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider;
import org.orekit.forces.gravity.potential.TideSystem;
import org.orekit.forces.maneuvers.ConstantThrustManeuver;
import org.orekit.forces.radiation.IsotropicRadiationSingleCoefficient;
import org.orekit.forces.radiation.SolarRadiationPressure;
import org.orekit.frames.Frame;
import org.orekit.frames.LOFType;
import org.orekit.models.earth.atmosphere.HarrisPriester;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.BoundedPropagator;
import org.orekit.propagation.EphemerisGenerator;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;

/** Flies what an export says, with Orekit's numerical propagator and its own ephemeris, and none of burnplan's code. */
final class Simulator {

    /** The forces besides the point mass. A surface is given as its area times its coefficient. */
    record Model(int degree, int order, List<String> bodies, double sunlit, double dragged) {}

    private static final Frame INERTIAL = CONTEXT.getFrames().getEME2000();

    private final Model model;
    private final double mu;
    private final List<BoundedPropagator> flown = new ArrayList<>();
    private TimeStampedPVCoordinates state;
    private double mass;

    Simulator(Model model, double mu, TimeStampedPVCoordinates start, double mass) {
        this.model = model;
        this.mu = mu;
        this.state = start;
        this.mass = mass;
    }

    TimeStampedPVCoordinates state() {
        return state;
    }

    double mass() {
        return mass;
    }

    /** Returns where it was at a date that it has passed. */
    Vector3D position(AbsoluteDate date) {
        return flown.stream()
                .filter(leg -> date.isBetweenOrEqualTo(leg.getMinDate(), leg.getMaxDate()))
                .findFirst()
                .orElseThrow()
                .getPosition(date, INERTIAL);
    }

    void coastTo(AbsoluteDate date) {
        fly(propagator(false), date);
    }

    void kick(Vector3D jump, double deltaMass) {
        state = Receiver.kick(state, jump);
        mass += deltaMass;
    }

    void thrust(double duration, Vector3D force, boolean isRtn, double isp) {
        NumericalPropagator propagator = propagator(isRtn);
        propagator.addForceModel(new ConstantThrustManeuver(
                state.getDate().shiftedBy(-1), duration + 2, force.getNorm(), isp, force.normalize()));
        fly(propagator, state.getDate().shiftedBy(duration));
    }

    private void fly(NumericalPropagator propagator, AbsoluteDate to) {
        if (Math.abs(to.durationFrom(state)) > 1e-7) {
            EphemerisGenerator generator = propagator.getEphemerisGenerator();
            SpacecraftState end = propagator.propagate(to);
            flown.add(generator.getGeneratedEphemeris());
            state = end.getPVCoordinates();
            mass = end.getMass();
        }
    }

    private NumericalPropagator propagator(boolean isRtn) {
        NumericalPropagator propagator = new NumericalPropagator(
                new DormandPrince853Integrator(0, 1e7, 1e-9, 1e-13),
                isRtn ? new LofOffset(INERTIAL, LOFType.QSW) : new FrameAlignedProvider(INERTIAL));
        propagator.setOrbitType(OrbitType.CARTESIAN);
        propagator.setInitialState(new SpacecraftState(new CartesianOrbit(
                        new PVCoordinates(state.getPosition(), state.getVelocity()), INERTIAL, state.getDate(), mu))
                .withMass(mass));
        Frame ground = CONTEXT.getFrames().getITRF(IERSConventions.IERS_2010, true);
        if (model.degree() > 0) {
            propagator.addForceModel(new HolmesFeatherstoneAttractionModel(ground, egm96()));
        }
        model.bodies()
                .forEach(name -> propagator.addForceModel(
                        new ThirdBodyAttraction(CONTEXT.getCelestialBodies().getBody(name))));
        OneAxisEllipsoid earth =
                new OneAxisEllipsoid(Constants.WGS84_EARTH_EQUATORIAL_RADIUS, Constants.WGS84_EARTH_FLATTENING, ground);
        if (model.sunlit() > 0) {
            propagator.addForceModel(new SolarRadiationPressure(
                    CONTEXT.getCelestialBodies().getSun(),
                    earth,
                    new IsotropicRadiationSingleCoefficient(model.sunlit(), 1)));
        }
        if (model.dragged() > 0) {
            propagator.addForceModel(new DragForce(
                    new HarrisPriester(CONTEXT.getCelestialBodies().getSun(), earth),
                    new IsotropicDrag(model.dragged(), 1)));
        }
        return propagator;
    }

    private NormalizedSphericalHarmonicsProvider egm96() {
        double[][] cosines = new double[model.degree() + 1][model.order() + 1];
        double[][] sines = new double[model.degree() + 1][model.order() + 1];
        try {
            for (String line : Files.readAllLines(Path.of("data/egm96-8x8.txt"))) {
                String[] row = line.split(" ", -1);
                if (row[0].matches("\\d")
                        && Integer.parseInt(row[0]) <= model.degree()
                        && Integer.parseInt(row[1]) <= model.order()) {
                    cosines[Integer.parseInt(row[0])][Integer.parseInt(row[1])] = Double.parseDouble(row[2]);
                    sines[Integer.parseInt(row[0])][Integer.parseInt(row[1])] = Double.parseDouble(row[3]);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return GravityFieldFactory.getNormalizedProvider(
                Constants.EGM96_EARTH_EQUATORIAL_RADIUS,
                Constants.EGM96_EARTH_MU,
                TideSystem.TIDE_FREE,
                cosines,
                sines);
    }
}
