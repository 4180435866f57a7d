package dev.burnplan.optim.core;

import static dev.burnplan.optim.Problems.minimize;
import static dev.burnplan.optim.Problems.startAt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.optim.Constraint;
import dev.burnplan.optim.Evaluation;
import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Solution.Stop;
import dev.burnplan.optim.Variable;
import dev.burnplan.optim.linear.LeastSquares;
import dev.burnplan.optim.linear.Vectors;
import java.util.List;
import java.util.Random;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;

class RunTest {

    /** Returns the verdict on a solver that claims the start as its answer. */
    private static Solution verdict(Problem problem) {
        return Run.solve(
                problem,
                Monitor.NONE,
                10,
                run -> run.finish(run.evaluate(run.region().start())));
    }

    @Test
    void findsTheMultipliersOfConstraintsAndBounds() {
        List<Variable> variables = List.of(Variable.free("x", 1), new Variable("y", 2, 2, 9), Variable.free("z", 0));
        Solution solution = verdict(minimize("3*x + 5*y - 7*z", variables, "x >= 1", "z == 0", "x + y <= 4"));
        assertEquals(Stop.OPTIMAL, solution.stop());
        assertEquals(3, solution.multipliers().get(0), 1e-12);
        assertEquals(7, solution.multipliers().get(1), 1e-12);
        assertEquals(0, solution.multipliers().get(2));
        assertEquals(-5, solution.boundMultipliers().get(1), 1e-12);
    }

    @Test
    void aFailedDecompositionStallsAtTheBestPoint() {
        Solution solution = Run.solve(minimize("x^2", startAt(3)), Monitor.NONE, 9, run -> {
            run.evaluate(new double[] {2});
            Point worse = run.evaluate(new double[] {4});
            MatrixUtils.inverse(MatrixUtils.createRealMatrix(2, 2));
            return run.finish(worse);
        });
        assertEquals(Stop.STALLED, solution.stop());
        assertEquals(4, solution.objective());
    }

    @Test
    void aFailureOfTheProblemItselfReachesTheCaller() {
        Problem singular = new Problem() {
            @Override
            public List<Variable> variables() {
                return startAt(3);
            }

            @Override
            public List<Constraint> constraints() {
                return List.of();
            }

            @Override
            public Evaluation evaluate(double[] x) {
                double inverse = MatrixUtils.inverse(MatrixUtils.createRealMatrix(new double[][] {x}))
                        .getEntry(0, 0);
                return new Evaluation(inverse, new double[] {-inverse * inverse}, new double[0], new double[0][]);
            }
        };
        assertThrows(
                MathRuntimeException.class,
                () -> Run.solve(singular, Monitor.NONE, 9, run -> {
                    run.evaluate(run.region().start());
                    return run.finish(run.evaluate(new double[] {0}));
                }));
    }

    @Test
    void dependentConstraintsShareTheirMultiplier() {
        Solution solution = verdict(minimize("x + y", startAt(0.5, 0.5), "x + y == 1", "x + y == 1", "x + y <= 1"));
        assertEquals(Stop.OPTIMAL, solution.stop());
        assertEquals(-0.5, solution.multipliers().get(0), 1e-6);
        assertEquals(-0.5, solution.multipliers().get(1), 1e-6);
    }

    @Test
    void refusesEachWayOfMissingTheConditions() {
        assertEquals(Stop.STALLED, verdict(minimize("x", startAt(1), "x <= 1")).stop(), "wrong sign");
        assertEquals(
                Stop.STALLED, verdict(minimize("x", startAt(1.0001), "x >= 1")).stop(), "slack");
        assertEquals(
                Stop.STALLED,
                verdict(minimize("x", startAt(0.999999), "x >= 1")).stop(),
                "violated");
        assertEquals(
                Stop.STALLED,
                verdict(minimize("1e9*x + y", startAt(0, 0), "x >= 0")).stop(),
                "dwarfed slope");
        assertEquals(
                Stop.STALLED, verdict(minimize("(x/1e8 - 2)^2", startAt(1e8))).stop(), "large variable");
        assertEquals(Stop.UNDEFINED, verdict(minimize("log(x)", startAt(-1))).stop());
    }

    @Test
    void aPlateauDoesNotEndTheRun() {
        Run.solve(minimize("1e-8*(x - 1)^2", startAt(0)), Monitor.NONE, 2, run -> {
            assertFalse(run.isConverged(run.evaluate(new double[] {0})));
            assertTrue(run.isConverged(run.evaluate(new double[] {1})));
            return run.finish(run.best());
        });
    }

    private static Solution march(Run run) {
        for (double x = 1; ; x *= -10) {
            run.evaluate(new double[] {x});
            run.evaluate(new double[] {x});
        }
    }

    @Test
    void endsASolverThatWouldGoOnForEver() {
        Solution spent = Run.solve(minimize("sqrt(x)", startAt(0)), Monitor.NONE, 5, RunTest::march);
        assertEquals(Stop.EXHAUSTED, spent.stop());
        assertEquals(5, spent.evaluations());
        assertTrue(spent.detail().contains("2 trial points"), spent.detail());
        assertEquals(List.of(1.0), spent.point());
        assertEquals(
                Stop.INTERRUPTED,
                Run.solve(minimize("x", startAt(0)), () -> true, 5, RunTest::march)
                        .stop());
        assertEquals(
                Stop.UNBOUNDED,
                Run.solve(minimize("x", startAt(0)), Monitor.NONE, 99, RunTest::march)
                        .stop());
    }

    @Test
    void signedLeastSquaresMeetsItsOwnOptimalityConditions() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            int count = 1 + random.nextInt(8);
            double[][] columns = new double[count][];
            boolean[] nonNegative = new boolean[count];
            for (int i = 0; i < count; i++) {
                columns[i] = random.doubles(5, -1, 1).toArray();
                nonNegative[i] = random.nextInt(4) > 0;
            }
            double[] target = random.doubles(5, -1, 1).toArray();
            double[] damping = random.doubles(count, 1e-3, 0.5).toArray();
            double[] weights = LeastSquares.solve(columns, target, damping, nonNegative);
            double[] residual = Vectors.plus(Vectors.times(-1, target), weights, columns);
            for (int i = 0; i < count; i++) {
                double slope = Vectors.dot(columns[i], residual) + damping[i] * damping[i] * weights[i];
                assertEquals(0, nonNegative[i] ? Math.min(weights[i], slope) : slope, 1e-11);
            }
        }
    }
}
