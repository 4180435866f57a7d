package dev.burnplan.optim.easyr;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.optim.Problems;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.descent.Penalty;
import dev.burnplan.optim.descent.Sample;
import dev.burnplan.optim.sparse.SparseMatrix;
import org.junit.jupiter.api.Test;

/** The example of Betts (1975), section 3: minimize x&sup2; + y&sup2; with x + y &ge; 1. */
class EasyRTest {

    private static Sample at(double x, double y) {
        double[] values = {1 - x - y};
        Point p = new Point(
                new double[] {x, y},
                x * x + y * y,
                new double[] {2 * x, 2 * y},
                values,
                SparseMatrix.of(new double[][] {{-1, -1}}, 2),
                Math.max(0, values[0]));
        return new Sample(p, p.x(), p.objective(), p.gradient(), values, p.jacobian(), p.violation());
    }

    /** The minimum for a weight r has x = y = r / (1 + 2r). */
    @Test
    void theEasyWeightIsConstantAlongTheConstraintAndIsTheWeightOfAMinimum() {
        boolean[] violated = {true};
        assertEquals(2, WeightSequence.easyR(at(0.4, 0.4), violated), 1e-12);
        assertEquals(2, WeightSequence.easyR(at(1.4, -0.6), violated), 1e-12);
        assertEquals(0, WeightSequence.easyR(at(-1, 0), violated));
        assertEquals(Double.POSITIVE_INFINITY, WeightSequence.easyR(at(1, 1), new boolean[1]));
    }

    @Test
    void eachMinimumBringsTheAsymptoteCloser() {
        PenaltyTrajectory path = new PenaltyTrajectory();
        double[] errors = new double[3];
        for (int k = 0; k < 3; k++) {
            double r = 100 << k;
            path.add(r, new double[] {r / (1 + 2 * r)});
            errors[k] = Math.abs(path.asymptote()[0] - 0.5);
        }
        assertTrue(errors[1] < errors[0] / 100 && errors[2] < errors[1] / 100);
    }

    @Test
    void findsWhereAStepCrossesTheBoundaryAndLearnsNoCurvatureFromIt() {
        Hessian hessian = new Hessian(2, Penalty.uniform(new boolean[1], 2), note -> {});
        assertEquals(0.25, hessian.crossing(at(2, 0), at(-2, 0)), 1e-12);
        assertEquals(0.75, hessian.crossing(at(-2, 0), at(2, 0)), 1e-12);
        hessian.update(at(2, 0), at(-2, 0));
        hessian.update(at(-2, 0), at(-1, 3));
        assertArrayEquals(new double[] {2 + 20, 20}, hessian.at(at(0, 0), 10)[0], 1e-12);
        assertArrayEquals(new double[] {0, 2}, hessian.at(at(1, 1), 10)[1], 1e-12);
    }

    @Test
    void saysThatTheHessianWasSingular() {
        String detail = new EasyR(1.1, 1000)
                .solve(Problems.minimize("x + y^2", Problems.startAt(3, 1)))
                .detail();
        assertTrue(detail.contains("singular"), detail);
    }
}
