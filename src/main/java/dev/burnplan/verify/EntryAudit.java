package dev.burnplan.verify;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.EntryPoint;
import dev.burnplan.plan.Trajectory.Waypoint;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;

/** Checks the end of a de-orbit. */
record EntryAudit(OrbitalMission mission, Goal.Entry goal, SpaceEnvironment environment) {

    /** Returns the entry that the mission allows and that is nearest to a flight's end. */
    State nearest(Waypoint end) {
        EntryPoint flown = EntryPoint.at(mission, end, environment);
        State state = end.state();
        if (goal.hasPlace()) {
            Rotation toGround = environment.rotation(
                    mission.frame(), new ReferenceFrame(mission.center(), Axes.ITRF), mission.date(end.time()));
            Vector3D place = new Vector3D(
                    goal.longitude().clamp(longitude(flown)),
                    toGround.applyTo(state.position()).getDelta()
                            + goal.latitude().clamp(flown.latitude())
                            - flown.latitude());
            state = state.rotated(new Rotation(state.position(), toGround.applyInverseTo(place)));
        }
        double steeper = flown.flightPathAngle() - goal.flightPathAngle().clamp(flown.flightPathAngle());
        return new State(
                state.position().normalize().scalarMultiply(radius()),
                new Rotation(state.momentum(), steeper, RotationConvention.VECTOR_OPERATOR).applyTo(state.velocity()));
    }

    /** Measures the entry, and requires it to be the first: the flight's least radius is that of its end. */
    void check(Waypoint end, double leastRadius, Faults faults) {
        EntryPoint flown = EntryPoint.at(mission, end, environment);
        double tolerance = Faults.PERTURBED_ARRIVAL;
        faults.measure("to.entry.flight_path_angle", flown.flightPathAngle(), goal.flightPathAngle(), tolerance);
        if (goal.hasPlace()) {
            faults.measure("to.entry.latitude", flown.latitude(), goal.latitude(), tolerance);
            faults.measure("to.entry.longitude", longitude(flown), goal.longitude(), tolerance);
        }
        faults.require(
                leastRadius
                        >= (1 - tolerance)
                                * Math.min(radius(), end.state().position().getNorm()),
                "the flight is %.6g km below the entry's altitude before its end",
                (radius() - leastRadius) / 1000);
    }

    private double radius() {
        return mission.center().radius() + goal.altitude();
    }

    private double longitude(EntryPoint flown) {
        return goal.longitude().equals(Window.OPEN)
                ? flown.longitude()
                : MathUtils.normalizeAngle(flown.longitude(), goal.longitude().at(0.5));
    }
}
