package dev.burnplan.export;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.export.path.FlownPath;
import dev.burnplan.mission.Identity;
import java.util.List;
import java.util.Objects;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;

/**
 * What an ephemeris needs of a plan. Its vectors are in axes that all other tools know: EME2000 about the Earth and ICRF
 * about any other body. Few know the ecliptic, and they differ on a planet's equator.
 */
abstract sealed class Flown permits VerifiedFlight, Climb {

    /** A nanosecond is less than a millimetre of any path. */
    static final int DATE_DECIMALS = 9;

    private final SpaceEnvironment environment;
    private final Body center;
    private final double mu;
    private final AbsoluteDate epoch;
    private final String title;
    private final Identity identity;

    Flown(SpaceEnvironment environment, Body center, double mu, AbsoluteDate epoch, String title, Identity identity) {
        this.environment = environment;
        this.center = center;
        this.mu = mu;
        this.epoch = epoch;
        this.title = title;
        this.identity = identity;
    }

    SpaceEnvironment environment() {
        return environment;
    }

    Body center() {
        return center;
    }

    double mu() {
        return mu;
    }

    AbsoluteDate epoch() {
        return epoch;
    }

    String title() {
        return title;
    }

    Identity identity() {
        return identity;
    }

    /** Says under which forces the plan arrives, in lines for comments. */
    abstract List<String> forces();

    /** Returns the states, in stretches that are each smooth. */
    abstract List<FlownPath.Arc> arcs();

    Axes axes() {
        return center() == Body.EARTH ? Axes.EME2000 : Axes.ICRF;
    }

    String objectName() {
        return Objects.requireNonNullElse(identity().name(), title());
    }

    /** Returns the date at a time of the plan, rounded so that it can be written in full. */
    AbsoluteDate date(double time) {
        AbsoluteDate date = epoch().shiftedBy(time);
        TimeScale utc = environment().timeScales().getUTC();
        return new AbsoluteDate(date.getComponents(utc).roundIfNeeded(utc.minuteDuration(date), DATE_DECIMALS), utc);
    }
}
