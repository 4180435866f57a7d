package dev.burnplan.mission;

/** Whether burns take time. */
public enum BurnModel {
    /** Each burn is an impulse, whatever the thrust. */
    IMPULSIVE,
    /** Each burn is at the spacecraft's thrust, but for those at a planet, which patched conics make instant. */
    FINITE
}
