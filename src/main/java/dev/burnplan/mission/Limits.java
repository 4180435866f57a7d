package dev.burnplan.mission;

/**
 * What a plan must respect. An upper limit that is not set is infinite, a lower one zero.
 *
 * @param burn the greatest cost of each burn
 * @param totalDv the greatest sum of the costs
 * @param gap the least time between two burns
 * @param minAltitude the least altitude along the whole path
 * @param maxRadius the greatest distance from the centre along the whole path
 */
public record Limits(double burn, double totalDv, double gap, double minAltitude, double maxRadius) {

    /** Only the surface limits the path. */
    public static final Limits NONE =
            new Limits(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0, 0, Double.POSITIVE_INFINITY);
}
