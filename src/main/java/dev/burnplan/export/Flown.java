package dev.burnplan.export;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.Sky;
import dev.burnplan.mission.Identity;
import dev.burnplan.verify.FlownPath;
import java.util.List;
import java.util.Objects;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;

/**
 * What an ephemeris needs of a plan. Its vectors are in axes that all other tools know: EME2000 about the Earth and ICRF
 * about any other body. Few know the ecliptic, and they differ on a planet's equator.
 */
sealed interface Flown permits Flight, Climb {

    /** A nanosecond is less than a millimetre of any path. */
    int DATE_DECIMALS = 9;

    Sky sky();

    Body center();

    double mu();

    AbsoluteDate epoch();

    String title();

    Identity identity();

    /** Says under which forces the plan arrives, in lines for comments. */
    List<String> forces();

    /** Returns the states, in stretches that are each smooth. */
    List<FlownPath.Arc> arcs();

    default Axes axes() {
        return center() == Body.EARTH ? Axes.EME2000 : Axes.ICRF;
    }

    default String objectName() {
        return Objects.requireNonNullElse(identity().name(), title());
    }

    /** Returns the date at a time of the plan, rounded so that it can be written in full. */
    default AbsoluteDate date(double time) {
        AbsoluteDate date = epoch().shiftedBy(time);
        TimeScale utc = sky().timeScales().getUTC();
        return new AbsoluteDate(date.getComponents(utc).roundIfNeeded(utc.minuteDuration(date), DATE_DECIMALS), utc);
    }
}
