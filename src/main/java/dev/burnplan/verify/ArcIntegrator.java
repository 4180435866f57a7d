package dev.burnplan.verify;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Breakpoints;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.mission.ThrustFrame;
import dev.burnplan.plan.ThrustArc;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.hipparchus.ode.events.Action;
import org.jspecify.annotations.Nullable;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.attitudes.LofOffset;
import org.orekit.forces.gravity.NewtonianAttraction;
import org.orekit.forces.maneuvers.ConstantThrustManeuver;
import org.orekit.frames.Frame;
import org.orekit.frames.LOFType;
import org.orekit.orbits.EquinoctialOrbit;
import org.orekit.orbits.OrbitType;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.BoundedPropagator;
import org.orekit.propagation.EphemerisGenerator;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.events.ApsideDetector;
import org.orekit.propagation.events.EventDetectionSettings;
import org.orekit.propagation.events.intervals.AdaptableInterval;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.AbsolutePVCoordinates;
import org.orekit.utils.Constants;

/**
 * Integrates one coast or thrust arc from a state at a date, with Orekit's {@link NumericalPropagator}.
 *
 * @param thrust null on a coast. Only its force and its exhaust speed count.
 */
record ArcIntegrator(
        ReferenceForces forces,
        AbsoluteDate date,
        State state,
        double mass,
        @Nullable ThrustArc thrust) {

    /** As tight as double precision allows, so that a thousand revolutions stay well inside a plan's tolerance. */
    private static final double CONIC_ERROR = 1e-14;

    /** Eclipses and drag are not smooth, and the integrator cannot be held so tight. */
    private static final double PERTURBED_ERROR = 1e-13;

    /** The radius is stationary at an apsis, so a millisecond in its time is far below a millimetre. */
    private static final double APSIS_TIME = 1e-3;

    /** Thrust can put two apsides close together. */
    private static final double APSIS_CHECKS_PER_RADIAN = 20;

    /** Equinoctial elements are singular at a parabola and at an inclination of 180 degrees. */
    private static final double MAX_ECCENTRICITY = 0.98;

    private static final double MAX_INCLINATION = Math.toRadians(179);

    /** Below this radius, in metres, the Moon's attraction is too weak to bring an orbit to either singularity. */
    private static final double FAR_FROM_MOON = 1.5e8;

    /** A coast of more revolutions is kept: a run needs it for the verdict, and then for each part of the report. */
    private static final int KEPT_REVOLUTIONS = 10;

    /** The end of an arc, the radius at each apsis on the way, and if the arc is kept, its samples. */
    private record Flown(State end, List<Double> apsides, SampledCoast samples) {}

    /** Returns the state at a later or an earlier date. */
    State propagate(AbsoluteDate to) {
        if (isKept(to)) {
            return propagate(to, radius -> {});
        }
        AbsoluteDate end = inFirstRevolution(to);
        return date.isEqualTo(end) ? state : stateOf(propagator(end).propagate(end));
    }

    /** Does the same, and if the date is later, reports the radius at each apsis on the way. */
    State propagate(AbsoluteDate to, DoubleConsumer apsides) {
        if (!to.isAfter(date)) {
            return propagate(to);
        }
        Flown flown = isKept(to) ? kept(to) : fly(to);
        flown.apsides().forEach(apsides::accept);
        return flown.end();
    }

    private boolean isKept(AbsoluteDate to) {
        return thrust == null && !isConic() && to.durationFrom(date) > KEPT_REVOLUTIONS * period();
    }

    private Flown kept(AbsoluteDate to) {
        return forces.environment().recent().get(List.of(this, to), Flown.class, () -> fly(to));
    }

    private Flown fly(AbsoluteDate to) {
        double duration = to.durationFrom(date);
        List<Double> apsides = new ArrayList<>();
        AdaptableInterval interval = thrust == null
                ? AdaptableInterval.of(Math.min(duration, period() / (isConic() ? 3 : 12)))
                : forces.checksPerRadian(APSIS_CHECKS_PER_RADIAN);
        AbsoluteDate end = withinOneRevolution(to);
        NumericalPropagator propagator = propagator(end);
        propagator.addEventDetector(new ApsideDetector(
                new EventDetectionSettings(interval, APSIS_TIME, EventDetectionSettings.DEFAULT_MAX_ITER),
                (at, detector, increasing) -> {
                    apsides.add(at.getPosition().getNorm());
                    return Action.CONTINUE;
                }));
        SampledCoast samples = new SampledCoast(date);
        if (isKept(to)) {
            propagator.getMultiplexer().add(samples);
        }
        State reached = stateOf(propagator.propagate(end));
        return new Flown(end.isEqualTo(to) ? reached : propagate(to), apsides, samples);
    }

    /** Returns the state at any date up to a later one. */
    Function<AbsoluteDate, State> denseOutput(AbsoluteDate to) {
        if (isKept(to)) {
            return kept(to).samples()::at;
        }
        AbsoluteDate end = withinOneRevolution(to);
        NumericalPropagator propagator = propagator(end);
        EphemerisGenerator generator = propagator.getEphemerisGenerator();
        propagator.propagate(end);
        BoundedPropagator flown = generator.getGeneratedEphemeris();
        return at -> stateOf(flown.propagate(inFirstRevolution(at)));
    }

    private boolean isConic() {
        return thrust == null && forces.dynamics().isKepler();
    }

    private double period() {
        return Elements.of(state, forces.mu()).period(forces.mu());
    }

    /** A conic is periodic, so no more than one revolution of it is integrated. */
    private AbsoluteDate withinOneRevolution(AbsoluteDate to) {
        return isConic() && to.durationFrom(date) > period() ? date.shiftedBy(period()) : to;
    }

    private AbsoluteDate inFirstRevolution(AbsoluteDate at) {
        double elapsed = at.durationFrom(date);
        return isConic() && Math.abs(elapsed) > period() ? date.shiftedBy(elapsed % period()) : at;
    }

    private static State stateOf(SpacecraftState at) {
        return State.of(at.getPVCoordinates());
    }

    /** Equinoctial elements lose no accuracy over many revolutions, so a coast uses them wherever they are regular. */
    private boolean usesElements(Elements orbit) {
        boolean nearCenter = forces.center() == Body.EARTH && orbit.apoapsis() < FAR_FROM_MOON;
        return thrust == null
                && (nearCenter || forces.dynamics().bodies().isEmpty())
                && orbit.eccentricity() < MAX_ECCENTRICITY
                && orbit.inclination() < MAX_INCLINATION;
    }

    private NumericalPropagator propagator(AbsoluteDate end) {
        Frame frame = forces.frame();
        Elements orbit = Elements.of(state, forces.mu());
        double error = isConic() ? CONIC_ERROR : PERTURBED_ERROR;
        double length =
                error * (thrust == null ? orbit.periapsis() : state.position().getNorm());
        double speed = error * state.velocity().getNorm();
        double[] absolute = usesElements(orbit)
                ? new double[] {length, error, error, error, error, error, error * mass}
                : new double[] {length, length, length, speed, speed, speed, error * mass};
        double[] relative = {error, error, error, error, error, error, error};
        BreakpointIntegrator integrator = new BreakpointIntegrator(absolute, relative);
        boolean turns = thrust != null && thrust.frame() == ThrustFrame.RTN;
        NumericalPropagator propagator = new NumericalPropagator(
                integrator, turns ? new LofOffset(frame, LOFType.QSW) : new FrameAlignedProvider(frame));
        SpacecraftState start;
        if (usesElements(orbit)) {
            propagator.setOrbitType(OrbitType.EQUINOCTIAL);
            propagator.setPositionAngleType(PositionAngleType.MEAN);
            start = new SpacecraftState(new EquinoctialOrbit(state.toCoordinates(), frame, date, forces.mu()));
        } else {
            propagator.setOrbitType(null);
            propagator.addForceModel(new NewtonianAttraction(forces.mu()));
            start = new SpacecraftState(new AbsolutePVCoordinates(frame, date, state.toCoordinates()));
        }
        propagator.setInitialState(start.withMass(mass));
        forces.perturbations().forEach(propagator::addForceModel);
        if (thrust != null && thrust.thrust().getNorm() > 0) {
            // The firing overlaps both ends, so that no switch falls on the very instant at which the flight stops.
            propagator.addForceModel(new ConstantThrustManeuver(
                    date.shiftedBy(-1),
                    end.durationFrom(date) + 2,
                    thrust.thrust().getNorm(),
                    thrust.exhaustSpeed() / Constants.G0_STANDARD_GRAVITY,
                    thrust.thrust().normalize()));
        }
        Breakpoints breakpoints = new Breakpoints(forces.center(), forces.dynamics(), forces.environment(), date);
        if (!breakpoints.isEmpty()) {
            propagator.getMultiplexer().add(integrator.endingStepsAt(breakpoints, forces.position(Body.SUN)));
        }
        if (isConic()) {
            integrator.setMaxEvaluations(FlightGuard.LEAST_EVALUATIONS);
        } else {
            propagator.getMultiplexer().add(new FlightGuard(forces.center(), integrator));
        }
        return propagator;
    }
}
