package dev.burnplan.format.sweep;

import dev.burnplan.astro.SpaceEnvironment;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.DateTimeComponents;
import org.orekit.time.UTCScale;
import org.orekit.time.UTCTAIOffset;
import org.orekit.utils.Constants;

/**
 * Writes times from an epoch as UTC, to the millisecond. Between two leap seconds UTC counts evenly, so Orekit is asked
 * once for each such stretch, and otherwise only near a leap and before 1972. One thread's workspace.
 */
final class UtcClock {

    private static final int DAY = 86_400_000;

    /** A minute about a leap holds its odd second and any rounding into it. */
    private static final double NEAR_LEAP = 60;

    /** A stretch with no leap to end it is cut at a century, over which a double holds a microsecond. */
    private static final double LONGEST = Constants.JULIAN_CENTURY;

    private static final int LAST_YEAR = 9800;

    private final AbsoluteDate epoch;
    private final UTCScale utc;

    // The stretch in use, and one time in it with its day and its millisecond of that day.
    private double from = Double.NaN;
    private double until = Double.NaN;
    private double anchor;
    private long anchorDay;
    private double anchorMillis;

    UtcClock(AbsoluteDate epoch, SpaceEnvironment environment) {
        this.epoch = epoch;
        utc = environment.timeScales().getUTC();
    }

    void write(double time, Ascii out) {
        if (!(from <= time && time <= until) && !moveTo(time)) {
            out.put((epoch.shiftedBy(time).toStringWithoutUtcOffset(utc, 3) + "Z").getBytes(StandardCharsets.US_ASCII));
            return;
        }
        long millis = (long) Math.floor(anchorMillis + (time - anchor) * 1000 + 0.5);
        LocalDate day = LocalDate.ofEpochDay(anchorDay + Math.floorDiv(millis, DAY));
        int ofDay = Math.floorMod(millis, DAY);
        int second = ofDay / 1000;
        out.pair(day.getYear() / 100).pair(day.getYear() % 100).put('-');
        out.pair(day.getMonthValue()).put('-').pair(day.getDayOfMonth()).put('T');
        out.pair(second / 3600).put(':').pair(second / 60 % 60).put(':').pair(second % 60);
        out.put('.').digits(ofDay % 1000, 3).put('Z');
    }

    private boolean moveTo(double time) {
        double low = Double.POSITIVE_INFINITY;
        double high = time + LONGEST;
        for (UTCTAIOffset offset : utc.getUTCTAIOffsets()) {
            double leap = offset.getDate().durationFrom(epoch);
            if (leap > time) {
                high = Math.min(high, leap);
            } else if (offset.getMJD() >= new DateComponents(1972, 1, 1).getMJD()) {
                low = leap;
            }
        }
        if (!(low + NEAR_LEAP <= time && time <= high - NEAR_LEAP)) {
            return false;
        }
        DateTimeComponents parts = epoch.shiftedBy(time).getComponents(utc);
        if (parts.getDate().getYear() > LAST_YEAR) {
            return false;
        }
        from = low + NEAR_LEAP;
        until = high - NEAR_LEAP;
        anchor = time;
        anchorDay = (long) parts.getDate().getJ2000Day() - DateComponents.JAVA_EPOCH.getJ2000Day();
        anchorMillis = 1000 * parts.getTime().getSecondsInUTCDay();
        return true;
    }
}
