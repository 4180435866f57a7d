package dev.burnplan.optim;

import static dev.burnplan.optim.Problems.minimize;
import static dev.burnplan.optim.Problems.startAt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.optim.Solution.Stop;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** What every solver makes of problems that the textbooks rule out. */
@ParameterizedClass
@ValueSource(strings = {"sqp", "projection", "easy-r", "dfp-penalty", "transform"})
class TroubleTest {

    private final Solver solver;

    TroubleTest(String name) {
        solver = Solvers.create(new SolverChoice(name, Map.of()));
    }

    private Solution assertMinimum(double objective, Problem problem) {
        Solution solution = solver.solve(problem);
        assertEquals(Stop.OPTIMAL, solution.stop(), solution.detail());
        assertEquals(objective, solution.objective(), 1e-5 * Math.max(1, Math.abs(objective)));
        return solution;
    }

    private void assertStop(Stop stop, String phrase, Problem problem) {
        Solution solution = solver.solve(problem);
        assertEquals(stop, solution.stop(), solution.detail());
        assertTrue(solution.detail().contains(phrase), solution.detail());
    }

    @Test
    void stepsBackFromWhereTheModelIsUndefined() {
        Solution solution =
                assertMinimum(0.01 - 0.01 * Math.log(0.01), minimize("x - 0.01*log(x) + y^2", startAt(3, 1)));
        assertTrue(solution.detail().contains("not finite"), solution.detail());
        assertMinimum(-Math.sqrt(1.02), minimize("-sqrt(x) - sqrt(y)", startAt(0.1, 0.3), "x + 50*y == 1"));
        assertStop(Stop.UNDEFINED, "start", minimize("log(x)", startAt(-1)));
        assertStop(Stop.STALLED, "not finite", minimize("sqrt(x) + y^2", startAt(1, 1)));
    }

    @Test
    void needsNoRegularHessian() {
        assertMinimum(0, minimize("(x + y - 1)^2", startAt(3, 1)));
        assertMinimum(-7, minimize("-x - 2*y", startAt(0, 0), "x >= 0", "y >= 0", "x + y <= 4", "y <= 3"));
    }

    @Test
    void solvesAndReportsDependentConstraints() {
        for (Solution solution : List.of(
                assertMinimum(2.0 / 3, minimize("x^2 + 2*y^2", startAt(3, 1), "x + y == 1", "2*x + 2*y == 2")),
                assertMinimum(
                        -Math.sqrt(2),
                        minimize("x + y + z^2", startAt(3, 1, 1), "x^2 + y^2 == 1", "(x^2 + y^2)^2 == 1")))) {
            assertTrue(solution.detail().contains("dependent"), solution.detail());
        }
    }

    @Test
    void leavesAStartWhereAConstraintHasNoGradient() {
        // By Hoelder's inequality the least value is minus the 4/3-norm of (1, 2).
        assertMinimum(-Math.pow(1 + Math.pow(2, 4.0 / 3), 0.75), minimize("x + 2*y", startAt(0, 0), "x^4 + y^4 == 1"));
    }

    @Test
    void reportsContradictions() {
        for (Problem problem : List.of(
                minimize("x^2 + y^2", startAt(3, 1), "x + y == 1", "x + y == 2"),
                minimize("x + y", startAt(3, 1), "x^2 + y^2 <= 1", "x >= 2"),
                minimize("x + y", startAt(3, 1), "x^2 + y^2 + 1 == 0"),
                minimize("x", List.of(new Variable("x", 0.5, 0, 1)), "x >= 2"),
                minimize("x", List.of(new Variable("x", 2, 2, 2)), "x^3 <= 3"))) {
            assertStop(Stop.INFEASIBLE, "contradict", problem);
        }
    }

    @Test
    void reportsAnUnboundedObjective() {
        for (Problem problem : List.of(
                minimize("x + y^2", startAt(3, 1)),
                minimize("-x^2", startAt(1)),
                minimize("-x - y", startAt(3, 1), "x - y == 1"),
                minimize("-x + y", startAt(3, 1), "y >= 0"))) {
            assertStop(Stop.UNBOUNDED, "unbounded", problem);
        }
    }

    @Test
    void doesNotCallAnEndlessCurvedValleyOptimal() {
        assertNotEquals(
                Stop.OPTIMAL,
                solver.solve(minimize("-x", startAt(1, 1), "y >= x^2")).stop());
    }

    @Test
    void anUnboundedPenaltyIsNotAnUnboundedProblem() {
        assertMinimum(
                -3456, minimize("-x*y*z", startAt(10, 10, 10), "x + 2*y + 2*z <= 72", "x >= 0", "y >= 0", "z >= 0"));
    }

    @Test
    void takesFixedVariablesHugeBoundsAndStartsOnABound() {
        assertMinimum(4, minimize("x^2 + y^2", List.of(new Variable("x", 2, 2, 2), Variable.free("y", 1))));
        assertMinimum(
                0,
                minimize(
                        "(x - 1)^2 + (y - 2)^2",
                        List.of(new Variable("x", 0, -1e20, 1e20), new Variable("y", 3, 0, 3))));
    }

    @Test
    void stopsWhenAsked() {
        Problem valley = minimize("100*(y - x^2)^2 + (1 - x)^2", startAt(-1.2, 1));
        assertEquals(Stop.INTERRUPTED, solver.solve(valley, () -> true).stop());
    }

    @Test
    void oneInstanceGivesEveryThreadTheSameAnswer() {
        Problem problem = minimize("100*(y - x^2)^2 + (1 - x)^2", startAt(-1.2, 1), "x^2 + y^2 <= 1", "x*y <= 0.3");
        Solution alone = solver.solve(problem);
        IntStream.range(0, 32).parallel().forEach(run -> assertEquals(alone, solver.solve(problem)));
    }
}
