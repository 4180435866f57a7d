package dev.burnplan.astro;

/**
 * A spacecraft at one instant of its flight.
 *
 * @param time in seconds from the mission's epoch
 * @param state relative to {@code center}, in the frame of plans about that body
 */
public record FlightState(double time, Body center, State state, double mass) {}
