package dev.burnplan.mission;

/** What happens at the target. */
public sealed interface Arrival {

    Arrival MATCH = new Match();

    /** The last burn matches the target's velocity. */
    record Match() implements Arrival {}

    /** The spacecraft passes the target with no burn, no faster than {@code maxSpeed}, which may be infinite. */
    record Flyby(double maxSpeed) implements Arrival {}

    /** The last burn enters an orbit about the target. */
    record Capture(BurnCost.Hyperbola burnCost) implements Arrival {}
}
