package dev.burnplan.format.orbits.entry;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.Sky;
import dev.burnplan.astro.State;
import dev.burnplan.astro.kernel.Kepler;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.Orbit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/**
 * An object that is known by one state, or by osculating elements, and coasts from there.
 *
 * @param notes what the file holds that a coast leaves out
 */
public record Conic(
        ReferenceFrame frame,
        AbsoluteDate epoch,
        State state,
        List<String> notes,
        @Nullable AbsoluteDate axesEpoch) implements Motion {

    /** In a year the planets move a small body off its conic by some 100,000 km. */
    private static final double SOLAR_TRUST = Constants.JULIAN_YEAR;

    /** In low orbit, flattening moves a satellite by some 100 km in two revolutions. */
    private static final int TRUSTED_REVOLUTIONS = 2;

    /** On a high or open orbit about a planet, the Sun and the moons matter within days. */
    private static final double PLANETARY_TRUST = 2 * Constants.JULIAN_DAY;

    public Conic {
        notes = List.copyOf(notes);
        checked(state);
        if (state.momentum().getNorm()
                <= Elements.SINGULAR
                        * state.position().getNorm()
                        * state.velocity().getNorm()) {
            throw new InputException("the position and the velocity span no plane, so this is no orbit");
        }
    }

    public Conic(ReferenceFrame frame, AbsoluteDate epoch, State state, List<String> notes) {
        this(frame, epoch, state, notes, null);
    }

    /** Refuses a state that nothing in the solar system could have. */
    public static State checked(State state) {
        double distance = state.position().getNorm();
        if (!(distance < Constants.SPEED_OF_LIGHT * 100 * Constants.JULIAN_YEAR
                && state.velocity().getNorm() < Constants.SPEED_OF_LIGHT)) {
            throw new InputException("the numbers give no possible state; check them and their units");
        }
        return state;
    }

    @Override
    public Body center() {
        return frame.center();
    }

    @Override
    public State state(AbsoluteDate date, ReferenceFrame wanted, Sky sky) {
        if (date.equals(epoch)) {
            return sky.convert(state, epoch, frame, wanted);
        }
        ReferenceFrame about = ReferenceFrame.standard(primary(sky));
        State start = sky.convert(state, epoch, frame, about);
        State end = Kepler.propagate(about.center().mu(), start, date.durationFrom(epoch));
        return sky.convert(checked(end), date, about, wanted);
    }

    @Override
    public Orbit.Coasting resolve(Body center, AbsoluteDate missionEpoch, Sky sky) {
        if (center != center() && center != primary(sky)) {
            boolean within = center != Body.SUN
                    && center.sphereOfInfluence() < primary(sky).sphereOfInfluence()
                    && distance(center, sky) < center.sphereOfInfluence();
            if (!within) {
                throw new InputException("orbits " + primary(sky).key() + ", so it cannot coast about " + center.key()
                        + ", the mission's centre; check \"center\" and the other end"
                        + (center == Body.SUN
                                ? ", or name the planet and give its orbit as departure.parking_altitude or arrival.altitude"
                                : ""));
            }
        }
        return new Orbit.Coasting(epoch, state(epoch, ReferenceFrame.standard(center), sky));
    }

    @Override
    public List<String> cautions(AbsoluteDate from, AbsoluteDate to, Sky sky) {
        List<String> cautions = new ArrayList<>(notes);
        drift(age(from, to), sky).ifPresent(cautions::add);
        return cautions;
    }

    /** Returns the warning for following the conic for so many seconds, which may be infinitely many, if that is long. */
    public Optional<String> drift(double age, Sky sky) {
        if (age == 0 || age <= trust(sky)) {
            return Optional.empty();
        }
        return Optional.of((Double.isFinite(age) ? "is used as much as " + Motion.showAge(age) : "may be used years")
                + " from its epoch, where a conic is a poor model; use the dynamics \"full\", elements for a nearer"
                + " date, or a table of states");
    }

    private double trust(Sky sky) {
        Body primary = primary(sky);
        if (primary == Body.SUN) {
            return SOLAR_TRUST;
        }
        Elements orbit = Elements.of(state(epoch, ReferenceFrame.standard(primary), sky), primary.mu());
        return Math.min(PLANETARY_TRUST, TRUSTED_REVOLUTIONS * orbit.period(primary.mu()));
    }
}
