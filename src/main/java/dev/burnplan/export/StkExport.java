package dev.burnplan.export;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.export.path.FlownPath;
import dev.burnplan.mission.InputException;
import dev.burnplan.plan.Trajectory.Waypoint;
import java.util.List;
import java.util.Locale;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.DateTimeComponents;
import org.orekit.time.TimeComponents;
import org.orekit.time.TimeScale;

/** Writes an STK ephemeris file. Each impulse, ignition and cutoff is a segment boundary, with a state on each side. */
final class StkExport {

    private StkExport() {}

    static String write(Flown flight) {
        if (flight.center() == Body.SSB) {
            throw new InputException(
                    "an STK ephemeris needs a body at its centre, not the barycentre; oem can hold it");
        }
        List<FlownPath.Arc> arcs = flight.arcs();
        TimeScale utc = flight.environment().timeScales().getUTC();
        DateComponents day =
                flight.date(arcs.get(0).first().time()).getComponents(utc).getDate();
        AbsoluteDate midnight = new AbsoluteDate(new DateTimeComponents(day, TimeComponents.H00), utc);
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT,
                """
            stk.v.11.0

            # Written by burnplan. Mission: "%s"
            # %s

            BEGIN Ephemeris

            NumberOfEphemerisPoints %d
            ScenarioEpoch           %02d %s %04d 00:00:00.000
            InterpolationMethod     Lagrange
            InterpolationSamplesM1  %d
            CentralBody             %s
            CoordinateSystem        %s
            DistanceUnit            Meters

            """,
                Text.ascii(flight.title()),
                String.join("\n# ", flight.forces()),
                arcs.stream().mapToInt(arc -> arc.states().size()).sum(),
                day.getDay(),
                day.getMonthEnum().getCapitalizedAbbreviation(),
                day.getYear(),
                FlownPath.DEGREE,
                Text.capitalized(flight.center()),
                flight.axes() == Axes.EME2000 ? "J2000" : "ICRF"));
        text.append("BEGIN SegmentBoundaryTimes\n");
        for (FlownPath.Arc arc : arcs) {
            text.append(flight.date(arc.first().time()).durationFrom(midnight)).append('\n');
        }
        text.append("END SegmentBoundaryTimes\n\nEphemerisTimePosVel\n\n");
        for (FlownPath.Arc arc : arcs) {
            for (Waypoint point : arc.states()) {
                text.append(flight.date(point.time()).durationFrom(midnight));
                for (double part : point.state().toArray()) {
                    text.append(' ').append(part);
                }
                text.append('\n');
            }
        }
        return text.append("\nEND Ephemeris\n").toString();
    }
}
