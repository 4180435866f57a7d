package dev.burnplan.format.orbits.parts;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.astro.table.StateTable;
import dev.burnplan.format.orbits.entry.Conic;
import dev.burnplan.format.orbits.entry.Motion;
import dev.burnplan.format.orbits.entry.Tabulated;
import dev.burnplan.mission.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.TimeStampedPVCoordinates;

/** Gathers the states that a file gives for one object, segment by segment, about the centre of the first. */
public final class TableBuilder {

    private final String name;
    private final SpaceEnvironment environment;
    private final List<StateTable.Segment> segments = new ArrayList<>();
    private @Nullable AbsoluteDate axesEpoch;
    private Body center = Body.SSB;
    private AbsoluteDate epoch = AbsoluteDate.ARBITRARY_EPOCH;

    public TableBuilder(String file, SpaceEnvironment environment) {
        // Plans and sweeps record the name, which must not change when their folder moves.
        name = "the table of " + Path.of(file).getFileName();
        this.environment = environment;
    }

    public TableBuilder add(List<TimeStampedPVCoordinates> states, Placement placement) {
        return add(states, placement, null, null);
    }

    /** Adds a segment, which runs forwards or backwards. A time that is given twice, as at a burn, splits it. */
    public TableBuilder add(
            List<TimeStampedPVCoordinates> states,
            Placement placement,
            @Nullable AbsoluteDate usableFrom,
            @Nullable AbsoluteDate usableTo) {
        if (states.isEmpty()) {
            return this;
        }
        List<TimeStampedPVCoordinates> rising = new ArrayList<>(states);
        if (rising.get(0).getDate().isAfter(rising.get(rising.size() - 1))) {
            Collections.reverse(rising);
        }
        if (segments.isEmpty()) {
            center = placement.center();
            axesEpoch = placement.axesEpoch();
            epoch = rising.get(0).getDate();
        }
        double from = usableFrom == null ? Double.NEGATIVE_INFINITY : usableFrom.durationFrom(epoch);
        double to = usableTo == null ? Double.POSITIVE_INFINITY : usableTo.durationFrom(epoch);
        List<StateTable.Row> rows = new ArrayList<>();
        for (TimeStampedPVCoordinates given : rising) {
            StateTable.Row row = row(given, placement);
            StateTable.Row last = rows.isEmpty() ? null : rows.get(rows.size() - 1);
            if (last != null && row.time() < last.time()) {
                throw new InputException("the state at " + environment.utc(given.getDate()) + " is out of time order");
            }
            if (row.equals(last)) {
                continue;
            }
            if (last != null && row.time() == last.time()) {
                close(rows, from, to);
            }
            rows.add(row);
        }
        close(rows, from, to);
        return this;
    }

    /** Returns a table, or a conic if there is only one state. */
    public Motion build(List<String> notes) {
        if (segments.isEmpty()) {
            throw new InputException("holds no state");
        }
        if (segments.size() == 1 && segments.get(0).rows().size() == 1) {
            State state = segments.get(0).rows().get(0).state();
            return new Conic(new ReferenceFrame(center, Axes.ICRF), epoch, state, notes, axesEpoch);
        }
        StateTable table = new StateTable(name, center, epoch, segments);
        return new Tabulated(center, about -> table, notes, axesEpoch);
    }

    private StateTable.Row row(TimeStampedPVCoordinates given, Placement placement) {
        AbsoluteDate date = given.getDate();
        double time = date.durationFrom(epoch);
        if (!(Math.abs(date.durationFrom(AbsoluteDate.ARBITRARY_EPOCH)) < StateTable.MAX_TIME / 2)) {
            throw new InputException("a state's time is too far from the present to be a date");
        }
        State own = placement.toIcrf().apply(Conic.checked(State.of(given)), date);
        return new StateTable.Row(
                time,
                environment.convert(
                        own,
                        date,
                        new ReferenceFrame(placement.center(), Axes.ICRF),
                        new ReferenceFrame(center, Axes.ICRF)));
    }

    private void close(List<StateTable.Row> rows, double from, double to) {
        StateTable.Segment whole = StateTable.Segment.of(rows);
        segments.add(new StateTable.Segment(rows, Math.max(from, whole.from()), Math.min(to, whole.to())));
        rows.clear();
    }
}
