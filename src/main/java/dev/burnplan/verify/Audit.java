package dev.burnplan.verify;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.FlightState;
import dev.burnplan.astro.GeostationaryRing;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Launch;
import dev.burnplan.plan.Maneuver;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.ThrustArc;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.verify.ReferencePropagator.Segment;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Flies a trajectory, and checks what every mission in orbit asks: boundary conditions, windows, budget and path. */
final class Audit {

    /** Times hold to this share of the time in which the orbit turns a radian, as the solver's constraints do. */
    private static final double TIMING = 1e-6;

    /** A mass is a closed form of the steps before it, so only rounding may separate it from the plan's. */
    private static final double MASS = 1e-9;

    private final OrbitalMission mission;
    private final Trajectory path;
    private final SpaceEnvironment environment;
    private final Faults faults;
    private final DoubleSummaryStatistics radii = new DoubleSummaryStatistics();
    private final List<Segment> flight;

    Audit(OrbitalMission mission, Trajectory path, SpaceEnvironment environment) {
        this.mission = mission;
        this.path = path;
        this.environment = environment;
        faults = new Faults(mission.dynamics().isKepler() ? Faults.ARRIVAL : Faults.PERTURBED_ARRIVAL);
        flight = new ReferencePropagator(mission, environment)
                .fly(path.start(), path.steps(), path.end().time(), radii);
    }

    Faults faults() {
        return faults;
    }

    List<Segment> flight() {
        return flight;
    }

    /** Returns by how much a time may be off. */
    double slack() {
        return TIMING
                * radii.getMin()
                * Math.sqrt(radii.getMin() / mission.center().mu());
    }

    void checkMass(String name, ThrustArc arc, Segment flown) {
        double mass = flown.start().mass();
        faults.require(Math.abs(arc.mass() - mass) <= MASS * mass, "%s begins with the wrong mass", name);
    }

    /** Returns the miss at the goal, and all faults. */
    Reflight finish() {
        FlightState end = flight.get(flight.size() - 1).end();
        State flown = end.state();
        Ends ends = new Ends(mission, environment);
        State start = path.start().state();
        State goal = ends.end(path.end().time(), flown);
        double velocityMiss = flown.velocity().distance(goal.velocity());
        double speedTolerance = Faults.PERTURBED_ARRIVAL * flown.velocity().getNorm();
        List<Maneuver> burns = path.maneuvers();
        double arrivalSpeed = mission instanceof ImpulsiveMission && !burns.isEmpty() && !mission.endsCoasting()
                ? burns.get(burns.size() - 1).deltaV().getNorm()
                : 0;
        if (mission.arrival() instanceof Arrival.Flyby flyby) {
            faults.requireSamePosition("the flight", flown, "its goal", goal);
            faults.requireAtMost("arrival.max_speed", velocityMiss, flyby.maxSpeed(), "m/s");
            faults.measure("arrival.max_speed", velocityMiss, Window.before(flyby.maxSpeed()), speedTolerance);
            arrivalSpeed = velocityMiss;
            velocityMiss = flown.velocity().distance(path.end().state().velocity());
        } else {
            Orbit target = mission.goal() instanceof Goal.Rendezvous rendezvous ? rendezvous.target() : null;
            faults.requireSame("the flight", flown, "its goal", withLatitudeRoom(target, goal, flown));
        }
        faults.requireSame(
                "the start",
                start,
                "the orbit of from",
                withLatitudeRoom(mission.from(), ends.start(path.start().time(), start), start));
        faults.requireSame("the flight", flown, "the plan's own end", path.end().state());
        if (mission.goal() instanceof Goal.Transfer orbit) {
            double time = path.end().time();
            new OrbitAudit(mission, orbit, faults, environment).check(time, ends.seen(orbit.mean(), time, flown));
        }
        if (mission.goal() instanceof Goal.Entry entry) {
            new EntryAudit(mission, entry, environment)
                    .check(new Trajectory.Waypoint(path.end().time(), flown), radii.getMin(), faults);
        }
        checkBudget(end.mass());
        checkWindow("depart", path.start().time(), mission.schedule().depart());
        checkWindow("arrive", path.end().time(), mission.schedule().arrive());
        checkWindow(
                "flight_time",
                path.flightTime(),
                mission.schedule().flightTime().intersect(Window.after(0)));
        checkPath(flown);
        faults.measure(Statements.ARRIVAL_SPEED, arrivalSpeed, Window.OPEN, speedTolerance);
        return faults.arrived(flown, flown.position().distance(goal.position()), velocityMiss);
    }

    /** A slot may be missed north or south by a little more than in its plane, so it is tilted that far. */
    private static State withLatitudeRoom(@Nullable Orbit orbit, State wanted, State got) {
        boolean tilts = orbit instanceof Orbit.Slot
                && got.momentum().getNormSq() > 0
                && Vector3D.angle(wanted.momentum(), got.momentum()) <= GeostationaryRing.LATITUDE_TOLERANCE;
        return tilts ? wanted.rotated(new Rotation(wanted.momentum(), got.momentum())) : wanted;
    }

    private void checkBudget(double left) {
        faults.measureAtMost("limits.total_dv", path.totalDv(), mission.limits().totalDv(), "m/s");
        Spacecraft craft = mission.spacecraft();
        if (craft != null && (craft.isp() != null || path.totalDv() == 0)) {
            double dry = Objects.requireNonNullElse(craft.dryMass(), 0.0);
            faults.measure("spacecraft.dry_mass", left, Window.after(dry));
            faults.requireAtLeast("spacecraft.dry_mass", left, dry, "kg");
        }
        if (!path.maneuvers().isEmpty()) {
            faults.measureAtMost(
                    "departure.max_c3",
                    path.maneuvers().get(0).deltaV().getNormSq(),
                    mission.departure().maxC3(),
                    "m2/s2");
        }
        Launch.of(mission, path, environment).ifPresent(launch -> checkDeclination(Math.abs(launch.declination())));
    }

    private void checkDeclination(double declination) {
        String key = "departure.max_declination";
        double most = mission.departure().maxDeclination();
        faults.measure(key, declination, Window.before(most));
        faults.requireAtMost(key, Math.toDegrees(declination), Math.toDegrees(most), "deg");
    }

    void checkWindow(String key, double time, Window window) {
        faults.measure(key, time, window, slack());
        double excess = Math.abs(time - window.clamp(time));
        faults.require(excess <= slack(), "%s is broken by %.6g s", key, excess);
    }

    private void checkPath(State flown) {
        double highest = radii.getMax();
        double least = leastRadius();
        double lowest = Math.min(least, freePeriapsis(flown));
        if (!Double.isNaN(lowest)) {
            faults.measure(
                    "limits.min_altitude",
                    lowest - mission.center().radius(),
                    Window.after(mission.limits().minAltitude()),
                    Faults.PERTURBED_ARRIVAL * lowest);
        }
        faults.measure(
                "limits.max_radius",
                highest,
                Window.before(mission.limits().maxRadius()),
                Faults.PERTURBED_ARRIVAL * highest);
        faults.requireAbove(mission, least);
        faults.requireAtMost(
                "limits.max_radius", radii.getMax(), mission.limits().maxRadius(), "m");
    }

    /** Returns the least radius at which the floor holds. The descent from the last burn to an entry is free of it. */
    private double leastRadius() {
        List<Maneuver> burns = path.maneuvers();
        if (!(mission.goal() instanceof Goal.Entry) || burns.isEmpty()) {
            return radii.getMin();
        }
        DoubleSummaryStatistics before = new DoubleSummaryStatistics();
        new ReferencePropagator(mission, environment)
                .fly(path.start(), path.steps(), burns.get(burns.size() - 1).end(), before);
        return before.getMin();
    }

    /**
     * Returns the periapsis of the last orbit if the goal leaves it free, for then the least altitude holds there too.
     * On an open orbit it may lie in the past, where the models differ on whether it counts: that gives NaN.
     */
    private double freePeriapsis(State flown) {
        if (!(mission.goal() instanceof Goal.Transfer goal) || goal.boundsPeriapsis()) {
            return Double.POSITIVE_INFINITY;
        }
        Elements orbit = Elements.of(flown, mission.center().mu());
        return orbit.isClosed() || orbit.periapsis() >= radii.getMin() ? orbit.periapsis() : Double.NaN;
    }
}
