package dev.burnplan.format.orbits.entry;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.Orbit;
import java.util.List;
import org.orekit.errors.OrekitException;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/** The mean elements of a TLE or an OMM, which mean something only through SGP4, in TEME. */
public record MeanElements(TLE tle) implements Motion {

    private static final ReferenceFrame TEME = new ReferenceFrame(Body.EARTH, Axes.TEME);

    /** SGP4 drifts by a few kilometres a day in low orbit, and knows of no maneuver. */
    private static final double TRUST = 14 * Constants.JULIAN_DAY;

    /** No set says anything a century away, and the deep-space theory steps through all of that time. */
    private static final double REACH = Constants.JULIAN_CENTURY;

    /** The osculating orbit is larger than the mean one by some percent at most, at the perigee of a very eccentric one. */
    private static final double GROWTH = 1.2;

    /** The type of SGP4-XP, whose elements look the same and mean something else. */
    private static final int EXTENDED = 4;

    public MeanElements {
        if (tle.getEphemerisType() == EXTENDED) {
            throw new InputException("these are elements of SGP4-XP (ephemeris type 4), which SGP4 cannot propagate");
        }
        if (!(tle.getMeanMotion() > 0
                && 0 <= tle.getE()
                && tle.getE() < 1
                && 0 <= tle.getI()
                && tle.getI() <= Math.PI)) {
            throw new InputException("SGP4 needs a positive mean motion, e from 0 to below 1, and i from 0 to 180 deg");
        }
    }

    @Override
    public Body center() {
        return Body.EARTH;
    }

    @Override
    public AbsoluteDate epoch() {
        return tle.getDate();
    }

    @Override
    public State state(AbsoluteDate date, ReferenceFrame frame, SpaceEnvironment environment) {
        return environment.convert(inTeme(date, environment), date, TEME, frame);
    }

    @Override
    public Orbit.Moving resolve(Body center, AbsoluteDate epoch, SpaceEnvironment environment) {
        return new Conic(TEME, epoch, inTeme(epoch, environment), List.of()).resolve(center, epoch, environment);
    }

    @Override
    public List<String> cautions(AbsoluteDate from, AbsoluteDate to, SpaceEnvironment environment) {
        double age = age(from, to);
        return age > TRUST
                ? List.of("SGP4 is used " + Motion.showAge(age) + " from the epoch of the elements, "
                        + environment.utc(epoch()) + ", and may be far off; get elements for a nearer date")
                : List.of();
    }

    private State inTeme(AbsoluteDate date, SpaceEnvironment environment) {
        try {
            if (age(date, date) < REACH) {
                State state = State.of(TLEPropagator.selectExtrapolator(
                                tle, environment.context().getFrames().getTEME())
                        .getPVCoordinates(date));
                if (state.position().getNorm() > Body.EARTH.radius() && isNoLarger(state)) {
                    return Conic.checked(state);
                }
            }
        } catch (OrekitException e) {
            throw new InputException(decayed(date, environment), e);
        }
        throw new InputException(decayed(date, environment));
    }

    /** Long after a satellite has fallen, SGP4's series for drag turns round and throws it far out. */
    private boolean isNoLarger(State state) {
        double axis = Elements.of(state, Body.EARTH.mu()).semiMajorAxis();
        return 0 < axis && axis < GROWTH * tle.computeSemiMajorAxis();
    }

    private String decayed(AbsoluteDate date, SpaceEnvironment environment) {
        return "SGP4 gives no orbit at " + environment.utc(date) + " from elements of " + environment.utc(epoch())
                + "; the object is under the surface by then, or the dates are too far apart";
    }
}
