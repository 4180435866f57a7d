package dev.burnplan.export;

import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.export.path.FlownPath;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.ThrustFrame;
import dev.burnplan.plan.Burn;
import dev.burnplan.plan.Flyby;
import dev.burnplan.plan.ThrustArc;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.plan.Trajectory.Waypoint;
import dev.burnplan.present.ForceModelFacts;
import dev.burnplan.verify.ReferencePropagator;
import dev.burnplan.verify.ReferencePropagator.Segment;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** A flight in orbit as the exporters see it. */
final class VerifiedFlight extends Flown {

    /** An ephemeris starts and ends this far outside the plan, so that its first and last burns are in it too. */
    static final double MARGIN = 60;

    private final OrbitalMission mission;
    private final Trajectory trajectory;
    private final Rotation rotation;

    VerifiedFlight(OrbitalMission mission, Trajectory trajectory, SpaceEnvironment environment) {
        super(
                environment,
                mission.center(),
                mission.center().mu(),
                mission.epoch(),
                mission.name(),
                mission.identity());
        this.mission = mission;
        this.trajectory = trajectory;
        rotation = environment.rotation(mission.frame(), new ReferenceFrame(mission.center(), axes()), mission.epoch());
    }

    @Nullable
    Spacecraft spacecraft() {
        return mission.spacecraft();
    }

    ForceModelFacts forceModel() {
        return ForceModelFacts.of(mission, environment());
    }

    @Override
    List<String> forces() {
        return forceModel().forces().stream().map(force -> "Force: " + force).toList();
    }

    /** Returns the state before the first burn. */
    Waypoint start() {
        return turned(trajectory.start());
    }

    /** Returns the state after the last burn, or at the target of a flyby. */
    Waypoint end() {
        return turned(trajectory.end());
    }

    /** Returns the state on the first orbit at a time that is not after the start. */
    Waypoint before(double time) {
        ReferencePropagator propagator = new ReferencePropagator(mission, environment());
        return turned(new Waypoint(
                time,
                propagator.coast(propagator.initial(trajectory.start()), time).state()));
    }

    /** Returns the impulses, the assists and the arcs that thrust, in time order. */
    List<Firing> firings() {
        List<Firing> firings = new ArrayList<>();
        int burns = 0;
        int flybys = 0;
        for (Segment flown : new ReferencePropagator(mission, environment())
                .fly(trajectory.start(), trajectory.steps(), trajectory.end().time())) {
            ThrustArc arc = flown.thrust();
            if (flown.step() instanceof Burn burn) {
                firings.add(firing(++burns, burn, flown));
            } else if (flown.step() instanceof Flyby flyby) {
                firings.add(firing(++flybys, new Burn(flyby.time(), flyby.before(), flyby.deltaV(), 0), flown));
            } else if (arc != null && arc.propellant() > 0) {
                State before = flown.start().state();
                Vector3D given = arc.inertialThrust(before).normalize().scalarMultiply(arc.deltaV());
                firings.add(firing(++burns, new Burn(arc.time(), before, given, arc.deltaV()), flown));
            }
        }
        return firings;
    }

    private Firing firing(int number, Burn burn, Segment flown) {
        Spacecraft craft = mission.spacecraft();
        Double exhaust = craft == null ? null : craft.exhaustSpeed();
        Double thrust = craft == null ? null : craft.thrust();
        ThrustArc arc = flown.thrust();
        double propellant = flown.start().mass() - flown.end().mass();
        Double fullThrustTime = exhaust == null || thrust == null ? null : propellant * exhaust / thrust;
        // With no specific impulse, the mass is known only until the engine first fires.
        boolean massKnown = exhaust != null
                || (craft != null
                        && trajectory.steps().stream()
                                .noneMatch(step -> step.time() <= burn.time() && step.cost() > 0));
        return new Firing(
                number,
                new Burn(burn.time(), burn.before().rotated(rotation), rotation.applyTo(burn.deltaV()), burn.cost()),
                arc == null ? null : turned(arc),
                flown.step() instanceof Flyby flyby ? flyby : null,
                exhaust == null ? null : propellant,
                massKnown ? flown.end().mass() : null,
                arc == null ? fullThrustTime : Double.valueOf(arc.duration()));
    }

    /** Returns the ephemeris: an arc before the first burn, one after each, and one during each that takes time. */
    @Override
    List<FlownPath.Arc> arcs() {
        return FlownPath.of(mission, trajectory, MARGIN, environment()).arcs().stream()
                .map(arc -> new FlownPath.Arc(
                        arc.states().stream().map(this::turned).toList(),
                        arc.thrust() == null ? null : turned(arc.thrust())))
                .toList();
    }

    private ThrustArc turned(ThrustArc arc) {
        return arc.frame() == ThrustFrame.RTN
                ? arc
                : new ThrustArc(
                        arc.time(),
                        arc.duration(),
                        rotation.applyTo(arc.thrust()),
                        arc.frame(),
                        arc.mass(),
                        arc.exhaustSpeed());
    }

    private Waypoint turned(Waypoint point) {
        return new Waypoint(point.time(), point.state().rotated(rotation));
    }
}
