package dev.burnplan.design.motion;

import static dev.burnplan.Missions.ENVIRONMENT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.Forces;
import dev.burnplan.astro.State;
import java.util.Arrays;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.time.AbsoluteDate;

/** Transition matrices under all forces against central differences. */
class IntegrationTest {

    private static final AbsoluteDate EPOCH =
            new AbsoluteDate("2027-03-01T00:00:00", ENVIRONMENT.timeScales().getUTC());
    private static final double MASS = 500;

    /** Of each input's size. Over a whole eccentric revolution, truncation then reaches about 1e-6. */
    private static final double STEP = 1e-5;

    private static final double SMOOTH = 1e-5;

    /** Shadows and the table of densities put kinks in the forces, which the differences step across. */
    private static final double KINKED = 1e-4;

    @ParameterizedTest
    @CsvSource({
        "EARTH, 6.75e6, 0.001, 51, 6000",
        "EARTH, 7e6, 0.7, 6, -30000",
        "EARTH, 9e6, 0.1, 179.9, 9000",
        "EARTH, 9e6, 1.3, 30, 9000",
        "SUN, 2e11, 0.3, 10, 4e7"
    })
    void ofACoast(Body center, double periapsis, double eccentricity, double degrees, double duration) {
        double[] start = start(center, periapsis, eccentricity, degrees);
        check(x -> motion(center, false).coast(0, x, MASS, duration), start, sizes(start), SMOOTH);
        check(x -> motion(center, true).coast(0, x, MASS, duration), start, sizes(start), KINKED);
    }

    /** Without the gradients of the penumbra and of the density, this is out by a thousandth. */
    @Test
    void ofAHundredLowRevolutions() {
        double[] start = start(Body.EARTH, 6.85e6, 0.001, 51);
        Integration motion = motion(Body.EARTH, true);
        double duration = 5.6e5;
        double step = 3e-3;
        double[] faster = start.clone();
        double[] slower = start.clone();
        faster[3] += step;
        slower[3] -= step;
        double[] high = motion.coast(0, faster, MASS, duration).end();
        double[] low = motion.coast(0, slower, MASS, duration).end();
        double[][] matrix = motion.coast(0, start, MASS, duration).transition();
        Vector3D expected =
                State.of(high).position().subtract(State.of(low).position()).scalarMultiply(0.5 / step);
        assertEquals(
                0,
                expected.distance(new Vector3D(matrix[0][3], matrix[1][3], matrix[2][3])) / expected.getNorm(),
                SMOOTH);
    }

    @Test
    void aCoastIsUndefinedFromWhereItFallsOutOfTheAtmosphere() {
        Arc arc = motion(Body.EARTH, true).coast(0, start(Body.EARTH, 6.42e6, 0.3, 51), MASS, 20_000);
        assertTrue(Double.isNaN(arc.end()[0]) && Double.isNaN(arc.transition()[0][0]));
        assertTrue(Double.isFinite(arc.until(1000).transition()[0][0]));
    }

    @ParameterizedTest
    @CsvSource({"EARTH, 8e6, 0.2, 28, 1500", "SUN, 2e11, 0.3, 10, 2000"})
    void ofABurn(Body center, double periapsis, double eccentricity, double degrees, double duration) {
        double[] s = start(center, periapsis, eccentricity, degrees);
        double[] inputs = {s[0], s[1], s[2], s[3], s[4], s[5], 300, -200, 100, MASS};
        double[] sizes = Arrays.copyOf(sizes(s), inputs.length);
        Arrays.fill(sizes, Arc.THRUST, inputs.length, 500);
        check(
                x -> motion(center, false).burn(0, x, x[Arc.MASS], duration, new Vector3D(x[6], x[7], x[8]), 0.1),
                inputs,
                sizes,
                SMOOTH);
    }

    private static void check(Function<double[], Arc> flight, double[] inputs, double[] sizes, double tolerance) {
        double[][] matrix = flight.apply(inputs).transition();
        for (int j = 0; j < inputs.length; j++) {
            double[] above = inputs.clone();
            double[] below = inputs.clone();
            above[j] += STEP * sizes[j];
            below[j] -= STEP * sizes[j];
            double[] high = flight.apply(above).end();
            double[] low = flight.apply(below).end();
            for (int i = 0; i < 6; i++) {
                double slope = matrix[i][j] * sizes[j] / sizes[i];
                assertEquals(
                        (high[i] - low[i]) / (2 * STEP * sizes[i]),
                        slope,
                        tolerance * Math.max(1, Math.abs(slope)),
                        "row " + i + ", column " + j);
            }
        }
    }

    private static Integration motion(Body center, boolean hasArea) {
        return new Integration(new Forces(center, Dynamics.full(center, hasArea), 5, ENVIRONMENT), EPOCH);
    }

    private static double[] start(Body center, double periapsis, double eccentricity, double degrees) {
        return new Elements(periapsis, eccentricity, Math.toRadians(degrees), 1, 2, 0.5)
                .toState(center.mu())
                .toArray();
    }

    private static double[] sizes(double[] state) {
        double radius = new Vector3D(state[0], state[1], state[2]).getNorm();
        double speed = new Vector3D(state[3], state[4], state[5]).getNorm();
        return new double[] {radius, radius, radius, speed, speed, speed};
    }
}
