package dev.burnplan.format.orbits;

import static dev.burnplan.Missions.ENVIRONMENT;
import static dev.burnplan.format.orbits.Fixtures.CIRCLE_EPOCH;
import static dev.burnplan.format.orbits.Fixtures.GEOCENTRIC;
import static dev.burnplan.format.orbits.Fixtures.assertNear;
import static dev.burnplan.format.orbits.Fixtures.assertSays;
import static dev.burnplan.format.orbits.Fixtures.circle;
import static dev.burnplan.format.orbits.Fixtures.motion;
import static dev.burnplan.format.orbits.Fixtures.text;
import static dev.burnplan.format.orbits.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.astro.State;
import dev.burnplan.format.orbits.entry.Motion;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orekit.time.AbsoluteDate;

/** A table of states is interpolated within its segments, and nowhere else. */
class TablesTest {

    @TempDir
    Path folder;

    @Test
    void refusesADateOutsideAndNamesTheSpan() {
        Motion table = motion("circle.oem", null);
        assertSays(
                "covers 2027-03-01T00:00:00.000000Z to 2027-03-01T02:00:00.000000Z",
                assertThrows(OutOfSpanException.class, () -> at(table, 7200.01)).getMessage());
    }

    @Test
    void neverInterpolatesAcrossABurn() {
        DoubleFunction<State> after =
                time -> Fixtures.conic(Body.EARTH, CIRCLE_EPOCH, CIRCLE_EPOCH.shiftedBy(time), 7e6, 0, 60, 0, 0, 0);
        Motion table = oem(segment(-1800, 0, 600, TablesTest::onCircle), segment(0, 1800, 600, after));
        assertNear(onCircle(-10), at(table, -10), 1e-10);
        assertNear(after.apply(10), at(table, 10), 1e-10);
    }

    @Test
    void refusesADateInAGap() {
        Motion table = oem(segment(0, 1200, 600, TablesTest::onCircle), segment(1800, 3000, 600, TablesTest::onCircle));
        assertSays(
                "is in a gap",
                assertThrows(OutOfSpanException.class, () -> at(table, 1500)).getMessage());
    }

    /** Here a Hermite polynomial would be off by some ten metres. */
    @Test
    void isNotBentByVelocitiesThatDisagreeWithThePositions() {
        Motion table = oem(segment(
                0,
                3000,
                150,
                time -> new State(
                        onCircle(time).position(), onCircle(time).velocity().scalarMultiply(1.0002))));
        assertEquals(0, at(table, 1540).position().distance(onCircle(1540).position()), 0.05);
    }

    @Test
    void warnsOnlyWhereItsRowsAreTooFarApart() {
        DoubleFunction<State> wobbling = time -> {
            State plain = onCircle(time);
            return new State(
                    plain.position().add(5e3 * Math.sin(time / 400), Vector3D.PLUS_K),
                    plain.velocity().add(12.5 * Math.cos(time / 400), Vector3D.PLUS_K));
        };
        AbsoluteDate end = CIRCLE_EPOCH.shiftedBy(9000.0);
        Motion fine = oem(segment(0, 9000, 100, wobbling));
        assertNear(wobbling.apply(4321), at(fine, 4321), 1e-9);
        assertEquals(List.of(), fine.cautions(CIRCLE_EPOCH, end, ENVIRONMENT));
        assertSays(
                "shorter step",
                oem(segment(0, 9000, 1500, wobbling))
                        .cautions(CIRCLE_EPOCH, end, ENVIRONMENT)
                        .toString());
    }

    private static State onCircle(double time) {
        return circle(CIRCLE_EPOCH.shiftedBy(time));
    }

    private static State at(Motion table, double time) {
        return table.state(CIRCLE_EPOCH.shiftedBy(time), GEOCENTRIC, ENVIRONMENT);
    }

    private Motion oem(String... segments) {
        String header = text("circle.oem").replaceFirst("(?s)META_START.*", "");
        return OrbitFile.select(write(folder, "a.oem", header + String.join("", segments)), null, ENVIRONMENT)
                .motion();
    }

    private static String segment(int first, int last, int step, DoubleFunction<State> path) {
        StringBuilder text =
                new StringBuilder(text("circle.oem").replaceFirst("(?s).*(META_START.*)START_TIME.*", "$1"));
        text.append("START_TIME = " + utc(first) + "\nSTOP_TIME = " + utc(last) + "\nMETA_STOP\n");
        for (int time = first; time <= last; time += step) {
            text.append(utc(time));
            Arrays.stream(path.apply(time).toArray()).forEach(part -> text.append(" " + part / 1000));
            text.append('\n');
        }
        return text.toString();
    }

    private static String utc(double time) {
        return ENVIRONMENT.utc(CIRCLE_EPOCH.shiftedBy(time));
    }
}
