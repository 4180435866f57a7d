package dev.burnplan.format.cited;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.astro.table.Excerpts;
import dev.burnplan.astro.table.StateTable;
import dev.burnplan.format.orbits.entry.Conic;
import dev.burnplan.format.text.Dates;
import dev.burnplan.format.text.Json;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.Unit;
import dev.burnplan.mission.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orekit.time.AbsoluteDate;

/** The part of a table of states that a plan holds. Its rows are seconds, km and km/s, in ICRF axes. */
public final class ExcerptFormat {

    static final String KEY = "table";

    /** Some 300 kB of a plan file. */
    private static final int MAX_ROWS = 2000;

    private ExcerptFormat() {}

    /** Writes the states of a table within a window of times from an epoch. */
    public static Json write(Orbit.Tabulated orbit, AbsoluteDate epoch, Window times, SpaceEnvironment environment) {
        return write(
                excerpt(orbit, epoch, times, Integer.MAX_VALUE, environment).orElseThrow(), environment);
    }

    /** Writes the states during a flight or, if they are many, only those about the time when it meets the object. */
    public static Json write(
            Orbit.Tabulated orbit, AbsoluteDate epoch, Window flight, double contact, SpaceEnvironment environment) {
        return excerpt(orbit, epoch, flight, MAX_ROWS, environment)
                .map(table -> write(table, environment))
                .orElseGet(() -> write(orbit, epoch, new Window(contact, contact), environment));
    }

    private static Optional<StateTable> excerpt(
            Orbit.Tabulated orbit, AbsoluteDate epoch, Window times, int most, SpaceEnvironment environment) {
        Window span = orbit.span(epoch);
        return Excerpts.of(
                orbit.ephemeris(),
                epoch.shiftedBy(span.clamp(times.low())),
                epoch.shiftedBy(span.clamp(times.high())),
                most,
                environment);
    }

    private static Json write(StateTable table, SpaceEnvironment environment) {
        List<Json> segments = table.segments().stream()
                .map(segment -> new Json()
                        .put("usable_s", List.of(segment.from(), segment.to()))
                        .put(
                                "rows",
                                segment.rows().stream()
                                        .map(ExcerptFormat::numbers)
                                        .toList()))
                .toList();
        return new Json()
                .put(
                        KEY,
                        new Json()
                                .put("name", table.name())
                                .put("center", table.center().key())
                                .put("frame", Axes.ICRF.name())
                                .put("epoch", Dates.exact(table.epoch(), environment))
                                .put("segments", segments));
    }

    private static List<Double> numbers(StateTable.Row row) {
        List<Double> numbers = new ArrayList<>(List.of(row.time()));
        numbers.addAll(Unit.KM.fromSi(row.state().position()));
        numbers.addAll(Unit.KM_PER_S.fromSi(row.state().velocity()));
        return numbers;
    }

    static StateTable read(Node node, SpaceEnvironment environment) {
        node.allowing("name", "center", "frame", "epoch", "segments");
        node.get("frame").choice(Axes.ICRF.name());
        return new StateTable(
                node.get("name").text(),
                node.get("center").choice(List.of(Body.values()), Body::key),
                Dates.read(node.get("epoch"), environment),
                some(node.get("segments")).stream().map(ExcerptFormat::segment).toList());
    }

    private static StateTable.Segment segment(Node node) {
        List<StateTable.Row> rows = new ArrayList<>();
        for (Node item : some(node.allowing("usable_s", "rows").get("rows"))) {
            List<Node> cells = item.items(7, "[t, x, y, z, vx, vy, vz]");
            double time = cells.get(0).number();
            if (Math.abs(time) > StateTable.MAX_TIME
                    || (!rows.isEmpty() && time <= rows.get(rows.size() - 1).time())) {
                throw cells.get(0).error("is out of time order, or too far from the epoch");
            }
            State state = State.of(cells.stream()
                    .skip(1)
                    .mapToDouble(cell -> Unit.KM.toSi(cell.number()))
                    .toArray());
            try {
                rows.add(new StateTable.Row(time, Conic.checked(state)));
            } catch (InputException e) {
                throw item.error(String.valueOf(e.getMessage()));
            }
        }
        List<Node> usable = node.get("usable_s").items(2, "[first, last]");
        return new StateTable.Segment(
                rows, usable.get(0).number(), usable.get(1).number());
    }

    private static List<Node> some(Node list) {
        if (list.items().isEmpty()) {
            throw list.error("must not be empty");
        }
        return list.items();
    }
}
