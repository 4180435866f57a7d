package dev.burnplan.optim.lagrangian;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.Quantity;
import dev.burnplan.optim.linear.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class AugmentedLagrangianTest {

    private static final double FREE = Double.POSITIVE_INFINITY;

    /** The equalities come first. */
    @SuppressWarnings("ArrayRecordComponent")
    private record At(double[] x, Quantity objective, int equalities, List<Quantity> rows) implements Iterate {

        @Override
        public int constraints() {
            return rows.size();
        }

        @Override
        public Quantity constraint(int index) {
            return rows.get(index);
        }

        @Override
        public boolean isEquality(int index) {
            return index < equalities;
        }
    }

    private static AugmentedLagrangian<At> start(List<Block> blocks, Function<double[], At> model, double... x) {
        ConicProblem<At> problem = new ConicProblem<>(new SimpleSet(blocks), model.andThen(Optional::of), 1, 1e-14);
        return new AugmentedLagrangian<>(problem, model.apply(x), 30);
    }

    private static AugmentedLagrangian<At> solved(AugmentedLagrangian<At> method, double tolerance, int steps) {
        for (int k = 0; k < steps && !method.hasConverged(tolerance) && !method.hasStalled(); k++) {
            method.step();
        }
        return method;
    }

    private static Quantity linear(double[] x, double constant, double... gradient) {
        return Quantity.of(constant + Vectors.dot(gradient, x), gradient);
    }

    /** Problem 71 of Hock and Schittkowski (1981), with its published solution. */
    @Test
    void solvesANonconvexProblemWithBoundsAndBothKindsOfConstraint() {
        Function<double[], At> model = x -> {
            double sum = x[0] + x[1] + x[2];
            double product = x[0] * x[1] * x[2] * x[3];
            double[] byX = {x[3] * (sum + x[0]), x[0] * x[3], x[0] * x[3] + 1, x[0] * sum};
            Quantity sphere = Quantity.of(Vectors.dot(x, x) - 40, Vectors.times(2, x));
            Quantity volume = Quantity.of(
                    25 - product, Arrays.stream(x).map(each -> -product / each).toArray());
            return new At(x, Quantity.of(x[0] * x[3] * sum + x[2], byX), 1, List.of(sphere, volume));
        };
        AugmentedLagrangian<At> method =
                solved(start(Collections.nCopies(4, new Block.Interval(1, 5, 1)), model, 1, 5, 5, 1), 1e-8, 200);
        assertTrue(method.hasConverged(1e-8));
        assertArrayEquals(
                new double[] {1, 4.7429994, 3.8211503, 1.3794082},
                method.point().x(),
                1e-6);
        assertEquals(17.0140173, method.merit(), 1e-6);
    }

    /** The point with the least sum of distances to the corners of an equilateral triangle is its centre. */
    @Test
    void findsFermatsPointAndTheUnitVectorsThatAreItsMultipliers() {
        List<Block> blocks = new ArrayList<>(Collections.nCopies(2, new Block.Interval(-FREE, FREE, 1)));
        blocks.addAll(Collections.nCopies(3, new Block.Cone(2, 1)));
        double[] corners = {0.6, 0.2, -0.15, 0.2 + Math.sqrt(0.1875), -0.15, 0.2 - Math.sqrt(0.1875)};
        Function<double[], At> model = x -> {
            List<Quantity> rows = new ArrayList<>();
            for (int i = 0; i < corners.length; i++) {
                double[] row = new double[x.length];
                row[i % 2] = 1;
                row[2 + 3 * (i / 2) + i % 2] = 1;
                rows.add(linear(x, -corners[i], row));
            }
            return new At(x, linear(x, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1), rows.size(), rows);
        };
        AugmentedLagrangian<At> method = solved(start(blocks, model, new double[11]), 1e-9, 100);
        assertArrayEquals(new double[] {0.1, 0.2}, Arrays.copyOf(method.point().x(), 2), 1e-8);
        assertEquals(1.5, method.point().objective().value(), 1e-8);
        assertArrayEquals(new double[] {-1, 0}, Arrays.copyOf(method.multipliers(), 2), 1e-7);
    }

    /**
     * A unit force that moves a unit mass by 0.16 in unit time, from rest to rest, is least in its integral if it acts
     * for the first and the last fifth: 0.2 (1 - 0.2) = 0.16.
     */
    @Test
    void findsTheSwitchesOfABangBangControlOfFiftyThousandVariables() {
        int cones = 12_500;
        double[] heading = {1.0 / 3, -2.0 / 3, 2.0 / 3};
        double[] cost = new double[4 * cones];
        double[][] moments = new double[6][cost.length];
        for (int k = 0; k < cones; k++) {
            cost[4 * k + 3] = 1.0 / cones;
            for (int j = 0; j < 3; j++) {
                moments[j][4 * k + j] = (1 - (k + 0.5) / cones) / cones;
                moments[3 + j][4 * k + j] = 1.0 / cones;
            }
        }
        Function<double[], At> model = x -> {
            List<Quantity> rows = new ArrayList<>();
            for (int i = 0; i < moments.length; i++) {
                rows.add(linear(x, i < 3 ? -0.16 * heading[i] : 0, moments[i]));
            }
            return new At(x, linear(x, 0, cost), rows.size(), rows);
        };
        List<Block> blocks = Collections.nCopies(cones, new Block.Cone(3, 1.0 / cones));
        AugmentedLagrangian<At> method = solved(start(blocks, model, new double[cost.length]), 1e-5, 60);
        assertTrue(method.hasConverged(1e-5));
        method.restore(1e-12, 5, Monitor.NONE);
        assertEquals(0, method.point().violation(), 1e-12);
        assertEquals(0.4, method.point().objective().value(), 1e-6);
        for (int k = 0; k < cones; k++) {
            double fromSwitch = Math.abs((k + 0.5) / cones - 0.5) - 0.3;
            if (Math.abs(fromSwitch) > 0.01) {
                assertEquals(fromSwitch > 0 ? 1 : 0, method.point().x()[4 * k + 3]);
            }
        }
    }

    @Test
    void stallsWhereTheConstraintsAreInconsistent() {
        Function<double[], At> model = x -> new At(x, linear(x, 0, 0, 0, 1), 1, List.of(linear(x, -2, 1, 0, 0)));
        AugmentedLagrangian<At> method = solved(start(List.of(new Block.Cone(2, 1)), model, 0, 0, 0), 1e-8, 100);
        assertTrue(method.hasStalled());
        assertFalse(method.hasConverged(1e-8));
        assertArrayEquals(new double[] {1, 0, 1}, method.point().x(), 1e-12);
    }

    @Test
    void neverDifferentiatesAConstraintThatHolds() {
        Quantity slack = Quantity.of(-1, (weight, row) -> {
            throw new AssertionError("differentiated");
        });
        Function<double[], At> model = x -> new At(x, linear(x, 0, -1), 0, List.of(slack, linear(x, -0.5, 1)));
        AugmentedLagrangian<At> method = solved(start(List.of(new Block.Interval(0, 1, 1)), model, 0), 1e-9, 100);
        assertEquals(0.5, method.point().x()[0], 1e-8);
        assertArrayEquals(new double[] {0, 1}, method.multipliers(), 1e-8);
    }

    @Test
    void theSensitivityIsTheDerivativeOfTheProximalPoint() {
        SimpleSet set =
                new SimpleSet(List.of(new Block.Interval(-0.5, 0.5, 2), new Block.Cone(1, 0.5), new Block.Cone(4, 3)));
        Random random = new Random(1);
        double[][] axes = Vectors.identity(8, 1);
        for (int trial = 0; trial < 100; trial++) {
            double[] gradient = random.doubles(8, -2, 2).toArray();
            double[] centre = random.doubles(8, -0.5, 0.5).toArray();
            double[][] sensitivity = set.sensitivity(axes, gradient, centre, 1.5);
            for (int j = 0; j < axes.length; j++) {
                double[] change = Vectors.minus(
                        set.proximalPoint(Vectors.plus(gradient, -1e-6, axes[j]), centre, 1.5),
                        set.proximalPoint(Vectors.plus(gradient, 1e-6, axes[j]), centre, 1.5));
                assertArrayEquals(Vectors.times(1 / 2e-6, change), sensitivity[j], 1e-7);
            }
        }
    }
}
