package dev.burnplan.astro.table;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.ObjectEphemeris;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/**
 * States at a list of times, about a centre and in ICRF axes. They come in segments, and no state is interpolated from
 * the rows of two. Where segments meet or overlap, the later one in the list holds.
 */
public final class StateTable implements ObjectEphemeris {

    /** No row lies further than this many seconds, some 30,000 years, from the epoch. */
    public static final double MAX_TIME = 1e12;

    /** A search returns to the same few arcs, each of which costs as much to fit as ten states from it. */
    private static final int KEPT_ARCS = 1024;

    /** A state at a number of seconds from the table's epoch. */
    public record Row(double time, State state) {}

    /**
     * Rows at rising times.
     *
     * @param from the first usable time; rows before it are only there for the interpolation
     * @param to the last such time
     */
    public record Segment(List<Row> rows, double from, double to) {

        public Segment {
            rows = List.copyOf(rows);
        }

        /** Returns the segment that is usable from its first row to its last. */
        public static Segment of(List<Row> rows) {
            return new Segment(
                    rows, rows.get(0).time(), rows.get(rows.size() - 1).time());
        }

        double first() {
            return rows.get(0).time();
        }

        double last() {
            return rows.get(rows.size() - 1).time();
        }

        /** Returns the index of the row that begins the step which holds a time, or the nearest step. */
        int step(double time) {
            int found = Collections.binarySearch(
                    rows, new Row(time, rows.get(0).state()), Comparator.comparingDouble(Row::time));
            return Math.max(0, Math.min(rows.size() - 2, found >= 0 ? found : -found - 2));
        }
    }

    private record Kept(int segment, int step, Arc arc) {}

    private final String name;
    private final Body center;
    private final AbsoluteDate epoch;
    private final List<Segment> segments;
    private final List<Stretch> stretches;
    private final AtomicReferenceArray<Kept> kept = new AtomicReferenceArray<>(KEPT_ARCS);

    /** Takes at least one segment, each of at least one row. */
    public StateTable(String name, Body center, AbsoluteDate epoch, List<Segment> segments) {
        this.name = name;
        this.center = center;
        this.epoch = epoch;
        this.segments = List.copyOf(segments);
        stretches = segments.stream()
                .map(segment -> new Stretch(epoch.shiftedBy(segment.first()), epoch.shiftedBy(segment.last())))
                .sorted(Comparator.comparing(Stretch::first))
                .toList();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Body center() {
        return center;
    }

    /** Returns the date from which the rows count their times. */
    public AbsoluteDate epoch() {
        return epoch;
    }

    public List<Segment> segments() {
        return segments;
    }

    @Override
    public List<Stretch> stretches() {
        return stretches;
    }

    @Override
    public PVCoordinates at(AbsoluteDate date, SpaceEnvironment environment) {
        double time = date.durationFrom(epoch);
        int index = segmentAt(time);
        if (index < 0) {
            throw refusal(date, environment);
        }
        Segment segment = segments.get(index);
        return segment.rows().size() == 1
                ? segment.rows().get(0).state().toCoordinates().shiftedBy(time - segment.first())
                : arc(index, segment.step(time)).at(time);
    }

    @Override
    public AbsoluteDate midway() {
        List<Row> rows = Collections.max(
                        segments,
                        Comparator.comparingInt(segment -> segment.rows().size()))
                .rows();
        return epoch.shiftedBy(rows.get(rows.size() / 2).time());
    }

    /** Estimates how far the interpolated position may be off at a date: zero at a row, and outside the table. */
    public double errorEstimate(AbsoluteDate date) {
        double time = date.durationFrom(epoch);
        int index = segmentAt(time);
        if (index < 0 || segments.get(index).rows().size() == 1) {
            return 0;
        }
        List<Row> rows = segments.get(index).rows();
        int step = segments.get(index).step(time);
        double part = (time - rows.get(step).time())
                / (rows.get(step + 1).time() - rows.get(step).time());
        // The error of a Hermite polynomial has a double root at each row.
        return arc(index, step).errorEstimate() * Math.pow(4 * part * (1 - part), 2);
    }

    /** Tells whether a date has states only from rows outside a segment's usable span. */
    public boolean isPadding(AbsoluteDate date) {
        double time = date.durationFrom(epoch);
        int index = segmentAt(time);
        return index >= 0
                && !holds(segments.get(index).from(), segments.get(index).to(), time, SLACK);
    }

    /** Looks for a usable span that holds the time, then for one that nearly does, then for any rows around it. */
    private int segmentAt(double time) {
        for (int pass = 0; pass < 3; pass++) {
            for (int i = segments.size() - 1; i >= 0; i--) {
                Segment segment = segments.get(i);
                double slack = pass == 0 ? 0 : SLACK;
                if (holds(segment.first(), segment.last(), time, slack)
                        && (pass == 2 || holds(segment.from(), segment.to(), time, slack))) {
                    return i;
                }
            }
        }
        return -1;
    }

    private Arc arc(int segment, int step) {
        int slot = Math.floorMod(31 * segment + step, KEPT_ARCS);
        Kept found = kept.get(slot);
        if (found == null || found.segment() != segment || found.step() != step) {
            found = new Kept(
                    segment, step, Arc.after(step, segments.get(segment).rows(), center.mu()));
            kept.set(slot, found);
        }
        return found.arc();
    }

    private static boolean holds(double from, double to, double time, double slack) {
        return from - slack <= time && time <= to + slack;
    }
}
