package dev.burnplan.design.lowthrust;

import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.ThrustFrame;

/**
 * The engine, in the model's units.
 *
 * @param thrust the greatest
 * @param flow of mass, at that thrust
 */
public record Engine(double thrust, double flow, ThrustFrame frame) {

    /** Scales a thrust and an exhaust speed that are in SI. */
    static Engine of(double thrust, double exhaustSpeed, LowThrustMission mission, Units units) {
        double scaled = thrust / mission.spacecraft().mass() * units.time() / units.speed();
        return new Engine(scaled, scaled * units.speed() / exhaustSpeed, mission.thrustFrame());
    }
}
