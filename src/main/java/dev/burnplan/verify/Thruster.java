package dev.burnplan.verify;

import dev.burnplan.astro.Forces;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.ThrustFrame;
import dev.burnplan.plan.ThrustArc;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.hipparchus.ode.events.Action;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.orekit.attitudes.AttitudeProvider;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.attitudes.LofOffset;
import org.orekit.forces.gravity.NewtonianAttraction;
import org.orekit.forces.maneuvers.ConstantThrustManeuver;
import org.orekit.frames.Frame;
import org.orekit.frames.LOFType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.events.ApsideDetector;
import org.orekit.propagation.events.EventDetectionSettings;
import org.orekit.propagation.events.intervals.AdaptableInterval;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.AbsolutePVCoordinates;
import org.orekit.utils.Constants;

/** Flies the thrust arcs of a plan with Orekit's {@link ConstantThrustManeuver}. */
final class Thruster {

    /** A thousand arcs in a row stay well inside a plan's tolerance. */
    private static final double RELATIVE_ERROR = 1e-13;

    /** The radius is stationary at an apsis, so a millisecond in its time is far below a millimetre. */
    private static final double APSIS_TIME = 1e-3;

    /** Thrust can put two apsides close together, so they are looked for this often in each radian of the orbit. */
    private static final double CHECKS_PER_RADIAN = 20;

    private final OrbitalMission mission;
    private final Forces forces;
    private final Frame frame;

    Thruster(OrbitalMission mission, SpaceEnvironment environment) {
        this(mission, mission.spacecraftForces(environment));
    }

    Thruster(OrbitalMission mission, Forces forces) {
        this.mission = mission;
        this.forces = forces;
        frame = forces.frame();
    }

    /** Returns the state at the end of an arc, and reports the radius at each apsis on the way. */
    State fly(State state, ThrustArc arc, DoubleConsumer apsides) {
        NumericalPropagator propagator = propagator(state, arc);
        AdaptableInterval interval = (at, forward) -> {
            double radius = at.getPosition().getNorm();
            return radius * Math.sqrt(radius / mission.center().mu()) / CHECKS_PER_RADIAN;
        };
        EventDetectionSettings settings =
                new EventDetectionSettings(interval, APSIS_TIME, EventDetectionSettings.DEFAULT_MAX_ITER);
        propagator.addEventDetector(new ApsideDetector(settings, (at, detector, increasing) -> {
            apsides.accept(at.getPosition().getNorm());
            return Action.CONTINUE;
        }));
        return State.of(propagator.propagate(mission.date(arc.end())).getPVCoordinates());
    }

    /** Flies an arc, and returns the state at any date on it. */
    Function<AbsoluteDate, State> along(State state, ThrustArc arc) {
        return Coaster.recorded(propagator(state, arc), mission.date(arc.end()));
    }

    private NumericalPropagator propagator(State state, ThrustArc arc) {
        double one = RELATIVE_ERROR;
        double length = one * state.position().getNorm();
        double speed = one * state.velocity().getNorm();
        DormandPrince853Integrator integrator = new DormandPrince853Integrator(
                0,
                Double.POSITIVE_INFINITY,
                new double[] {length, length, length, speed, speed, speed, one * arc.mass()},
                new double[] {one, one, one, one, one, one, one});
        AttitudeProvider attitude =
                arc.frame() == ThrustFrame.RTN ? new LofOffset(frame, LOFType.QSW) : new FrameAlignedProvider(frame);
        NumericalPropagator propagator = new NumericalPropagator(integrator, attitude);
        propagator.setOrbitType(null);
        propagator.getMultiplexer().add(new FlightGuard(mission.center(), integrator));
        propagator.addForceModel(new NewtonianAttraction(mission.center().mu()));
        forces.models().forEach(propagator::addForceModel);
        AbsoluteDate start = mission.date(arc.time());
        double force = arc.thrust().getNorm();
        if (force > 0) {
            // The firing overlaps both ends, so that no switch falls on the very instant at which the flight stops.
            propagator.addForceModel(new ConstantThrustManeuver(
                    start.shiftedBy(-1),
                    arc.duration() + 2,
                    force,
                    arc.exhaustSpeed() / Constants.G0_STANDARD_GRAVITY,
                    arc.thrust().normalize()));
        }
        propagator.setInitialState(new SpacecraftState(new AbsolutePVCoordinates(frame, start, state.toCoordinates()))
                .withMass(arc.mass()));
        return propagator;
    }
}
