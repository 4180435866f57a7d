package dev.burnplan.verify;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.GeostationaryRing;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Launch;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.Trajectory;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Holds a flown trajectory to what every mission in orbit asks: its two ends, its windows, its budget and its path. */
final class Audit {

    /** Times hold to this share of the time in which the orbit turns a radian, as the solver's rows do. */
    private static final double TIMING = 1e-6;

    private final OrbitalMission mission;
    private final Trajectory path;
    private final SpaceEnvironment environment;
    private final Faults faults;
    private final DoubleSummaryStatistics radii = new DoubleSummaryStatistics();

    Audit(OrbitalMission mission, Trajectory path, SpaceEnvironment environment) {
        this.mission = mission;
        this.path = path;
        this.environment = environment;
        faults = new Faults(mission.dynamics().isKepler() ? Faults.ARRIVAL : Faults.PERTURBED_ARRIVAL);
    }

    Faults faults() {
        return faults;
    }

    /** Returns where the flight reports its radius, at each end of an arc and at each apsis. */
    DoubleSummaryStatistics radii() {
        return radii;
    }

    /** Returns by how much a time may be off. */
    double slack() {
        return TIMING
                * radii.getMin()
                * Math.sqrt(radii.getMin() / mission.center().mu());
    }

    /**
     * Returns the miss of a flight that ended at a state, and all its faults.
     *
     * @param lastJump the change of velocity by the burn with which it ends; zero if there is none
     */
    Reflight finish(State flown, double lastJump) {
        Ends ends = new Ends(mission, environment);
        State start = path.start().state();
        State goal = ends.end(path.end().time(), flown);
        double velocityMiss = flown.velocity().distance(goal.velocity());
        double speedTolerance = Faults.PERTURBED_ARRIVAL * flown.velocity().getNorm();
        double arrivalSpeed = lastJump;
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
        checkBudget();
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

    private void checkBudget() {
        faults.measureAtMost("limits.total_dv", path.totalDv(), mission.limits().totalDv(), "m/s");
        Spacecraft craft = mission.spacecraft();
        Double left = craft == null ? null : craft.massAfter(path.totalDv());
        if (craft != null && left != null) {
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
        double lowest = Math.min(radii.getMin(), freePeriapsis(flown));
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
        faults.requireAbove(mission, radii.getMin());
        faults.requireAtMost(
                "limits.max_radius", radii.getMax(), mission.limits().maxRadius(), "m");
    }

    /**
     * Returns the periapsis of the last orbit if the goal leaves it free, for then the least altitude holds there too.
     * On an open orbit it may lie in the past, where the models differ on whether it counts: that gives NaN.
     */
    private double freePeriapsis(State flown) {
        if (!(mission.goal() instanceof Goal.Transfer goal) || goal.elements().containsKey(Element.PERIAPSIS)) {
            return Double.POSITIVE_INFINITY;
        }
        Elements orbit = Elements.of(flown, mission.center().mu());
        return orbit.isClosed() || orbit.periapsis() >= radii.getMin() ? orbit.periapsis() : Double.NaN;
    }
}
