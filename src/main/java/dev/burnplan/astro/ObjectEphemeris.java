package dev.burnplan.astro;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/** The path of an object that follows its own data, such as a table of states. Safe across threads. */
public interface ObjectEphemeris {

    /** A date this many seconds outside the data counts as inside: files and plans round dates to the millisecond. */
    double SLACK = 1e-3;

    /** A stretch over which the path is smooth. */
    record Stretch(AbsoluteDate first, AbsoluteDate last) {}

    /** Returns the name by which messages and plans refer to it. */
    String name();

    Body center();

    /** Returns the stretches that the data cover, by their first date. There may be gaps between them. */
    List<Stretch> stretches();

    /**
     * Returns position, velocity and acceleration about the centre, in ICRF axes.
     *
     * @throws OutOfSpanException if the data do not cover the date
     */
    PVCoordinates at(AbsoluteDate date, SpaceEnvironment environment);

    /**
     * Returns position, velocity and acceleration in any frame.
     *
     * @throws OutOfSpanException if the data or the ephemeris do not cover the date
     */
    default PVCoordinates at(AbsoluteDate date, ReferenceFrame frame, SpaceEnvironment environment) {
        ReferenceFrame own = new ReferenceFrame(center(), Axes.ICRF);
        return own.equals(frame) ? at(date, environment) : environment.convert(at(date, environment), date, own, frame);
    }

    /** Tells whether the data cover a date. */
    default boolean covers(AbsoluteDate date) {
        return stretches().stream()
                .anyMatch(stretch ->
                        stretch.first().durationFrom(date) <= SLACK && date.durationFrom(stretch.last()) <= SLACK);
    }

    /** Returns a date in the midst of the data, at which they are as good as anywhere. */
    default AbsoluteDate midway() {
        Stretch longest = Collections.max(
                stretches(),
                Comparator.comparingDouble(stretch -> stretch.last().durationFrom(stretch.first())));
        return longest.first().shiftedBy(longest.last().durationFrom(longest.first()) / 2);
    }

    default AbsoluteDate first() {
        return stretches().get(0).first();
    }

    default AbsoluteDate last() {
        return stretches().stream()
                .map(Stretch::last)
                .max(AbsoluteDate::compareTo)
                .orElseThrow();
    }

    /** Returns the error for a date that the data do not cover. It names their span, or the gap in it. */
    default OutOfSpanException refusal(AbsoluteDate date, SpaceEnvironment environment) {
        AbsoluteDate before = null;
        for (Stretch stretch : stretches()) {
            if (before != null && before.isBefore(date) && stretch.first().isAfter(date)) {
                return new OutOfSpanException(environment.utc(date) + " is in a gap of " + name() + ", which covers "
                        + environment.utc(first()) + " to " + environment.utc(last()) + " but has no states between "
                        + environment.utc(before)
                        + " and " + environment.utc(stretch.first()));
            }
            before = before == null || before.isBefore(stretch.last()) ? stretch.last() : before;
        }
        return new OutOfSpanException(environment.utc(date), name(), environment.utc(first()), environment.utc(last()));
    }
}
