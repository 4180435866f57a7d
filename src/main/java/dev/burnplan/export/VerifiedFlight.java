package dev.burnplan.export;

import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.export.report.ForceModelFacts;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.ThrustFrame;
import dev.burnplan.plan.Burn;
import dev.burnplan.plan.Flyby;
import dev.burnplan.plan.ThrustArc;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.plan.Trajectory.Waypoint;
import dev.burnplan.verify.Coaster;
import dev.burnplan.verify.FlownPath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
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
        Waypoint start = trajectory.start();
        State state = new Coaster(mission, environment())
                .coast(start.state(), mission.date(start.time()), mission.date(time));
        return turned(new Waypoint(time, state));
    }

    /** Returns the impulses, the assists and the arcs that thrust, in time order. */
    List<Firing> firings() {
        record Event(
                Burn burn,
                @Nullable ThrustArc arc,
                @Nullable Flyby flyby) {}
        List<Event> events = new ArrayList<>();
        trajectory.burns().forEach(burn -> events.add(new Event(burn, null, null)));
        trajectory.flybys().forEach(flyby -> events.add(new Event(flyby.asBurn(), null, flyby)));
        Iterator<State> ignitions =
                FlownPath.ignitions(mission, trajectory, environment()).iterator();
        for (ThrustArc arc : trajectory.arcs()) {
            State before = ignitions.next();
            if (arc.propellant() > 0) {
                Vector3D given = arc.inertialThrust(before).normalize().scalarMultiply(arc.deltaV());
                events.add(new Event(new Burn(arc.time(), before, given, arc.deltaV()), turned(arc), null));
            }
        }
        events.sort(Comparator.comparingDouble(event -> event.burn().time()));
        Spacecraft craft = mission.spacecraft();
        List<Firing> firings = new ArrayList<>();
        double spent = 0;
        int burns = 0;
        int flybys = 0;
        for (Event event : events) {
            Burn burn = event.burn();
            ThrustArc arc = event.arc();
            Double engineTime = craft == null ? null : craft.burnTime(spent, burn.cost());
            int number = event.flyby() == null ? ++burns : ++flybys;
            firings.add(new Firing(
                    number,
                    new Burn(
                            burn.time(), burn.before().rotated(rotation), rotation.applyTo(burn.deltaV()), burn.cost()),
                    arc,
                    event.flyby(),
                    craft == null ? null : craft.propellant(spent, burn.cost()),
                    craft == null ? null : craft.massAfter(spent + burn.cost()),
                    arc == null ? engineTime : Double.valueOf(arc.duration())));
            spent += burn.cost();
        }
        return firings;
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
