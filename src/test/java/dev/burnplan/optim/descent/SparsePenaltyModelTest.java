package dev.burnplan.optim.descent;

import static dev.burnplan.optim.Problems.minimize;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Solution.Stop;
import dev.burnplan.optim.SolverChoice;
import dev.burnplan.optim.Solvers;
import dev.burnplan.optim.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** The penalty methods on problems too large for a dense metric, whose minima follow by hand. */
@ParameterizedClass
@ValueSource(strings = {"easy-r", "dfp-penalty", "transform"})
class SparsePenaltyModelTest {

    private static final int SIZE = 400;

    private final String name;

    SparsePenaltyModelTest(String name) {
        this.name = name;
    }

    private Solution solve(Stop expected, Problem problem) {
        Solution solution = Solvers.create(new SolverChoice(name, Map.of("max_evaluations", "2000")))
                .solve(problem);
        assertEquals(expected, solution.stop(), solution.detail());
        return solution;
    }

    private static String sum(IntFunction<String> term) {
        return IntStream.range(0, SIZE).mapToObj(term).collect(Collectors.joining(" + ", "(", ")"));
    }

    private static List<Variable> variables(double start, double lower, double upper) {
        return IntStream.range(0, SIZE)
                .mapToObj(j -> new Variable("x" + j, start, lower, upper))
                .toList();
    }

    /** The nearest point of a given mean within the bounds is the target less a constant, clipped. */
    @Test
    void findsHundredsOfActiveBoundsUnderADenseConstraint() {
        Problem problem = minimize(
                sum(j -> "(x" + j + " - " + 3.0 * (j + 0.5) / SIZE + ")^2") + "/10",
                variables(0.1, 0, 1),
                sum(j -> "x" + j) + " == " + SIZE / 2);
        Solution solution = solve(Stop.OPTIMAL, problem);
        for (int j = 0; j < SIZE; j++) {
            double clipped = Math.max(0, Math.min(1, 3.0 * (j + 0.5) / SIZE - 1));
            assertEquals(clipped, solution.point().get(j), 1e-3);
        }
    }

    /** To double a quantity at the least sum of squared rates, all the rates are equal. */
    @Test
    void followsAChainOfNonlinearEqualities() {
        List<Variable> variables = new ArrayList<>(variables(0, -5, 5));
        List<String> steps = new ArrayList<>(List.of("y" + SIZE + " == 2"));
        variables.add(new Variable("y0", 1, 1, 1));
        for (int j = 0; j < SIZE; j++) {
            variables.add(Variable.free("y" + (j + 1), 1));
            steps.add("y" + (j + 1) + " == y" + j + "*(1 + x" + j + "/" + SIZE + ")");
        }
        Solution solution = solve(
                Stop.OPTIMAL, minimize(sum(j -> "x" + j + "^2") + "/" + SIZE, variables, steps.toArray(String[]::new)));
        // Each of the equalities may miss by the tolerance, in the objective's favour.
        assertEquals(Math.pow(SIZE * (Math.pow(2, 1.0 / SIZE) - 1), 2), solution.objective(), SIZE * 1e-7);
    }

    @Test
    void reportsAContradiction() {
        solve(
                Stop.INFEASIBLE,
                minimize(sum(j -> "x" + j + "^2"), variables(0.5, 0, 1), sum(j -> "x" + j) + " >= 2000"));
    }

    @Test
    void reportsAnUnboundedObjective() {
        double free = Double.POSITIVE_INFINITY;
        solve(Stop.UNBOUNDED, minimize(sum(j -> j == 7 ? "x7" : "x" + j + "^2"), variables(1, -free, free)));
    }

    @Test
    void leavesASaddleAndAnInflectionAmongManyDirections() {
        double free = Double.POSITIVE_INFINITY;
        IntFunction<String> term =
                j -> j == 300 ? "x300^4 - x300^2" : j == 100 ? "x100^3 + x100^4" : (1 + j % 10) + "*x" + j + "^2";
        Solution solution = solve(Stop.OPTIMAL, minimize(sum(term), variables(0, -free, free)));
        assertEquals(-0.25 - 27.0 / 256, solution.objective(), 1e-8);
        assertTrue(solution.detail().contains("saddle"), solution.detail());
    }
}
