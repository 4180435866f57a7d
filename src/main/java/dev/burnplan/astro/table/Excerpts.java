package dev.burnplan.astro.table;

import dev.burnplan.astro.ObjectEphemeris;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.astro.table.StateTable.Row;
import dev.burnplan.astro.table.StateTable.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/** Makes the table that can stand for an object's ephemeris between two dates. */
public final class Excerpts {

    /** The relative error allowed in a sampled state: a hundredth of the re-flight's tolerance. */
    private static final double TOLERANCE = 1e-8;

    /** No step is split below this many seconds; what is left then is a discontinuity in the data. */
    private static final double FINEST = 0.05;

    /** Samples reach this many seconds beyond the dates, so that even one date has a table around it. */
    private static final double MARGIN = 60;

    private static final int FIRST_STEPS = 4;

    private static final String PREFIX = "an excerpt of ";

    private Excerpts() {}

    /**
     * Returns the rows of a table that give the very same states between the dates, or else samples of the ephemeris.
     * Returns nothing if that takes more than {@code most} rows, or if the ephemeris has no states there.
     */
    public static Optional<StateTable> of(
            ObjectEphemeris ephemeris, AbsoluteDate from, AbsoluteDate to, int most, SpaceEnvironment environment) {
        AbsoluteDate epoch = ephemeris instanceof StateTable table ? table.epoch() : from;
        double low = from.durationFrom(epoch);
        double high = to.durationFrom(epoch);
        List<Segment> segments = ephemeris instanceof StateTable table
                ? slices(table, low - ObjectEphemeris.SLACK, high + ObjectEphemeris.SLACK)
                : samples(ephemeris, epoch, high, most, environment);
        int rows = segments.stream().mapToInt(segment -> segment.rows().size()).sum();
        return rows == 0 || rows > most
                ? Optional.empty()
                : Optional.of(new StateTable(name(ephemeris), ephemeris.center(), epoch, segments));
    }

    private static String name(ObjectEphemeris ephemeris) {
        return ephemeris.name().startsWith(PREFIX) ? ephemeris.name() : PREFIX + ephemeris.name();
    }

    private static List<Segment> slices(StateTable table, double low, double high) {
        return table.segments().stream()
                .filter(segment -> segment.first() <= high && low <= segment.last())
                .map(segment -> new Segment(
                        segment.rows()
                                .subList(
                                        Math.max(0, segment.step(low) - Arc.REACH),
                                        Math.min(segment.rows().size(), segment.step(high) + Arc.REACH + 2)),
                        segment.from(),
                        segment.to()))
                .toList();
    }

    private static List<Segment> samples(
            ObjectEphemeris ephemeris, AbsoluteDate epoch, double length, int most, SpaceEnvironment environment) {
        List<Segment> segments = new ArrayList<>();
        int left = most;
        for (ObjectEphemeris.Stretch stretch : ephemeris.stretches()) {
            // A sample right on a boundary could come from the stretch beyond it.
            double low = Math.max(-MARGIN, stretch.first().durationFrom(epoch) + ObjectEphemeris.SLACK / 10);
            double high = Math.min(length + MARGIN, stretch.last().durationFrom(epoch) - ObjectEphemeris.SLACK / 10);
            if (high - low > ObjectEphemeris.SLACK && left >= 0) {
                List<Row> rows = new ArrayList<>();
                for (int k = 0; k <= FIRST_STEPS; k++) {
                    rows.add(sample(ephemeris, epoch, low + (high - low) * k / FIRST_STEPS, environment));
                }
                for (int count = 0; count < rows.size() && rows.size() <= left; ) {
                    count = rows.size();
                    rows = refined(rows, ephemeris, epoch, environment);
                }
                left -= rows.size();
                segments.add(Segment.of(rows));
            }
        }
        return segments;
    }

    /** Halves each step that misses the ephemeris at its quarter, where neither error vanishes by symmetry. */
    private static List<Row> refined(
            List<Row> rows, ObjectEphemeris ephemeris, AbsoluteDate epoch, SpaceEnvironment environment) {
        List<Row> finer = new ArrayList<>(rows.subList(0, 1));
        for (int i = 0; i + 1 < rows.size(); i++) {
            double start = rows.get(i).time();
            double step = rows.get(i + 1).time() - start;
            State exact =
                    sample(ephemeris, epoch, start + step / 4, environment).state();
            PVCoordinates guess = Arc.after(i, rows, ephemeris.center().mu()).at(start + step / 4);
            boolean fits = guess.getPosition().distance(exact.position())
                            <= TOLERANCE * exact.position().getNorm()
                    && guess.getVelocity().distance(exact.velocity())
                            <= TOLERANCE * exact.velocity().getNorm();
            if (!fits && step > FINEST) {
                finer.add(sample(ephemeris, epoch, start + step / 2, environment));
            }
            finer.add(rows.get(i + 1));
        }
        return finer;
    }

    private static Row sample(
            ObjectEphemeris ephemeris, AbsoluteDate epoch, double time, SpaceEnvironment environment) {
        return new Row(time, State.of(ephemeris.at(epoch.shiftedBy(time), environment)));
    }
}
