package dev.burnplan.sweep;

import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.format.orbits.entry.Entry;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.OrbitalMission;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;

/**
 * One entry of a catalog, as it travels to a worker.
 *
 * @param state in the mission's frame; empty if there is a fault
 * @param fault why the entry cannot be swept; null if it can
 */
record Target(
        String name,
        int line,
        AbsoluteDate epoch,
        List<Double> state,
        @Nullable String fault) implements Serializable {

    static Target of(Entry entry, OrbitalMission mission, SpaceEnvironment environment) {
        String name = entry.names().full().isEmpty()
                ? "line " + entry.line()
                : entry.names().full();
        String fault;
        try {
            if (!(entry instanceof Entry.Found found)) {
                fault = ((Entry.Bad) entry).cause();
            } else if (found.motion().resolve(mission.center(), mission.epoch(), environment.with(mission.ephemeris()))
                    instanceof Orbit.Coasting orbit) {
                return new Target(
                        name,
                        entry.line(),
                        orbit.epoch(),
                        Arrays.stream(orbit.state().toArray()).boxed().toList(),
                        null);
            } else {
                fault = "is a table of states, which a catalog cannot hold; name it as the mission's \"to\"";
            }
        } catch (InputException | OutOfSpanException e) {
            fault = String.valueOf(e.getMessage());
        }
        return new Target(name, entry.line(), mission.epoch(), List.of(), fault);
    }

    Orbit.Coasting orbit() {
        return new Orbit.Coasting(
                epoch, State.of(state.stream().mapToDouble(part -> part).toArray()));
    }
}
