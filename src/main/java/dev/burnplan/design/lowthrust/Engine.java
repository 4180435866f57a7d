package dev.burnplan.design.lowthrust;

import dev.burnplan.mission.ThrustFrame;

/**
 * The engine, in the model's units.
 *
 * @param thrust the greatest
 * @param flow of mass, at that thrust
 */
public record Engine(double thrust, double flow, ThrustFrame frame) {}
