package dev.burnplan.verify;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.FlightState;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.plan.Burn;
import dev.burnplan.plan.FiniteBurn;
import dev.burnplan.plan.Flyby;
import dev.burnplan.plan.Step;
import dev.burnplan.plan.ThrustArc;
import dev.burnplan.plan.Trajectory.Waypoint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.errors.OrekitException;
import org.orekit.errors.OrekitIllegalArgumentException;
import org.orekit.time.AbsoluteDate;

/**
 * Flies a timeline of steps, trusting only their times, impulses and thrusts. It alone carries the state and the mass
 * from step to step: audits, tables and exports read its {@link Segment}s.
 */
public final class ReferencePropagator {

    /** Two months of a low orbit, after which drag alone has made a carried state meaningless. */
    private static final int MAX_CARRIED_REVOLUTIONS = 1000;

    /**
     * A step, or a coast between two, as it was flown.
     *
     * @param step null on a coast
     * @param thrust null unless the engine fires throughout
     */
    public record Segment(@Nullable Step step, @Nullable ThrustArc thrust, FlightState start, FlightState end) {}

    private final OrbitalMission mission;
    private final ReferenceForces forces;

    public ReferencePropagator(OrbitalMission mission, SpaceEnvironment environment) {
        this(mission, mission.dynamics(), environment);
    }

    /** Flies under other dynamics than the mission's. */
    ReferencePropagator(OrbitalMission mission, Dynamics dynamics, SpaceEnvironment environment) {
        this.mission = mission;
        forces = ReferenceForces.onSpacecraft(mission, dynamics, environment);
    }

    /** Returns the spacecraft at a point, with its initial mass. */
    public FlightState initial(Waypoint start) {
        return new FlightState(start.time(), mission.center(), start.state(), mission.massAfter(0));
    }

    /** Flies some steps and on to a time. Coasts, which may have no duration, come first, last and between the steps. */
    public List<Segment> fly(Waypoint start, List<? extends Step> steps, double until) {
        return fly(start, steps, until, radius -> {});
    }

    /** Does the same, and reports the radius at each apsis and at the ends of each segment. */
    List<Segment> fly(Waypoint start, List<? extends Step> steps, double until, DoubleConsumer radii) {
        Walk walk = new Walk(initial(start), radii);
        for (Step step : steps) {
            walk.integrate(null, null, step.time());
            step.accept(walk);
        }
        walk.integrate(null, null, until);
        return List.copyOf(walk.segments);
    }

    /** Coasts to a later or an earlier time. */
    public FlightState coast(FlightState from, double time) {
        return new FlightState(time, from.center(), integrator(from, null).propagate(mission.date(time)), from.mass());
    }

    /** Returns the state at any time up to a later one, under a thrust or, if that is null, on a coast. */
    public DoubleFunction<State> denseOutput(FlightState from, @Nullable ThrustArc thrust, double until) {
        Function<AbsoluteDate, State> flown = integrator(from, thrust).denseOutput(mission.date(until));
        return time -> flown.apply(mission.date(time));
    }

    private ArcIntegrator integrator(FlightState from, @Nullable ThrustArc thrust) {
        return new ArcIntegrator(forces, mission.date(from.time()), from.state(), from.mass(), thrust);
    }

    /**
     * Carries an object that has no surface to a date.
     *
     * @throws InputException if that would take minutes, or the object is or hits one of the bodies
     */
    public static State carry(
            Orbit.Coasting orbit, Body center, Dynamics dynamics, AbsoluteDate date, SpaceEnvironment environment) {
        double period = Elements.of(orbit.state(), center.mu()).period(center.mu());
        if (Math.abs(date.durationFrom(orbit.epoch())) > MAX_CARRIED_REVOLUTIONS * period) {
            throw new InputException(environment.utc(date) + " is more than the limit of " + MAX_CARRIED_REVOLUTIONS
                    + " revolutions from the orbit's epoch, " + environment.utc(orbit.epoch())
                    + "; get a nearer orbit");
        }
        for (Body body :
                Stream.concat(Stream.of(center), dynamics.bodies().stream()).toList()) {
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
            ReferenceForces forces = ReferenceForces.of(center, dynamics, 0, environment);
            return new ArcIntegrator(forces, orbit.epoch(), orbit.state(), 1, null).propagate(date);
        } catch (OrekitException | OrekitIllegalArgumentException | MathRuntimeException e) {
            throw new InputException(
                    "the orbit cannot be carried to " + environment.utc(date) + ": " + e.getMessage(), e);
        }
    }

    /** One flight in progress. Each method appends a segment, and returns the state at its end. */
    private final class Walk implements Step.Visitor<FlightState> {

        private final List<Segment> segments = new ArrayList<>();
        private final DoubleConsumer radii;
        private FlightState now;

        Walk(FlightState start, DoubleConsumer radii) {
            this.radii = radii;
            now = start;
            radii.accept(start.state().position().getNorm());
        }

        /** By the rocket equation. With no specific impulse, the mass is taken to stay the same. */
        @Override
        public FlightState burn(Burn burn) {
            Spacecraft craft = mission.spacecraft();
            Double exhaust = craft == null ? null : craft.exhaustSpeed();
            double mass = exhaust == null ? now.mass() : now.mass() * Math.exp(-burn.cost() / exhaust);
            return append(burn, null, burn.time(), now.state().kicked(burn.deltaV()), mass);
        }

        @Override
        public FlightState finiteBurn(FiniteBurn burn) {
            return integrate(burn, burn.arc(), burn.end());
        }

        @Override
        public FlightState arc(ThrustArc arc) {
            return integrate(arc, arc, arc.end());
        }

        @Override
        public FlightState flyby(Flyby flyby) {
            return append(flyby, null, flyby.time(), now.state().kicked(flyby.deltaV()), now.mass());
        }

        FlightState integrate(@Nullable Step step, @Nullable ThrustArc thrust, double until) {
            State state = integrator(now, thrust).propagate(mission.date(until), radii);
            return append(step, thrust, until, state, now.mass() - (thrust == null ? 0 : thrust.propellant()));
        }

        private FlightState append(
                @Nullable Step step, @Nullable ThrustArc thrust, double time, State state, double mass) {
            FlightState end = new FlightState(time, now.center(), state, mass);
            segments.add(new Segment(step, thrust, now, end));
            radii.accept(state.position().getNorm());
            now = end;
            return end;
        }
    }
}
