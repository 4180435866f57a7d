package dev.burnplan.plan;

import java.util.List;

/**
 * Lawden's primer vector along a plan. A small extra burn along it saves its size, less one, for each unit spent, so
 * no extra burn helps where the size stays at or below one.
 *
 * @param history the size over time
 * @param peak the greatest size at the times when the limits allow another burn
 */
public record Primer(List<Sample> history, Sample peak) {

    /**
     * How far above one the size may rise. The saving of an extra burn grows as the square of that excess, so this
     * leaves about a millionth of the cost.
     */
    public static final double TOLERANCE = 2e-3;

    /** The size of the primer vector at a time. */
    public record Sample(double time, double size) {}

    public Primer {
        history = List.copyOf(history);
    }

    /** Tells whether Lawden's conditions hold; if not, one more burn near the peak would help. */
    public boolean lawdenHolds() {
        return peak.size() <= 1 + TOLERANCE;
    }
}
