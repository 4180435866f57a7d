package dev.burnplan.plan;

import dev.burnplan.mission.Dimension;

/**
 * One bound on one quantity of a plan.
 *
 * @param key the mission's key that sets it, or that would replace the default
 * @param bound a time is in seconds from the epoch
 * @param isDefault whether burnplan set it, because the mission leaves it open
 */
public record Limit(String key, Side side, Dimension dimension, double bound, boolean isDefault) {

    /** Which values a limit allows. */
    public enum Side {
        MIN,
        MAX,
        FIXED
    }

    /** Returns by how much a value breaks this limit; it is negative where there is room. */
    public double excess(double value) {
        return switch (side) {
            case MIN -> bound - value;
            case MAX -> value - bound;
            case FIXED -> Math.abs(value - bound);
        };
    }
}
