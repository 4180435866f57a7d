package dev.burnplan.optim.qp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.optim.sparse.SparseMatrix;
import dev.burnplan.optim.sparse.SparseVector;
import dev.burnplan.optim.sparse.SymmetricMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class QuadraticProgramTest {

    /** With its slacks eliminated, the program minimizes a smooth convex function in a box. */
    @Test
    void theStepMeetsTheOptimalityConditionsWhateverTheConstraints() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            int n = 1 + random.nextInt(6);
            int m = random.nextInt(10);
            double[][] hessian = Vectors.identity(n, 0.01);
            double[] axis = random.doubles(n, -1, 1).toArray();
            Vectors.addOuter(hessian, 1, axis, axis);
            double[][] normals = new double[m][];
            boolean[] equality = new boolean[m];
            for (int i = 0; i < m; i++) {
                normals[i] = i > 0 && random.nextInt(4) == 0
                        ? normals[i - 1]
                        : random.doubles(n, -1, 1).toArray();
                equality[i] = random.nextInt(3) == 0;
            }
            double[] regularization = new double[m];
            Arrays.fill(regularization, 1e-3);
            LinearConstraints limits = new LinearConstraints(
                    SparseMatrix.of(normals, n),
                    random.doubles(m, -1, 0.5).toArray(),
                    equality,
                    regularization,
                    random.doubles(n, -2, 0).toArray(),
                    random.doubles(n, 0, 2).toArray());
            double[] gradient = random.doubles(n, -1, 1).toArray();

            double[] step = new DenseProgram(Cholesky.of(hessian), gradient, limits, new boolean[m + 2 * n]).step();

            double[] slope = Vectors.plus(gradient, 1, Vectors.times(hessian, step));
            for (int i = 0; i < m; i++) {
                double slack = limits.values()[i] + Vectors.dot(normals[i], step);
                Vectors.addTo(slope, (equality[i] ? slack : Math.max(0, slack)) / regularization[i], normals[i]);
            }
            for (int j = 0; j < n; j++) {
                double downhill = Math.max(limits.lower()[j], Math.min(limits.upper()[j], step[j] - slope[j]));
                assertEquals(step[j], downhill, 1e-8, "trial " + trial);
            }

            double[] diagonal = new double[n];
            Arrays.fill(diagonal, 0.01);
            SymmetricMatrix same = new SymmetricMatrix(
                    diagonal,
                    List.of(),
                    List.of(SparseVector.of(Vectors.times(Math.sqrt(2), axis))),
                    List.of(SparseVector.of(axis)));
            boolean[] guess = new boolean[limits.limits()];
            for (int limit = 0; limit < guess.length; limit++) {
                guess[limit] = random.nextBoolean();
            }
            QpSolution sparse =
                    SparseProgram.solve(same, gradient, limits, guess).orElseThrow();
            assertArrayEquals(step, sparse.step(), 1e-8, "trial " + trial);
        }
    }
}
