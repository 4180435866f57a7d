package dev.burnplan.design.tour.search;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.design.boundary.Track;
import dev.burnplan.design.tour.BodySequence;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.linear.Vectors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A track read off a table, for a search that asks millions of times. Outside the table it is the track itself. */
final class Timetable implements Track {

    /** With steps of this angle about the centre, cubics are right to about a kilometre for each au. */
    private static final double STEP_ANGLE = 0.03;

    /** A body that dives near the centre would need too long a table, and is looked up as it is. */
    private static final int MOST_ROWS = 50_000;

    private final Track track;
    private final double start;
    private final double step;
    private final double[][] rows;

    private Timetable(Track track, double start, double step, int count) {
        this.track = track;
        this.start = start;
        this.step = step;
        rows = new double[count][];
        Arrays.setAll(rows, i -> track.at(start + i * step));
    }

    /** Returns some sequences with their tracks tabulated, each track once. */
    static List<BodySequence> of(List<BodySequence> courses) {
        Map<Track, Window> spans = new HashMap<>();
        for (BodySequence sequence : courses) {
            for (int stop = 0; stop < sequence.tracks().size(); stop++) {
                spans.merge(
                        sequence.tracks().get(stop),
                        sequence.reach(stop),
                        (one, other) ->
                                new Window(Math.min(one.low(), other.low()), Math.max(one.high(), other.high())));
            }
        }
        Map<Track, Track> tables = new HashMap<>();
        spans.forEach((track, span) ->
                tables.put(track, of(track, span, courses.get(0).mu())));
        return courses.stream()
                .map(sequence -> sequence.along(sequence.tracks().stream()
                        .map(track -> tables.getOrDefault(track, track))
                        .toList()))
                .toList();
    }

    private static Track of(Track track, Window span, double mu) {
        State state = track.state(span.low());
        if (!Double.isFinite(state.position().getNorm())) {
            return track;
        }
        double periapsis = Elements.of(state, mu).periapsis();
        double step = STEP_ANGLE * periapsis * periapsis / state.momentum().getNorm();
        double count = Math.ceil(span.width() / step) + 2;
        return count <= MOST_ROWS ? new Timetable(track, span.low(), step, (int) count) : track;
    }

    /** Hermite's cubics, for the position and for the velocity. */
    @Override
    public double[] at(double time) {
        double place = (time - start) / step;
        int row = (int) place;
        if (!(place >= 0 && row < rows.length - 1) || Double.isNaN(rows[row + 1][0])) {
            return Double.isFinite(time) ? track.at(time) : Vectors.times(Double.NaN, rows[0]);
        }
        double[] before = rows[row];
        double[] after = rows[row + 1];
        double s = place - row;
        double blend = s * s * (3 - 2 * s);
        double[] motion = new double[9];
        for (int i = 0; i < 6; i++) {
            motion[i] = before[i]
                    + blend * (after[i] - before[i])
                    + step * s * (1 - s) * ((1 - s) * before[i + 3] - s * after[i + 3]);
        }
        for (int i = 6; i < 9; i++) {
            motion[i] = before[i] + s * (after[i] - before[i]);
        }
        return motion;
    }
}
