package dev.burnplan.astro;

import static dev.burnplan.Missions.ENVIRONMENT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.orekit.bodies.CelestialBody;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

class SpaceEnvironmentTest {

    private static final Frame GCRF = ENVIRONMENT.context().getFrames().getGCRF();
    private static final AbsoluteDate DATE =
            new AbsoluteDate("2031-05-17T03:04:05", ENVIRONMENT.timeScales().getUTC());

    /** Orekit reads the same file with its own loader, and has the IAU's poles in full. */
    @ParameterizedTest
    @EnumSource(
            names = {"EARTH", "SSB"},
            mode = EnumSource.Mode.EXCLUDE)
    void bodiesAgreeWithOrekit(Body body) {
        CelestialBody theirs = ENVIRONMENT.context().getCelestialBodies().getBody(body.key());
        PVCoordinates expected = theirs.getPVCoordinates(DATE, GCRF);
        PVCoordinates ours = ENVIRONMENT.relative(body, Body.EARTH, DATE);
        assertEquals(0, ours.getPosition().distance(expected.getPosition()), 0.05);
        assertEquals(0, ours.getVelocity().distance(expected.getVelocity()), 1e-6);
        assertEquals(0, ours.getAcceleration().distance(expected.getAcceleration()), 1e-10);
        assertEquals(1, body.mu() / theirs.getGM(), 1e-12);
        Vector3D pole = theirs.getInertiallyOrientedFrame()
                .getStaticTransformTo(GCRF, ENVIRONMENT.timeScales().getJ2000Epoch())
                .transformVector(Vector3D.PLUS_K);
        assertEquals(0, Math.toDegrees(Vector3D.angle(pole, body.pole())), 1e-4);
    }

    /** IERS Bulletin C 52: a leap second ended 2016, since when TAI - UTC is 37 s. */
    @Test
    void knowsTheLeapSeconds() {
        AbsoluteDate newYear =
                new AbsoluteDate("2017-01-01T00:00:00", ENVIRONMENT.timeScales().getUTC());
        assertEquals("2016-12-31T23:59:60.500000Z", ENVIRONMENT.utc(newYear.shiftedBy(-0.5)));
        assertEquals(
                -37, ENVIRONMENT.timeScales().getUTC().offsetFromTAI(newYear).toDouble());
    }

    /** The ecliptic of date would be 0.4 degrees off by then, and the equator 23 degrees. */
    @Test
    void theEarthMovesInTheEclipticOfJ2000() {
        Elements earth = Elements.of(
                State.of(ENVIRONMENT.coordinates(Body.EARTH, DATE, ReferenceFrame.standard(Body.SUN))), Body.SUN.mu());
        assertEquals(0, Math.toDegrees(earth.inclination()), 0.01);
        assertEquals(102.9, Math.toDegrees(earth.node() + earth.argument()) % 360, 3);
    }

    @Test
    void refusesADateBeyondTheEphemeris() {
        OutOfSpanException refusal = assertThrows(
                OutOfSpanException.class, () -> ENVIRONMENT.relative(Body.MARS, Body.SUN, DATE.shiftedBy(1e9)));
        assertTrue(refusal.getMessage().contains("1959-12-10 to 2060-01-30"), refusal.getMessage());
    }

    @Provide
    Arbitrary<Elements> conics() {
        return Conics.any();
    }

    @Property(tries = 1000, seed = "1")
    void elementsAgreeWithOrekitAndGiveTheStateBack(@ForAll("conics") Elements orbit) {
        State state = orbit.toState(Conics.MU);
        Elements found = Elements.of(state, Conics.MU);
        assertEquals(0, Conics.difference(state, found.toState(Conics.MU)), 1e-12);
        KeplerianOrbit theirs = new KeplerianOrbit(state.toCoordinates(), GCRF, DATE, Conics.MU);
        assertEquals(theirs.getI(), found.inclination(), 1e-12);
        assertEquals(1, theirs.getA() / found.semiMajorAxis(), 1e-9);
    }
}
