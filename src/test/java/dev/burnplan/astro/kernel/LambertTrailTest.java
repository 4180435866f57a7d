package dev.burnplan.astro.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** What makes the kernel quick must not change its answers. */
class LambertTrailTest {

    /** The rows run from hyperbolas to a dozen revolutions, in steps from very fine to far too coarse to extrapolate. */
    @Test
    void aRowOfProblemsHasTheAnswersOfEachAlone() {
        SplittableRandom random = new SplittableRandom(1);
        int arcs = 0;
        for (int row = 0; row < 60; row++) {
            double[] from = {1, 0, 0, random.nextDouble(-0.2, 0.2), 1, random.nextDouble(-0.2, 0.2)};
            double[] target = {0, random.nextDouble(0.6, 1.6), random.nextDouble(-0.1, 0.1), -0.9, 0, 0};
            double first = Math.exp(random.nextDouble(-3, 4));
            double step = Math.exp(random.nextDouble(-7, 0));
            Lambert warm = new Lambert(1);
            for (int j = 0; j < 50; j++) {
                double duration = first + j * step;
                double[] to = new Kepler(1, target, duration).end();
                for (Lambert.Sense sense : Lambert.Sense.values()) {
                    Lambert cold = new Lambert(1);
                    cold.pose(from, to, duration, sense);
                    warm.pose(from, to, duration, sense);
                    arcs += compareAllArcs(cold, warm);
                }
            }
        }
        assertTrue(arcs > 10_000, "only " + arcs + " arcs were compared");
    }

    @Test
    void theArctangentIsTheLibrarysToRounding() {
        SplittableRandom random = new SplittableRandom(2);
        for (int i = 0; i < 100_000; i++) {
            double y = random.nextGaussian() * Math.exp(random.nextDouble(-8, 8));
            double x = i % 100 == 0 ? 0 : i % 100 == 1 ? -y : random.nextGaussian();
            double expected = StrictMath.atan2(y, x);
            assertEquals(expected, Arctangent.of(y, x), 4 * Math.ulp(expected));
        }
        assertEquals(0, Arctangent.of(0, 0));
        assertEquals(Math.PI, Arctangent.of(0, -1));
    }

    private static int compareAllArcs(Lambert cold, Lambert warm) {
        int arcs = 0;
        for (int revolutions = 0; revolutions <= cold.maxRevolutions(); revolutions++) {
            for (Lambert.Branch branch : Lambert.Branch.values()) {
                boolean exists = cold.solve(revolutions, branch);
                assertEquals(exists, warm.solve(revolutions, branch));
                if (exists) {
                    assertArrayEquals(cold.startVelocity(), warm.startVelocity(), 1e-11);
                    assertArrayEquals(cold.endVelocity(), warm.endVelocity(), 1e-11);
                    arcs++;
                }
            }
        }
        return arcs;
    }
}
