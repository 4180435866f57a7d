package dev.burnplan.plan;

import dev.burnplan.astro.State;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.Rocket;
import dev.burnplan.plan.Trajectory.Waypoint;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * How a rocket is loaded and flown.
 *
 * @param start at rest on the pad, at lift-off
 * @param loads the propellant of each stage on the pad
 * @param arcs in time order, each beginning where the one before ends; there is at least one
 */
public record Ascent(Waypoint start, double payload, List<Double> loads, List<Arc> arcs) {

    /**
     * A time of constant thrust, or a coast. The thrust points along a vector that moves steadily from {@code from} to
     * {@code to}: the linear tangent law.
     *
     * @param stage the lowest that is still there, counted from zero
     * @param throttle the share of that stage's own thrust; zero in a coast
     * @param thrust of the stage and its boosters
     * @param mass of all that flies, when the arc begins
     * @param propellant what the arc burns
     */
    public record Arc(
            int stage,
            double time,
            double duration,
            double throttle,
            double thrust,
            double mass,
            double propellant,
            Vector3D from,
            Vector3D to,
            State end) {

        public boolean isCoast() {
            return throttle == 0;
        }

        public double endTime() {
            return time + duration;
        }

        /** Returns the mass at its end, before anything is dropped. */
        public double endMass() {
            return mass - propellant;
        }

        /** Returns the direction of the thrust at a time. */
        public Vector3D direction(double moment) {
            double share = duration == 0 ? 0 : (moment - time) / duration;
            return new Vector3D(1 - share, from, share, to).normalize();
        }

        /** Returns the integral of the thrust's acceleration, by the rocket equation. */
        public double deltaV() {
            return propellant == 0 ? 0 : -thrust * duration / propellant * Math.log1p(-propellant / mass);
        }
    }

    public Ascent {
        loads = List.copyOf(loads);
        arcs = List.copyOf(arcs);
    }

    /** Returns the state at injection. */
    public Waypoint end() {
        Arc last = arcs.get(arcs.size() - 1);
        return new Waypoint(last.endTime(), last.end());
    }

    public double flightTime() {
        return end().time() - start.time();
    }

    public double liftOffMass() {
        return arcs.get(0).mass();
    }

    /** Returns the mass at injection: the payload, the last stage and the propellant that it has left. */
    public double finalMass() {
        return arcs.get(arcs.size() - 1).endMass();
    }

    /** Returns the ideal change of speed: what the engines would give in a straight line in empty space. */
    public double idealDv() {
        return arcs.stream().mapToDouble(Arc::deltaV).sum();
    }

    /** Returns the arcs of one stage, with the coast before it. */
    public List<Arc> arcsOf(int stage) {
        return arcs.stream().filter(arc -> arc.stage() == stage).toList();
    }

    /** Returns the ideal change of speed of one stage, with its boosters. */
    public double idealDv(int stage) {
        return arcsOf(stage).stream().mapToDouble(Arc::deltaV).sum();
    }

    /** Returns the propellant that a stage has left at its end. */
    public double unburnt(int index, Rocket.Stage stage) {
        double seconds = arcsOf(index).stream()
                .mapToDouble(arc -> arc.throttle() * arc.duration())
                .sum();
        return Math.max(0, loads.get(index) - seconds * stage.engine().flow());
    }

    /** Returns for how long a stage waits before it lights. */
    public double coast(int stage) {
        return arcsOf(stage).stream()
                .takeWhile(Arc::isCoast)
                .mapToDouble(Arc::duration)
                .sum();
    }

    /** Returns for how long a stage pauses after it has lit. */
    public double pause(int stage) {
        return arcsOf(stage).stream()
                .dropWhile(Arc::isCoast)
                .filter(Arc::isCoast)
                .mapToDouble(Arc::duration)
                .sum();
    }

    public double objective(AscentMission.Objective objective) {
        return switch (objective) {
            case PAYLOAD -> payload;
            case FINAL_MASS -> finalMass();
            case LIFTOFF_MASS -> liftOffMass();
        };
    }
}
