package dev.burnplan.format.orbits;

import static dev.burnplan.Missions.ENVIRONMENT;
import static dev.burnplan.format.orbits.Fixtures.ASTEROID_EPOCH;
import static dev.burnplan.format.orbits.Fixtures.CIRCLE_EPOCH;
import static dev.burnplan.format.orbits.Fixtures.FOLDER;
import static dev.burnplan.format.orbits.Fixtures.GEOCENTRIC;
import static dev.burnplan.format.orbits.Fixtures.HELIOCENTRIC;
import static dev.burnplan.format.orbits.Fixtures.assertNear;
import static dev.burnplan.format.orbits.Fixtures.assertSays;
import static dev.burnplan.format.orbits.Fixtures.asteroid;
import static dev.burnplan.format.orbits.Fixtures.circle;
import static dev.burnplan.format.orbits.Fixtures.date;
import static dev.burnplan.format.orbits.Fixtures.motion;
import static dev.burnplan.format.orbits.Fixtures.text;
import static dev.burnplan.format.orbits.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.State;
import dev.burnplan.format.orbits.entry.Motion;
import dev.burnplan.mission.InputException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.time.AbsoluteDate;

/** Each format gives the object that was written into it. */
class FormatsTest {

    @TempDir
    Path folder;

    /** The day of perihelion in a comet's line has four decimals; TT and TDB differ by under 2 ms. */
    @ParameterizedTest
    @CsvSource({
        "asteroid.json,,1e-10", "query.json,fixture,1e-10", "bodies.csv,900001,1e-10", "mpcorb.dat,Fixture,1e-9",
        "comets.txt,901P,5e-7", "horizons-vectors.txt,,1e-9", "horizons-vectors.csv,,1e-9",
                "horizons-elements.txt,,1e-9"
    })
    void readsASmallBody(String fixture, String object, double tolerance) {
        Motion motion = motion(fixture, object);
        assertEquals(0, motion.epoch().durationFrom(ASTEROID_EPOCH), 2e-3);
        for (int days : new int[] {1, 137}) {
            AbsoluteDate date = ASTEROID_EPOCH.shiftedBy(days * 86400.0);
            assertNear(asteroid(date), motion.state(date, HELIOCENTRIC, ENVIRONMENT), tolerance);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "circle.opm",
                "circle-opm.xml",
                "circle.oem",
                "circle-oem.xml",
                "circle.ocm",
                "circle-ocm.xml",
                "circle.e"
            })
    void readsASatellite(String fixture) {
        Motion motion = motion(fixture, null);
        assertEquals(CIRCLE_EPOCH, motion.epoch());
        AbsoluteDate date = CIRCLE_EPOCH.shiftedBy(777.0);
        assertNear(circle(date), motion.state(date, GEOCENTRIC, ENVIRONMENT), 1e-10);
    }

    /** The state is that of Vallado and others (2006), appendix E, 360 minutes after the epoch. */
    @ParameterizedTest
    @CsvSource({
        "vanguard.tle,5", "vanguard.tle,1958-002B", "vanguard.tle,T0005", "vanguard.tle,270005",
        "vanguard.omm,", "vanguard.xml,", "vanguard.json,00005", "vanguard.csv,vanguard 1"
    })
    void takesMeanElementsThroughSgp4(String fixture, String object) {
        Motion motion = motion(fixture, object);
        State published = new State(
                new Vector3D(-7154031.20202, -3783176.82504, -3536194.12294),
                new Vector3D(4741.887409, -4151.817765, -2093.935425));
        assertNear(
                published,
                motion.state(motion.epoch().shiftedBy(21600.0), new ReferenceFrame(Body.EARTH, Axes.TEME), ENVIRONMENT),
                1e-8);
    }

    /** Barker's equation gives the parabola's time since perihelion, and Orekit the hyperbola. */
    @Test
    void readsEveryConic() {
        AbsoluteDate perihelion = date("JD 2460900.5 TDB");
        double q = 1.2 * Body.AU;
        AbsoluteDate quarter = perihelion.shiftedBy(4.0 / 3 * Math.sqrt(2 * q * q * q / Body.SUN.mu()));
        for (String fixture : List.of("bodies.csv", "comets.txt")) {
            State state = motion(fixture, "parabola").state(quarter, HELIOCENTRIC, ENVIRONMENT);
            assertEquals(2, state.position().getNorm() / q, 1e-9);
        }
        assertNear(
                Fixtures.conic(Body.SUN, perihelion, quarter, -4000 * Body.AU, 1.0003, 100, 30, 20, 0),
                motion("bodies.csv", "C/2025 X2").state(quarter, HELIOCENTRIC, ENVIRONMENT),
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-2", "-3", "-13", "-21"})
    void readsEachTypeOfSpkInBothByteOrders(String body) {
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            Path file = write(folder, order + ".bsp", Kernels.ofEachType().bytes(order));
            Motion motion = OrbitFile.select(file, body, ENVIRONMENT).motion();
            assertNear(
                    Kernels.parabola(37),
                    motion.state(ENVIRONMENT.date(37), new ReferenceFrame(Body.EARTH, Axes.ICRF), ENVIRONMENT),
                    1e-12);
        }
    }

    @Test
    void refusesAnotherTypeOfSpkByName() {
        Path file = write(
                folder,
                "a.bsp",
                new Kernels().add(-9, 399, 9, 0, 1, 0, 0, 0, 0, 0, 0).bytes());
        assertSays("type 9 (Lagrange", refusal(file, null));
    }

    @Test
    void readsAPlanetOfAJplBinaryFile() {
        Motion mars = OrbitFile.select(write(folder, "de", Kernels.jplExcerpt()), "Mars", ENVIRONMENT)
                .motion();
        AbsoluteDate date = date("1959-12-25");
        assertNear(
                State.of(ENVIRONMENT.coordinates(Body.MARS, date, HELIOCENTRIC)),
                mars.state(date, HELIOCENTRIC, ENVIRONMENT),
                1e-14);
    }

    @Test
    void convertsTheCentreAndTheTimeScaleThatAHeaderStates() {
        String changed =
                text("horizons-vectors.csv").replace("Sun (10)", "Earth (399)").replace("JDTDB", "JDUT");
        Motion motion =
                OrbitFile.select(write(folder, "a", changed), null, ENVIRONMENT).motion();
        AbsoluteDate date = date("JD 2461000.5 UTC");
        assertEquals(date, motion.epoch());
        assertEquals(
                0,
                ENVIRONMENT
                        .coordinates(Body.EARTH, date, HELIOCENTRIC)
                        .getPosition()
                        .add(asteroid(ASTEROID_EPOCH).position())
                        .distance(motion.state(date, HELIOCENTRIC, ENVIRONMENT).position()),
                0.01);
    }

    @ParameterizedTest
    @CsvSource({
        "900001,900001 Fixture (2025 AB1)",
        "FIXTURE,900001 Fixture (2025 AB1)",
        "2025ab1,900001 Fixture (2025 AB1)",
        "muller,900002 Müller (2025 AB12)",
        "902p,902P/Twin",
        "2025 X1,C/2025 X1 (Parabola)",
        "hyper,C/2025 X2 (Hyperbola)"
    })
    void choosesByNumberNameOrDesignation(String word, String name) {
        assertEquals(
                name,
                OrbitFile.select(FOLDER.resolve("bodies.csv"), word, ENVIRONMENT)
                        .names()
                        .full());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    | holds 7 objects
            twin    | 902P/Twin; 2902P/Twin
            02      | has no object "02"
            broken  | bodies.csv:8: 900003 Broken: there is no value for e
            """)
    void saysWhyNoOneObjectIsChosen(String word, String cause) {
        assertSays(cause, refusal(FOLDER.resolve("bodies.csv"), word));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bodies.csv           | ,om,w,       | ,x,y,         | no column om, w
            horizons-vectors.txt | $$EOE        | ''            | cut short
            horizons-vectors.txt | GEOMETRIC    | ASTROMETRIC   | light time
            horizons-vectors.txt | : ICRF       | : FK4/B1950.0 | is not known
            horizons-vectors.txt | Sun (10)     | Titan (606)   | Titan
            vanguard.omm         | = SGP4       | = DSST        | must be SGP4
            circle.oem           | T00:20:00    | T00:05:00     | out of time order
            circle.oem           | = UTC        | = MET         | own clock
            circle.e             | END Ephemeris| ''            | cut short
            """)
    void namesTheCauseInAFileThatCannotBeTrusted(String fixture, String good, String bad, String cause) {
        assertSays(cause, refusal(write(folder, "a", text(fixture).replace(good, bad)), null));
    }

    @Test
    void refusesALineWhoseColumnsHaveSlipped() {
        assertSays("checksum", refusal(write(folder, "a", text("vanguard.tle").replace("34.2682", "34.2683")), "5"));
        String slipped = text("comets.txt")
                .replace("   70.0000   80.0000   12.0000  20251121", "   25.2      70.0000   80.0000   12.0000");
        assertSays("not a whole line", refusal(write(folder, "b", slipped), "901P"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            asteroid.json |   | 2025-11-21 | non-gravitational terms (A2) are left out
            query.json    | fixture | 2030-01-01 | 4.1 yr from its epoch
            circle.opm    |   | 2027-03-01 | maneuvers (1, at 2027-03-01T02:00:00.000000Z) are not applied
            vanguard.omm  |   | 2000-12-01 | SGP4 is used
            """)
    void warnsOfWhatIsLeftOut(String fixture, String object, String date, String warning) {
        List<String> cautions = motion(fixture, object).cautions(date(date), ENVIRONMENT);
        assertEquals(1, cautions.size(), cautions::toString);
        assertSays(warning, cautions.get(0));
    }

    private static String refusal(Path file, @Nullable String object) {
        return assertThrows(InputException.class, () -> OrbitFile.select(file, object, ENVIRONMENT))
                .getMessage();
    }
}
