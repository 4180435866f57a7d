package dev.burnplan.optim.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.linear.Vectors;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

/** The descent and the global search, on functions whose minima are known in closed form. */
class BasinHoppingTest {

    /** A function on a cube, of which nothing more is known. */
    private record Cube(int size, double low, double high, Function<Jet[], NormSum> function) implements Landscape {
        @Override
        public double[] lower() {
            return filled(low);
        }

        @Override
        public double[] upper() {
            return filled(high);
        }

        @Override
        public NormSum at(Jet[] x) {
            return function.apply(x);
        }

        @Override
        public double[] start(int index, RandomGenerator random) {
            return random.doubles(size, low, high).toArray();
        }

        @Override
        public double[] hop(double[] minimum, RandomGenerator random) {
            return Arrays.stream(minimum)
                    .map(x -> x + 0.4 * random.nextGaussian())
                    .toArray();
        }

        @Override
        public boolean areAlike(double[] one, double[] other) {
            return Vectors.maxNorm(Vectors.minus(one, other)) < 0.5;
        }

        private double[] filled(double value) {
            return Collections.nCopies(size, value).stream().mapToDouble(x -> x).toArray();
        }
    }

    /** Rastrigin's function with norms for its squares: 11^6 minima, of which the least is 0 at the origin. */
    private static final Cube RASTRIGIN = new Cube(6, -5.2, 5.2, x -> {
        NormSum sum = new NormSum().addNorm(x);
        for (Jet part : x) {
            double angle = Math.PI * part.value();
            sum.addNorm(part.map(Math.sin(angle), Math.PI * Math.cos(angle)));
        }
        return sum;
    });

    private static Minimum descend(Cube cube, double... start) {
        NormDescent descent = new NormDescent(cube, start);
        descent.descend(1e-3, Double.POSITIVE_INFINITY);
        return descent.refine(1e-7);
    }

    private static NormSum distances(Jet[] x, double[]... corners) {
        NormSum sum = new NormSum();
        Arrays.stream(corners).forEach(corner -> sum.addNorm(x[0].plus(-corner[0]), x[1].plus(-corner[1])));
        return sum;
    }

    /** Fermat's point sees each side at 120 degrees, unless a corner is blunter than that: then it is that corner. */
    @Test
    void findsFermatsPointOffAKinkAndOnOne() {
        double[] left = {-1, 0};
        double[] right = {1, 0};
        Cube sharp = new Cube(2, -9, 9, x -> distances(x, left, right, new double[] {0, 2}));
        assertArrayEquals(
                new double[] {0, 1 / Math.sqrt(3)}, descend(sharp, 5, -7).x(), 1e-5);
        Cube blunt = new Cube(2, -9, 9, x -> distances(x, left, right, new double[] {0, 0.3}));
        assertArrayEquals(new double[] {0, 0.3}, descend(blunt, 5, -7).x(), 1e-5);
    }

    @Test
    void followsACurvedKinkToABound() {
        Cube valley = new Cube(
                2,
                -2,
                0.5,
                x -> new NormSum()
                        .addNorm(x[1].minus(x[0].times(x[0])).times(10))
                        .addHinge(x[0].times(-1).plus(1)));
        Minimum minimum = descend(valley, -0.7, 0.5);
        assertArrayEquals(new double[] {0.5, 0.25}, minimum.x(), 1e-6);
        assertEquals(0.5, minimum.value(), 1e-6);
    }

    @Test
    void findsTheLeastOfManyMinimaWhateverTheThreads() {
        BasinHopping alone = race(RASTRIGIN, 1, Monitor.NONE);
        BasinHopping shared = race(RASTRIGIN, 3, Monitor.NONE);
        assertEquals(0, alone.best(), 10 * BasinHopping.PRECISION);
        assertEquals(alone.evaluations(), shared.evaluations());
        assertEquals(
                alone.minima().stream().map(Minimum::value).toList(),
                shared.minima().stream().map(Minimum::value).toList());
    }

    @Test
    void hasAnAnswerThoughStoppedAtOnceAndNoneWhereNothingIsDefined() {
        BasinHopping stopped = race(RASTRIGIN, 1, () -> true);
        assertEquals(1, stopped.descents());
        assertTrue(Double.isFinite(stopped.best()));
        assertTrue(race(new Cube(1, -2, -1, x -> new NormSum().addNorm(x[0].sqrt())), 1, Monitor.NONE)
                .minima()
                .isEmpty());
    }

    private static BasinHopping race(Cube cube, int threads, Monitor monitor) {
        try (Workers workers = new Workers(threads)) {
            BasinHopping hopping = new BasinHopping(cube, 1, workers, monitor);
            hopping.race(16);
            hopping.race(16);
            return hopping;
        }
    }
}
