package dev.burnplan.format.orbits.entry;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.Unit;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;

/** How an object moves, as its file tells it. It stays valid after the file is closed, and is safe across threads. */
public interface Motion {

    /** Returns the file's own centre. */
    Body center();

    /** Returns the file's own epoch: that of the elements, or the first date of a table. */
    AbsoluteDate epoch();

    /**
     * Returns the state at a date.
     *
     * @throws InputException if the file cannot tell it
     * @throws dev.burnplan.astro.OutOfSpanException if a table or the ephemeris does not cover the date
     */
    State state(AbsoluteDate date, ReferenceFrame frame, SpaceEnvironment environment);

    /**
     * Returns the orbit for a mission that has this centre and epoch.
     *
     * @throws InputException if the object cannot serve in such a mission
     */
    Orbit.Moving resolve(Body center, AbsoluteDate epoch, SpaceEnvironment environment);

    /** Returns the date at which the file's axes of date stand still, if they do. */
    default @Nullable AbsoluteDate axesEpoch() {
        return null;
    }

    /** Returns what the user should know of the file, whatever the date. */
    default List<String> notes() {
        return List.of();
    }

    /** Returns what the user should know before trusting the states between two dates. */
    List<String> cautions(AbsoluteDate from, AbsoluteDate to, SpaceEnvironment environment);

    /** Returns what the user should know before trusting the state at a date. */
    default List<String> cautions(AbsoluteDate date, SpaceEnvironment environment) {
        return cautions(date, date, environment);
    }

    /** Returns how far from the epoch two dates reach, in seconds. */
    default double age(AbsoluteDate from, AbsoluteDate to) {
        return Math.max(Math.abs(from.durationFrom(epoch())), Math.abs(to.durationFrom(epoch())));
    }

    /** Writes an age for people. */
    static String showAge(double age) {
        Unit unit = age > 2 * Unit.YEAR.toSi(1) ? Unit.YEAR : Dimension.DURATION.unitFor(age);
        return String.format(Locale.ROOT, "%.1f %s", unit.fromSi(age), unit.symbol());
    }

    /** Returns the body that the object orbits at its epoch, which need not be the file's centre. */
    default Body primary(SpaceEnvironment environment) {
        Body body = center() == Body.SSB ? Body.SUN : center();
        while (body != Body.SUN && distance(body, environment) > body.sphereOfInfluence()) {
            body = body.primary();
        }
        return body;
    }

    /** Tells whether the object is deep inside a body, and so is that body or its system's barycentre. */
    default boolean isAt(Body body, SpaceEnvironment environment) {
        try {
            // The barycentre of the Earth and the Moon lies at three quarters of the radius.
            return distance(body, environment) < 0.8 * body.radius();
        } catch (OutOfSpanException e) {
            // A table may outlast the ephemeris, and still serve for the dates that both cover.
            return false;
        }
    }

    /** Returns the distance from a body at the epoch. */
    default double distance(Body body, SpaceEnvironment environment) {
        return state(epoch(), ReferenceFrame.standard(body), environment)
                .position()
                .getNorm();
    }
}
