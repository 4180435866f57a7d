package dev.burnplan.design.boundary;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.Sky;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Window;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The two boundary conditions of a mission.
 *
 * @param pole of the departure planet, from whose equator the declination of the asymptote counts
 */
public record Boundaries(Origin origin, Destination destination, Vector3D pole) {

    /** Returns the conditions, which will be asked about the times of these windows and those near them. */
    public static Boundaries of(OrbitalMission mission, Schedule windows, Sky sky) {
        double mu = mission.center().mu();
        Origin origin = mission.from() instanceof Orbit.Moving moving
                ? new Origin.Riding(Track.of(moving, mission, windows.depart(), sky))
                : new Origin.Free(((Orbit.Anywhere) mission.from()).elements(), mu);
        Destination destination;
        if (mission.goal() instanceof Goal.Rendezvous goal) {
            Window span = new Window(windows.depart().low(), windows.arrive().high());
            Track target = Track.of(goal.target(), mission, span, sky);
            if (origin instanceof Origin.Riding riding
                    && riding.track() instanceof SlotTrack from
                    && target instanceof SlotTrack to
                    && to.staysLevel()) {
                origin = new Origin.Riding(from.levelled());
                target = to.levelled();
            }
            destination =
                    new Destination.Target(target.holdPoint(goal.offset()), goal.arrival() instanceof Arrival.Flyby);
        } else {
            Goal.Transfer goal = (Goal.Transfer) mission.goal();
            ReferenceFrame frame = new ReferenceFrame(mission.center(), goal.axes());
            destination = new TargetOrbit(goal.elements(), sky.rotation(mission.frame(), frame, goal.axesEpoch()), mu);
        }
        Vector3D pole = mission.from() instanceof Orbit.Planet planet
                ? sky.rotation(new ReferenceFrame(planet.body(), Axes.EQUATOR), mission.frame(), mission.epoch())
                        .applyTo(Vector3D.PLUS_K)
                : Vector3D.PLUS_K;
        return new Boundaries(origin, destination, pole);
    }
}
