package dev.burnplan.plan;

import dev.burnplan.mission.Window;

/**
 * What a re-flight found of one quantity, in SI. A plan's statement about it is compared with this.
 *
 * @param key of the mission's limit on the quantity, or else of the plan's statement
 * @param least of its values along the flight; likewise {@code greatest}
 * @param allowed by the mission itself, without any default
 * @param tolerance by how much the design's own value may differ
 */
public record Measurement(String key, double least, double greatest, Window allowed, double tolerance) {

    /** Makes the measurement of a quantity that has one value. */
    public Measurement(String key, double value, Window allowed, double tolerance) {
        this(key, value, value, allowed, tolerance);
    }

    /** Returns the value that comes nearest to a limit. */
    public double against(Limit limit) {
        return limit.excess(least) > limit.excess(greatest) ? least : greatest;
    }

    /** Joins this with another of the same quantity, at another point of the flight. */
    public Measurement and(Measurement other) {
        return new Measurement(
                key,
                Math.min(least, other.least),
                Math.max(greatest, other.greatest),
                allowed,
                Math.max(tolerance, other.tolerance));
    }
}
