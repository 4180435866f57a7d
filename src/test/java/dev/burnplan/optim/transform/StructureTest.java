package dev.burnplan.optim.transform;

import static dev.burnplan.optim.Problems.minimize;
import static dev.burnplan.optim.Problems.startAt;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Variable;
import dev.burnplan.optim.descent.Transformation;
import dev.burnplan.optim.descent.Transformation.Image;
import dev.burnplan.optim.linear.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StructureTest {

    private static Transformation mapOf(Problem problem, IntervalMap shape) {
        double[] units = new double[problem.variables().size()];
        Arrays.fill(units, 1);
        return Structure.of(problem, units, new double[units.length], shape);
    }

    private static void assertInside(Problem problem, double[] x) {
        double[] values = problem.evaluate(x).constraints();
        for (int i = 0; i < values.length; i++) {
            assertEquals(0, problem.constraints().get(i).violation(values[i]), 1e-12, Arrays.toString(x));
        }
    }

    private static void assertJacobian(Transformation map, double[] z) {
        Image image = map.at(z);
        for (int j = 0; j < z.length; j++) {
            double[] axis = new double[z.length];
            axis[j] = 1;
            double[] change = Vectors.minus(
                    map.at(Vectors.plus(z, 1e-6, axis)).x(),
                    map.at(Vectors.plus(z, -1e-6, axis)).x());
            assertArrayEquals(Vectors.times(0.5e6, change), Vectors.times(image.jacobian(), axis), 1e-6);
        }
    }

    /** The last column is a point of the region close to its boundary, which the map must reach. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            intervals       | 3 | x >= -1; 2*x <= 3; y >= 2; -z >= 1                        | 1.49; 9; -1.1
            fixed           | 2 | 2*x == 3                                                  | 1.5; -7; 7
            parallelepiped  | 3 | x + y >= 0; x + y <= 1; x - y >= 0; 2*y - 2*x >= -4; y + z <= 1; y + z >= -1 | 1.48; -0.49; -0.5
            equalities      | 1 | x + y + z == 1; x - 2*y == 0; 2*x - y + z == 1            | 20; 10; -29
            ordered         | 3 | x >= 0; x <= 2*y; 2*y + 1 <= 3*z                          | 2; 1.01; 1.02
            ordered, capped | 3 | z >= -1; z + 0.1 <= x; x + 0.1 <= y; y <= 4; z <= 2       | 3.88; 3.99; 1.99
            simplex         | 3 | x >= 0; y >= 0; z >= 0; x + y + 2*z <= 3                  | 2.9; 0.02; 0.02
            polytope        | 7 | x >= 0; x <= 2; y >= 0; y <= 1; z >= 0; x + 2*y + 2*z <= 7 | 1.9; 0.9; 1.6
            flat polytope   | 2 | x >= 0; y >= 0; z >= 0; x + y + z == 1                    | 0.9; 0.05; 0.05
            ellipsoid       | 3 | (x/3)^2 + y^2 + (z/2)^2 <= 1                              | 2.98; 0; 0
            off centre      | 3 | (x - 1)^2 + (x + y)^2 + 4*(z + 2)^2 <= 9; x <= 4          | 1; 1.98; -2
            surface         | 2 | (x/3)^2 + (y - 1)^2 + (z/2)^2 == 1                        | -1.8; 1; -1.6
            negated surface | 2 | 2 == x^2 + x*y + y^2 + z^2                                | 1; -1; 1
            """)
    void mapsOntoTheRegionThatItRecognizes(String kind, int dimension, String constraints, String point) {
        Problem problem = minimize("x", startAt(0, 0, 0), constraints.split(";", -1));
        double[] far = Arrays.stream(point.split(";", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Random random = new Random(1);
        for (IntervalMap shape : IntervalMap.values()) {
            Transformation map = mapOf(problem, shape);
            assertEquals(dimension, map.dimension(), kind);
            // Only the weights of a polytope's vertices are moved off zero when the point is inside.
            assertArrayEquals(far, map.at(map.preimage(far)).x(), dimension > 3 ? 0.01 : 1e-6);
            for (int trial = 0; trial < 20; trial++) {
                double[] z = random.doubles(dimension, -2, 2).toArray();
                assertInside(problem, map.at(z).x());
                assertJacobian(map, z);
                assertInside(
                        problem,
                        map.at(map.preimage(random.doubles(3, -9, 9).toArray())).x());
            }
        }
    }

    @Test
    void anUnboundedRegionIsNotTakenForTheHullOfItsVertices() {
        Problem problem = minimize("x", startAt(0, 0), "x >= 0", "y >= 0", "x + 2*y >= 2", "2*x + y >= 2");
        Transformation map = mapOf(problem, IntervalMap.SINE);
        double[] far = {50, 70};
        assertArrayEquals(far, map.at(map.preimage(far)).x(), 1e-9);
    }

    /** Park (1975), table IV, for the Post Office Parcel. */
    @Test
    void thePolytopeGivesThePublishedStart() {
        Polytope parcel = new Polytope(
                List.of(new double[][] {{42, 0, 0}, {42, 15, 0}, {42, 0, 15}, {0, 36, 0}, {0, 0, 36}, {0, 0, 0}}));
        assertArrayEquals(
                new double[] {37.71, 8.08, 2.41},
                parcel.at(new double[] {0.6, 0.6, 0.2, 0.2, 0.2}).x(),
                0.005);
    }

    @ParameterizedTest
    @CsvSource({"x <= 2; x >= 0; y >= 0", "x^2 + y^2 <= 4", "x >= 0; y >= 0; x + y <= 2", "y >= 0; y <= x; x <= 2"})
    void aStartOnTheBoundaryIsLeft(String constraints) {
        Problem problem = minimize("(x - 1)^2 + (y - 0.5)^2", startAt(2, 0), constraints.split(";", -1));
        assertArrayEquals(new double[] {1, 0.5}, solve(problem).x(), 1e-5);
    }

    /** Park's Wood (III). From here x and y meet at their ceiling, where neither can come down alone. */
    @Test
    void aChainThatClosesUpAtItsCeilingIsOpenedAgain() {
        Problem wood = minimize(
                "100*(x^2 - y)^2 + (1 - x)^2 + 90*(z^2 - w)^2 + (1 - z)^2 + 10.1*((1 - y)^2 + (1 - w)^2)"
                        + " + 19.8*(1 - y)*(1 - w)",
                startAt(2.0278, 1.0299, 0.4958, 0.1276),
                "w >= 0; 2*w <= z; z <= y; y <= x; x <= 2".split(";", -1));
        assertEquals(5.0406, solve(wood).objective(), 5e-5);
    }

    @Test
    void whatNoMapCoversGoesToThePenalty() {
        List<Variable> variables = List.of(new Variable("x", 0.2, 0, 0.5), Variable.free("y", 3));
        Solution solution = solve(minimize("-x - y", variables, "x^2 + y^2 <= 1", "exp(y) >= 1"));
        assertEquals(Solution.Stop.OPTIMAL, solution.stop());
        assertArrayEquals(new double[] {0.5, Math.sqrt(0.75)}, solution.x(), 1e-5);
        assertTrue(solution.x()[0] <= 0.5);
    }

    private static Solution solve(Problem problem) {
        return new Transform(IntervalMap.SINE, 1e-3, 1000).solve(problem);
    }
}
