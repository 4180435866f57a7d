package dev.burnplan.verify;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.Forces;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.OrbitalMission;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.events.Action;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.errors.OrekitException;
import org.orekit.errors.OrekitIllegalArgumentException;
import org.orekit.forces.gravity.NewtonianAttraction;
import org.orekit.frames.Frame;
import org.orekit.orbits.EquinoctialOrbit;
import org.orekit.orbits.OrbitType;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.BoundedPropagator;
import org.orekit.propagation.EphemerisGenerator;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.events.ApsideDetector;
import org.orekit.propagation.events.EventDetectionSettings;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.AbsolutePVCoordinates;

/** Flies the coasts of a mission with Orekit's {@link NumericalPropagator}. */
public final class Coaster {

    /** As tight as double precision allows, so that a thousand revolutions stay well inside a plan's tolerance. */
    private static final double RELATIVE_ERROR = 1e-14;

    /** The radius is stationary at an apsis, so a millisecond in its time is far below a millimetre. */
    private static final double APSIS_TIME = 1e-3;

    /** With shadows and air the forces are not smooth, and the integrator cannot be held so tight. */
    private static final double PERTURBED_ERROR = 1e-13;

    /** Two months of a low orbit, after which drag alone has made the result meaningless. */
    private static final int MAX_REVOLUTIONS = 1000;

    private final Forces forces;
    private final double mass;
    private final double mu;
    private final Frame frame;

    /** Flies the spacecraft, at its first mass. */
    public Coaster(OrbitalMission mission, SpaceEnvironment environment) {
        this(mission.spacecraftForces(environment), mission.massAfter(0));
    }

    /** Flies anything on which some forces act. The mass counts only for those on a surface. */
    public Coaster(Forces forces, double mass) {
        this.forces = forces;
        this.mass = mass;
        mu = forces.center().mu();
        frame = forces.frame();
    }

    /**
     * Carries an object that has no surface to a date.
     *
     * @throws InputException if that would take minutes, or the object is or hits one of the bodies
     */
    public static State carry(Orbit.Coasting orbit, Forces forces, AbsoluteDate date, SpaceEnvironment environment) {
        Body center = forces.center();
        double period = Elements.of(orbit.state(), center.mu()).period(center.mu());
        if (Math.abs(date.durationFrom(orbit.epoch())) > MAX_REVOLUTIONS * period) {
            throw new InputException(environment.utc(date) + " is more than the limit of " + MAX_REVOLUTIONS
                    + " revolutions from the orbit's epoch, " + environment.utc(orbit.epoch())
                    + "; get a nearer orbit");
        }
        for (Body body : Stream.concat(Stream.of(center), forces.dynamics().bodies().stream())
                .toList()) {
            // This also refuses at once a date that the ephemeris lacks.
            environment.relative(body, center, date);
            Vector3D place = environment
                    .coordinates(body, orbit.epoch(), ReferenceFrame.standard(center))
                    .getPosition();
            if (place.distance(orbit.state().position()) < body.radius()) {
                throw new InputException(
                        "the object starts inside " + body.key() + ", so it cannot coast under its pull");
            }
        }
        try {
            return new Coaster(forces, 1).coast(orbit.state(), orbit.epoch(), date);
        } catch (OrekitException | OrekitIllegalArgumentException | MathRuntimeException e) {
            throw new InputException(
                    "the orbit cannot be carried to " + environment.utc(date) + ": " + e.getMessage(), e);
        }
    }

    /** Returns the coaster of the same spacecraft when it has become lighter. */
    public Coaster withMass(double lighter) {
        return new Coaster(forces, lighter);
    }

    /** Returns the state at a later or an earlier date. */
    public State coast(State state, AbsoluteDate from, AbsoluteDate to) {
        AbsoluteDate end = inFirstRevolution(state, from, to);
        return from.isEqualTo(end)
                ? state
                : State.of(propagator(state, from).propagate(end).getPVCoordinates());
    }

    /** A conic repeats itself, so that no more than a revolution of it need be flown. */
    private AbsoluteDate inFirstRevolution(State state, AbsoluteDate from, AbsoluteDate date) {
        double elapsed = date.durationFrom(from);
        double period = repeatsAfter(state);
        return Math.abs(elapsed) > period ? from.shiftedBy(elapsed % period) : date;
    }

    private double repeatsAfter(State state) {
        return forces.dynamics().isKepler() ? Elements.of(state, mu).period(mu) : Double.POSITIVE_INFINITY;
    }

    /** Flies to a later date, and returns the state at any date on the way. */
    Function<AbsoluteDate, State> along(State state, AbsoluteDate from, AbsoluteDate to) {
        double period = repeatsAfter(state);
        Function<AbsoluteDate, State> flown =
                recorded(propagator(state, from), to.durationFrom(from) > period ? from.shiftedBy(period) : to);
        return date -> flown.apply(inFirstRevolution(state, from, date));
    }

    static Function<AbsoluteDate, State> recorded(NumericalPropagator propagator, AbsoluteDate to) {
        EphemerisGenerator generator = propagator.getEphemerisGenerator();
        propagator.propagate(to);
        BoundedPropagator flown = generator.getGeneratedEphemeris();
        return date -> State.of(flown.propagate(date).getPVCoordinates());
    }

    /** Returns the state at a later date, and reports the radius at the apsides on the way. */
    State coast(State state, AbsoluteDate from, AbsoluteDate to, DoubleConsumer apsides) {
        double duration = to.durationFrom(from);
        if (duration > 0) {
            // Every revolution of a conic has the same apsides.
            double period = Elements.of(state, mu).period(mu);
            boolean conic = forces.dynamics().isKepler();
            boolean whole = duration <= period || !conic;
            NumericalPropagator first = propagator(state, from);
            EventDetectionSettings settings = new EventDetectionSettings(
                    Math.min(duration, period / (conic ? 3 : 12)), APSIS_TIME, EventDetectionSettings.DEFAULT_MAX_ITER);
            first.addEventDetector(new ApsideDetector(settings, (at, detector, increasing) -> {
                apsides.accept(at.getPosition().getNorm());
                return Action.CONTINUE;
            }));
            SpacecraftState end = first.propagate(whole ? to : from.shiftedBy(period));
            if (whole) {
                return State.of(end.getPVCoordinates());
            }
        }
        return coast(state, from, to);
    }

    private NumericalPropagator propagator(State state, AbsoluteDate date) {
        Elements orbit = Elements.of(state, mu);
        boolean conic = forces.dynamics().isKepler();
        // Equinoctial elements integrate many revolutions with no loss.
        boolean regular = forces.suitsElements(state);
        double one = conic ? RELATIVE_ERROR : PERTURBED_ERROR;
        double length = one * orbit.periapsis();
        double speed = one * state.velocity().getNorm();
        double[] absolute = regular
                ? new double[] {length, one, one, one, one, one, 1}
                : new double[] {length, length, length, speed, speed, speed, 1};
        double[] relative = {one, one, one, one, one, one, one};
        DormandPrince853Integrator integrator =
                new DormandPrince853Integrator(0, Double.POSITIVE_INFINITY, absolute, relative);
        NumericalPropagator propagator = new NumericalPropagator(integrator, new FrameAlignedProvider(frame));
        if (regular) {
            propagator.setOrbitType(OrbitType.EQUINOCTIAL);
            propagator.setPositionAngleType(PositionAngleType.MEAN);
            propagator.setInitialState(
                    new SpacecraftState(new EquinoctialOrbit(state.toCoordinates(), frame, date, mu)).withMass(mass));
        } else {
            propagator.setOrbitType(null);
            propagator.addForceModel(new NewtonianAttraction(mu));
            propagator.setInitialState(
                    new SpacecraftState(new AbsolutePVCoordinates(frame, date, state.toCoordinates())).withMass(mass));
        }
        forces.models().forEach(propagator::addForceModel);
        if (conic) {
            integrator.setMaxEvaluations(FlightGuard.LEAST_EVALUATIONS);
        } else {
            propagator.getMultiplexer().add(new FlightGuard(forces.center(), integrator));
        }
        return propagator;
    }
}
