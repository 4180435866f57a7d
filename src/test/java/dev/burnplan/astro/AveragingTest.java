package dev.burnplan.astro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.burnplan.design.motion.Integration;
import java.util.List;
import org.hipparchus.util.MathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.time.AbsoluteDate;

/** The reference is Orekit's numerical propagator, along whose path the mean elements must move only as predicted. */
class AveragingTest {

    private static final SpaceEnvironment ENVIRONMENT = SpaceEnvironment.embedded();
    private static final AbsoluteDate EPOCH =
            new AbsoluteDate(2027, 3, 1, ENVIRONMENT.timeScales().getUTC());
    private static final double MU = Body.EARTH.mu();
    private static final ReferenceFrame SPACE = ReferenceFrame.standard(Body.EARTH);
    private static final ReferenceFrame OF_DATE = new ReferenceFrame(Body.EARTH, Axes.TOD);

    /** Osculating, the semi-major axis swings by kilometres, and a first-order theory leaves ten metres of that. On the high orbit the Moon has monthly terms, which stay in the mean. */
    @ParameterizedTest
    @CsvSource({
        "j2, 7078, 0, 98.2, 0.3, 20",
        "j2, 6778, 0, 0, 0.3, 20",
        "j2, 7500, 0.1, 51.6, 0.3, 50",
        "j2, 26560, 0.72, 63.4, 5, 100",
        "full, 7078, 0.001, 98.2, 1, 50",
        "full, 42464, 0, 0, 100, 2000"
    })
    void meanElementsAdvanceAtTheSecularRates(
            String forces, double axisKm, double e, double degrees, double axisTolerance, double trackTolerance) {
        Dynamics dynamics = forces.equals("j2") ? Dynamics.J2 : Dynamics.full(Body.EARTH, false);
        Averaging averaging = new Averaging(dynamics, ENVIRONMENT);
        Elements start = new Elements(axisKm * 1e3 * (1 - e), e, Math.toRadians(degrees), 0.7, 1.5, 0.4);
        State mean = ENVIRONMENT.convert(start.toState(MU), EPOCH, OF_DATE, SPACE);
        State osculating = averaging.toOsculating(mean, EPOCH);
        assertEquals(0, averaging.toMean(osculating, EPOCH).position().distance(mean.position()), 0.5);

        SecularTheory.Rates rates = averaging.secular().rates(axisKm * 1e3, e, start.inclination());
        Integration motion = new Integration(new Forces(Body.EARTH, dynamics, 0, ENVIRONMENT), EPOCH);
        for (double time = 7000; time < 50000; time += 14000) {
            AbsoluteDate date = EPOCH.shiftedBy(time);
            State flown =
                    State.of(motion.coast(0, osculating.toArray(), 1, time).end());
            Elements later = Elements.of(ENVIRONMENT.convert(averaging.toMean(flown, date), EPOCH, SPACE, OF_DATE), MU);
            double slip = longitude(later) - longitude(start) - (rates.latitude() + rates.node()) * time;
            assertEquals(axisKm * 1e3, later.semiMajorAxis(), axisTolerance);
            assertEquals(0, MathUtils.normalizeAngle(slip, 0) * axisKm * 1e3, trackTolerance);
        }
    }

    /** Vallado, Fundamentals of Astrodynamics: with J2 and J3 alone, e = -J3 R sin i / (2 J2 a). */
    @Test
    void frozenEccentricityOfJ2AndJ3IsTheTextbooks() {
        SecularTheory theory = SecularTheory.of(new Dynamics(3, 0, List.of(), 0, 0), ENVIRONMENT);
        double inclination = Math.toRadians(98.2);
        double expected = 2.53266e-6 * 6378.137 / 7078 * Math.sin(inclination) / (2 * Forces.J2);
        assertEquals(expected, theory.frozenEccentricity(7078e3, inclination), 2e-3 * expected);
    }

    @Test
    void anOpenOrbitHasNoMeanElements() {
        State escape = new Elements(7e6, 1.2, 1, 0, 0, 0).toState(MU);
        assertSame(escape, new Averaging(Dynamics.J2, ENVIRONMENT).toMean(escape, EPOCH));
    }

    private static double longitude(Elements orbit) {
        return orbit.node() + orbit.argument() + MathUtils.TWO_PI * orbit.timeSincePeriapsis(MU) / orbit.period(MU);
    }
}
