package dev.burnplan.mission;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.ObjectEphemeris;
import dev.burnplan.astro.State;
import org.orekit.time.AbsoluteDate;

/** Where a spacecraft starts or what it must meet, in the mission's frame. */
public sealed interface Orbit {

    /**
     * Any point of an orbit, at any time: the plan picks one. The elements' anomaly means nothing.
     *
     * @param mean whether the elements are mean ones under the mission's dynamics
     */
    record Anywhere(Elements elements, boolean mean) implements Orbit {

        public Anywhere(Elements elements) {
            this(elements, false);
        }
    }

    /** An orbit that is at one known place at each time. */
    sealed interface Moving extends Orbit {}

    /**
     * An object that has a state at one date, and coasts from there.
     *
     * @param name the user's text, or a file's; empty if it has none
     */
    record Coasting(AbsoluteDate epoch, State state, String name) implements Moving {

        public Coasting(AbsoluteDate epoch, State state) {
            this(epoch, state, "");
        }
    }

    /** The centre of a body, which follows the ephemeris. */
    record Planet(Body body) implements Moving {}

    /** An object that follows its own data, such as a table of states. */
    record Tabulated(ObjectEphemeris ephemeris) implements Moving {

        /** Returns the times from the first of its data to the last, in seconds from a date. */
        public Window span(AbsoluteDate epoch) {
            return new Window(
                    ephemeris.first().durationFrom(epoch) - ObjectEphemeris.SLACK / 2,
                    ephemeris.last().durationFrom(epoch) + ObjectEphemeris.SLACK / 2);
        }
    }

    /** The point of the geostationary ring at an east longitude. */
    record Slot(double longitude) implements Moving {}
}
