package dev.burnplan.plan;

/**
 * The cheapest Lambert arc that keeps the limits, for one departure and one flight time.
 *
 * @param launch the jump in velocity onto the arc; its angles are in the equator of the departure planet, or if there
 *     is none, of the mission's centre, for which the Sun's is the ecliptic
 * @param arrivalSpeed relative to the target, before any burn there
 */
public record Cell(
        double departure, double flightTime, Launch launch, double arrivalSpeed, int revolutions, double totalDv) {

    public double arrival() {
        return departure + flightTime;
    }
}
