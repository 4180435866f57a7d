package dev.burnplan.format.orbits;

import static dev.burnplan.Missions.ENVIRONMENT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.State;
import dev.burnplan.format.orbits.entry.Motion;
import dev.burnplan.format.text.Dates;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;

/**
 * The files of {@code src/test/resources/orbits}, and the truth about the two invented objects in them, by Orekit's own
 * conics. Those of Vanguard 1 hold the first test case of Vallado, Crawford, Hujsak and Kelso, "Revisiting Spacetrack
 * Report #3" (2006).
 */
final class Fixtures {

    static final Path FOLDER = Path.of("src/test/resources/orbits").toAbsolutePath();
    static final ReferenceFrame HELIOCENTRIC = ReferenceFrame.standard(Body.SUN);
    static final ReferenceFrame GEOCENTRIC = ReferenceFrame.standard(Body.EARTH);
    static final AbsoluteDate ASTEROID_EPOCH = date("JD 2461000.5 TDB");
    static final AbsoluteDate CIRCLE_EPOCH = date("2027-03-01");

    private Fixtures() {}

    static AbsoluteDate date(String text) {
        return Dates.read(Node.argument("date", text), ENVIRONMENT);
    }

    static String text(String fixture) {
        return TextFiles.read(FOLDER.resolve(fixture));
    }

    static Motion motion(String fixture, @Nullable String object) {
        return OrbitFile.select(FOLDER.resolve(fixture), object, ENVIRONMENT).motion();
    }

    static Path write(Path folder, String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path write(Path folder, String name, String text) {
        return write(folder, name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Returns the asteroid "Fixture", in the ecliptic. */
    static State asteroid(AbsoluteDate date) {
        return conic(Body.SUN, ASTEROID_EPOCH, date, 2.5 * Body.AU, 0.2, 12, 70, 80, 30);
    }

    /** Returns the satellite "CIRCLE", in EME2000. */
    static State circle(AbsoluteDate date) {
        return conic(Body.EARTH, CIRCLE_EPOCH, date, 7e6, 0, 30, 0, 0, 0);
    }

    /** The angles are i, argp, raan and the mean anomaly, in degrees. */
    static State conic(Body center, AbsoluteDate epoch, AbsoluteDate date, double a, double e, double... angles) {
        double[] radians = Arrays.stream(angles).map(Math::toRadians).toArray();
        return State.of(new KeplerianOrbit(
                        a,
                        e,
                        radians[0],
                        radians[1],
                        radians[2],
                        radians[3],
                        PositionAngleType.MEAN,
                        ENVIRONMENT.context().getFrames().getGCRF(),
                        epoch,
                        center.mu())
                .shiftedBy(date.durationFrom(epoch))
                .getPVCoordinates());
    }

    static void assertNear(State expected, State actual, double relative) {
        assertEquals(
                0,
                actual.position().distance(expected.position()),
                relative * expected.position().getNorm(),
                "position");
        assertEquals(
                0,
                actual.velocity().distance(expected.velocity()),
                relative * expected.velocity().getNorm(),
                "velocity");
    }

    static void assertSays(String expected, String message) {
        assertTrue(message.contains(expected), () -> "no \"" + expected + "\" in: " + message);
    }
}
