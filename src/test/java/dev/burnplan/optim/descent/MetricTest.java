package dev.burnplan.optim.descent;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.burnplan.optim.linear.Vectors;
import org.junit.jupiter.api.Test;

class MetricTest {

    private static final double[] ANY = {0.3, -1.1, 2};

    /** Fletcher and Powell (1963): after n exact searches on a quadratic, H is the inverse Hessian. */
    @Test
    void learnsAQuadraticInAsManyStepsAsItHasVariables() {
        double[][] hessian = {{4, 1, 0}, {1, 3, -1}, {0, -1, 2}};
        Metric metric = new Metric(3, 1);
        double[] gradient = {1, 2, 3};
        for (int step = 0; step < 3; step++) {
            double[] d = metric.times(gradient);
            double[] s = Vectors.times(-Vectors.dot(gradient, d) / Vectors.dot(d, Vectors.times(hessian, d)), d);
            double[] y = Vectors.times(hessian, s);
            metric.updateDfp(s, y);
            gradient = Vectors.plus(gradient, 1, y);
        }
        assertArrayEquals(ANY, metric.times(Vectors.times(hessian, ANY)), 1e-12);
    }

    /** Engersbach and Gruver, eq. 21: the new H is the inverse of the old Hessian plus A' dK A. */
    @Test
    void followsARiseOfThePenalties() {
        double[][] normals = {{1, 2, 0}, {0, 1, -3}};
        double[] rises = {9, 90};
        Metric metric = new Metric(3, 0.5);
        double[][] hessian = Vectors.identity(3, 2);
        for (int i = 0; i < 2; i++) {
            metric.raiseWeight(normals[i], rises[i]);
            Vectors.addOuter(hessian, rises[i], normals[i], normals[i]);
        }
        assertArrayEquals(ANY, metric.times(Vectors.times(hessian, ANY)), 1e-11);
    }
}
