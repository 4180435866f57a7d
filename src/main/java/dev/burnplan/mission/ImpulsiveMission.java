package dev.burnplan.mission;

import dev.burnplan.astro.Body;
import dev.burnplan.optim.SolverChoice;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;

/**
 * Burns and coasts between two boundary conditions: a transfer, a geostationary positioning or a rendezvous. Every
 * vector in it is in {@link #frame()}.
 *
 * @param guess where one local solve starts; if null, burnplan searches
 */
public record ImpulsiveMission(
        String name,
        Body center,
        AbsoluteDate epoch,
        Orbit from,
        Departure departure,
        Goal goal,
        Schedule schedule,
        Burns burns,
        Limits limits,
        Objective minimize,
        @Nullable Spacecraft spacecraft,
        Identity identity,
        SolverChoice solver,
        @Nullable Guess guess,
        List<String> warnings)
        implements OrbitalMission {

    /** What to make as small as possible. */
    public enum Objective {
        /** The sum of the burns' costs. */
        DV,
        /** The time of arrival. */
        TIME
    }

    public ImpulsiveMission {
        warnings = List.copyOf(warnings);
    }

    @Override
    public Dimension objectiveDimension() {
        return minimize == Objective.DV ? Dimension.SPEED : Dimension.DURATION;
    }

    /** Returns what the engine pays for the burn at {@code index} among {@code count}. */
    public Tariff tariff(int index, int count) {
        if (index == 0 && !(departure.tariff() instanceof Tariff.Whole)) {
            return departure.tariff();
        }
        return index == count - 1 && arrival() instanceof Arrival.Capture capture ? capture.tariff() : Tariff.WHOLE;
    }
}
