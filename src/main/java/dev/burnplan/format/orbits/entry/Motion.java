package dev.burnplan.format.orbits.entry;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.Sky;
import dev.burnplan.astro.State;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.Orbit;
import java.util.List;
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
    State state(AbsoluteDate date, ReferenceFrame frame, Sky sky);

    /**
     * Returns the orbit for a mission that has this centre and epoch.
     *
     * @throws InputException if the object cannot serve in such a mission
     */
    Orbit.Moving resolve(Body center, AbsoluteDate epoch, Sky sky);

    /** Returns what the user should know before trusting the state at a date. */
    List<String> cautions(AbsoluteDate date, Sky sky);

    /** Returns the body that the object orbits at its epoch, which need not be the file's centre. */
    default Body primary(Sky sky) {
        Body body = center() == Body.SSB ? Body.SUN : center();
        while (body != Body.SUN && distance(body, sky) > body.sphereOfInfluence()) {
            body = body.primary();
        }
        return body;
    }

    /** Returns the distance from a body at the epoch. */
    default double distance(Body body, Sky sky) {
        return state(epoch(), ReferenceFrame.standard(body), sky).position().getNorm();
    }
}
