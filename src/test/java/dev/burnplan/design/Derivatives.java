package dev.burnplan.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.optim.Evaluation;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Variable;

/** Holds a problem's derivatives to central differences. */
public final class Derivatives {

    private static final double STEP = 1e-6;

    private Derivatives() {}

    /** Compares every derivative at the problem's start, to a tolerance that is relative above one. */
    public static void assertExact(Problem problem, double tolerance) {
        double[] x = problem.variables().stream().mapToDouble(Variable::start).toArray();
        Evaluation at = problem.evaluate(x);
        assertTrue(at.isFinite());
        for (int j = 0; j < x.length; j++) {
            Evaluation up = moved(problem, x, j, STEP);
            Evaluation down = moved(problem, x, j, -STEP);
            String by = " by " + problem.variables().get(j).name();
            assertSlope(up.objective() - down.objective(), at.gradient()[j], tolerance, "the objective" + by);
            for (int i = 0; i < at.constraints().length; i++) {
                assertSlope(
                        up.constraints()[i] - down.constraints()[i], at.jacobian()[i][j], tolerance, "row " + i + by);
            }
        }
    }

    private static void assertSlope(double rise, double slope, double tolerance, String what) {
        assertEquals(rise / (2 * STEP), slope, tolerance * Math.max(1, Math.abs(slope)), what);
    }

    private static Evaluation moved(Problem problem, double[] x, int variable, double step) {
        double[] there = x.clone();
        there[variable] += step;
        return problem.evaluate(there);
    }
}
