package dev.burnplan.mission;

/**
 * The cost and the limits of the first burn. A limit that is not set is infinite.
 *
 * @param maxDeclination of the outgoing asymptote, north or south of the departure planet's equator
 */
public record Departure(BurnCost burnCost, double maxC3, double maxDeclination) {

    /** An ordinary burn. */
    public static final Departure PLAIN =
            new Departure(BurnCost.WHOLE, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
}
