package dev.burnplan.verify;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.Sky;
import dev.burnplan.astro.State;
import dev.burnplan.mission.OrbitalMission;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.hipparchus.ode.events.Action;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.orekit.attitudes.FrameAlignedProvider;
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

    // Equinoctial elements integrate many revolutions with no loss, but fail near a parabola and when retrograde.
    private static final double MAX_ECCENTRICITY = 0.98;
    private static final double MAX_INCLINATION = Math.toRadians(179);

    /** The radius is stationary at an apsis, so a millisecond in its time is far below a millimetre. */
    private static final double APSIS_TIME = 1e-3;

    private final double mu;
    private final Frame frame;

    public Coaster(OrbitalMission mission, Sky sky) {
        mu = mission.center().mu();
        // A conic is the same in any inertial axes, so the frame only lends Orekit a name.
        frame = sky.context().getFrames().getGCRF();
    }

    /** Returns the state at a later or an earlier date. */
    public State coast(State state, AbsoluteDate from, AbsoluteDate to) {
        return from.isEqualTo(to)
                ? state
                : State.of(propagator(state, from).propagate(to).getPVCoordinates());
    }

    /** Flies to a later date, and returns the state at any date on the way. */
    Function<AbsoluteDate, State> along(State state, AbsoluteDate from, AbsoluteDate to) {
        NumericalPropagator propagator = propagator(state, from);
        EphemerisGenerator generator = propagator.getEphemerisGenerator();
        propagator.propagate(to);
        BoundedPropagator flown = generator.getGeneratedEphemeris();
        return date -> State.of(flown.propagate(date).getPVCoordinates());
    }

    /** Returns the state at a later date, and reports the radius at the first apsides on the way. */
    State coast(State state, AbsoluteDate from, AbsoluteDate to, DoubleConsumer apsides) {
        double duration = to.durationFrom(from);
        if (duration > 0) {
            // Every revolution of a conic has the same apsides.
            double period = Elements.of(state, mu).period(mu);
            NumericalPropagator first = propagator(state, from);
            EventDetectionSettings settings = new EventDetectionSettings(
                    Math.min(duration, period / 3), APSIS_TIME, EventDetectionSettings.DEFAULT_MAX_ITER);
            first.addEventDetector(new ApsideDetector(settings, (at, detector, increasing) -> {
                apsides.accept(at.getPosition().getNorm());
                return Action.CONTINUE;
            }));
            SpacecraftState end = first.propagate(duration <= period ? to : from.shiftedBy(period));
            if (duration <= period) {
                return State.of(end.getPVCoordinates());
            }
        }
        return coast(state, from, to);
    }

    private NumericalPropagator propagator(State state, AbsoluteDate date) {
        Elements orbit = Elements.of(state, mu);
        boolean regular = orbit.eccentricity() < MAX_ECCENTRICITY && orbit.inclination() < MAX_INCLINATION;
        double length = RELATIVE_ERROR * orbit.periapsis();
        double speed = RELATIVE_ERROR * state.velocity().getNorm();
        double one = RELATIVE_ERROR;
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
                    new SpacecraftState(new EquinoctialOrbit(state.toCoordinates(), frame, date, mu)));
        } else {
            propagator.setOrbitType(null);
            propagator.addForceModel(new NewtonianAttraction(mu));
            propagator.setInitialState(
                    new SpacecraftState(new AbsolutePVCoordinates(frame, date, state.toCoordinates())));
        }
        return propagator;
    }
}
