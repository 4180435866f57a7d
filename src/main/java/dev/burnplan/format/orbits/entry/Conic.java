package dev.burnplan.format.orbits.entry;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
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
    public State state(AbsoluteDate date, ReferenceFrame wanted, SpaceEnvironment environment) {
        if (date.equals(epoch)) {
            return environment.convert(state, epoch, frame, wanted);
        }
        ReferenceFrame about = ReferenceFrame.standard(primary(environment));
        State start = environment.convert(state, epoch, frame, about);
        State end = Kepler.propagate(about.center().mu(), start, date.durationFrom(epoch));
        return environment.convert(checked(end), date, about, wanted);
    }

    @Override
    public Orbit.Coasting resolve(Body center, AbsoluteDate missionEpoch, SpaceEnvironment environment) {
        if (center != center() && center != primary(environment)) {
            boolean within = center != Body.SUN
                    && center.sphereOfInfluence() < primary(environment).sphereOfInfluence()
                    && distance(center, environment) < center.sphereOfInfluence();
            if (!within) {
                throw new InputException(
                        "orbits " + primary(environment).key() + ", so it cannot coast about " + center.key()
                                + ", the mission's centre; check \"center\" and the other end"
                                + (center == Body.SUN
                                        ? ", or name the planet and give its orbit as departure.parking_altitude or arrival.altitude"
                                        : ""));
            }
        }
        return new Orbit.Coasting(epoch, state(epoch, ReferenceFrame.standard(center), environment));
    }

    @Override
    public List<String> cautions(AbsoluteDate from, AbsoluteDate to, SpaceEnvironment environment) {
        List<String> cautions = new ArrayList<>(notes);
        drift(age(from, to), environment).ifPresent(cautions::add);
        return cautions;
    }

    /** Returns the warning for following the conic for so many seconds, which may be infinitely many, if that is long. */
    public Optional<String> drift(double age, SpaceEnvironment environment) {
        if (age == 0 || age <= trust(environment)) {
            return Optional.empty();
        }
        return Optional.of((Double.isFinite(age) ? "is used as much as " + Motion.showAge(age) : "may be used years")
                + " from its epoch, where a conic is a poor model; use the dynamics \"full\", elements for a nearer"
                + " date, or a table of states");
    }

    private double trust(SpaceEnvironment environment) {
        Body primary = primary(environment);
        if (primary == Body.SUN) {
            return SOLAR_TRUST;
        }
        Elements orbit = Elements.of(state(epoch, ReferenceFrame.standard(primary), environment), primary.mu());
        return Math.min(PLANETARY_TRUST, TRUSTED_REVOLUTIONS * orbit.period(primary.mu()));
    }
}
