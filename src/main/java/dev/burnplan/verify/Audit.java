package dev.burnplan.verify;

import dev.burnplan.astro.GeostationaryRing;
import dev.burnplan.astro.Sky;
import dev.burnplan.astro.State;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Launch;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.Trajectory;
import java.util.DoubleSummaryStatistics;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Holds a flown trajectory to what every mission in orbit asks: its two ends, its windows, its budget and its path. */
final class Audit {

    /** Times hold to this share of the time in which the orbit turns a radian, as the solver's rows do. */
    private static final double TIMING = 1e-6;

    private final OrbitalMission mission;
    private final Trajectory path;
    private final Sky sky;
    private final Faults faults;
    private final DoubleSummaryStatistics radii = new DoubleSummaryStatistics();

    Audit(OrbitalMission mission, Trajectory path, Sky sky) {
        this.mission = mission;
        this.path = path;
        this.sky = sky;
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

    /** Returns the miss of a flight that ended at a state, and all its faults. */
    Reflight finish(State flown) {
        Ends ends = new Ends(mission, sky);
        State start = path.start().state();
        State goal = ends.end(path.end().time(), flown);
        double velocityMiss = flown.velocity().distance(goal.velocity());
        if (mission.arrival() instanceof Arrival.Flyby flyby) {
            faults.requireSamePosition("the flight", flown, "its goal", goal);
            faults.requireAtMost("arrival.max_speed", velocityMiss, flyby.maxSpeed(), "m/s");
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
        checkPath();
        return new Reflight(flown.position().distance(goal.position()), velocityMiss, faults.list());
    }

    /** A slot may be missed north or south by a little more than in its plane, so it is tilted that far. */
    private static State withLatitudeRoom(@Nullable Orbit orbit, State wanted, State got) {
        boolean tilts = orbit instanceof Orbit.Slot
                && got.momentum().getNormSq() > 0
                && Vector3D.angle(wanted.momentum(), got.momentum()) <= GeostationaryRing.LATITUDE_TOLERANCE;
        return tilts ? wanted.rotated(new Rotation(wanted.momentum(), got.momentum())) : wanted;
    }

    private void checkBudget() {
        faults.requireAtMost("limits.total_dv", path.totalDv(), mission.limits().totalDv(), "m/s");
        Spacecraft craft = mission.spacecraft();
        Double left = craft == null ? null : craft.massAfter(path.totalDv());
        if (craft != null && left != null && craft.dryMass() != null) {
            faults.requireAtLeast("spacecraft.dry_mass", left, craft.dryMass(), "kg");
        }
        if (!path.maneuvers().isEmpty()) {
            faults.requireAtMost(
                    "departure.max_c3",
                    path.maneuvers().get(0).deltaV().getNormSq(),
                    mission.departure().maxC3(),
                    "m2/s2");
        }
        Launch.of(mission, path, sky)
                .ifPresent(launch -> faults.requireAtMost(
                        "departure.max_declination",
                        Math.toDegrees(Math.abs(launch.declination())),
                        Math.toDegrees(mission.departure().maxDeclination()),
                        "deg"));
    }

    void checkWindow(String key, double time, Window window) {
        double excess = Math.abs(time - window.clamp(time));
        faults.require(excess <= slack(), "%s is broken by %.6g s", key, excess);
    }

    private void checkPath() {
        faults.requireAbove(mission, radii.getMin());
        faults.requireAtMost(
                "limits.max_radius", radii.getMax(), mission.limits().maxRadius(), "m");
    }
}
