package dev.burnplan.plan;

import dev.burnplan.mission.Dimension;

/**
 * One bound on one quantity of a plan.
 *
 * @param key the mission's key that sets it, or that would replace the default
 * @param bound a time is in seconds from the epoch
 * @param isDefault whether burnplan set it, because the mission leaves it open
 * @param meaning how its values are to be read
 */
public record Limit(String key, Side side, Dimension dimension, double bound, boolean isDefault, Meaning meaning) {

    /** Which values a limit allows. */
    public enum Side {
        MIN,
        MAX,
        FIXED
    }

    /** What a limit's values stand for, beyond their dimension. */
    public enum Meaning {
        /** An instant, in seconds from the epoch. */
        DATE,
        /** The time between two instants. */
        DURATION,
        /** A height above a body's surface. */
        ALTITUDE,
        PLAIN
    }

    /** Makes a limit on anything but a date or an altitude. */
    public Limit(String key, Side side, Dimension dimension, double bound, boolean isDefault) {
        this(
                key,
                side,
                dimension,
                bound,
                isDefault,
                dimension == Dimension.DURATION ? Meaning.DURATION : Meaning.PLAIN);
    }

    /** Returns a limit on a date or a duration. */
    public static Limit onTime(String key, Side side, Meaning meaning, double bound, boolean isDefault) {
        return new Limit(key, side, Dimension.DURATION, bound, isDefault, meaning);
    }

    /** Returns a limit on an altitude. */
    public static Limit onAltitude(String key, Side side, double bound, boolean isDefault) {
        return new Limit(key, side, Dimension.LENGTH, bound, isDefault, Meaning.ALTITUDE);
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
