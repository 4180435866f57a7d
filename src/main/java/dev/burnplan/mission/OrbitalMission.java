package dev.burnplan.mission;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.ReferenceFrame;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;

/** A flight about one body between two boundary conditions, whatever propels it. Vectors are in {@link #frame()}. */
public sealed interface OrbitalMission extends Mission permits ImpulsiveMission {

    Body center();

    AbsoluteDate epoch();

    Orbit from();

    Departure departure();

    Goal goal();

    Schedule schedule();

    Limits limits();

    @Nullable
    Spacecraft spacecraft();

    /** Returns what the objective measures: a speed, a duration or a mass. */
    Dimension objectiveDimension();

    /** Returns the frame of the mission and of its plan. */
    default ReferenceFrame frame() {
        return ReferenceFrame.standard(center());
    }

    /** Returns the date at a number of seconds from the epoch. */
    default AbsoluteDate date(double time) {
        return epoch().shiftedBy(time);
    }

    /** Returns how the flight ends; only a rendezvous can end other than by matching its goal. */
    default Arrival arrival() {
        return goal() instanceof Goal.Rendezvous rendezvous ? rendezvous.arrival() : Arrival.MATCH;
    }
}
