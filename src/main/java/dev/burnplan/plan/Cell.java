package dev.burnplan.plan;

import dev.burnplan.mission.ImpulsiveMission;
import java.util.Comparator;

/**
 * The cheapest Lambert arc that keeps the limits, for one departure and one flight time; or where the orbits drift
 * meanwhile, the cheapest drift orbit.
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

    /** Tells whether this is a drift orbit, whose departure has a cost and no one direction. */
    public boolean isDriftOrbit() {
        return Double.isNaN(launch.declination()) && !Double.isNaN(launch.c3());
    }

    /** Returns the total cost or the time of arrival. */
    public double objective(ImpulsiveMission.Objective minimize) {
        return minimize == ImpulsiveMission.Objective.DV ? totalDv : arrival();
    }

    /** Returns the order from best to worst: by an objective, and then by cost. */
    public static Comparator<Cell> order(ImpulsiveMission.Objective minimize) {
        return Comparator.<Cell>comparingDouble(cell -> cell.objective(minimize))
                .thenComparingDouble(Cell::totalDv);
    }
}
