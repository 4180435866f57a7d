package dev.burnplan.optim.projection;

import static dev.burnplan.optim.Problems.minimize;
import static dev.burnplan.optim.Problems.startAt;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Solution.Stop;
import dev.burnplan.optim.Variable;
import dev.burnplan.optim.projection.ProjectionRestoration.Direction;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProjectionRestorationTest {

    private static void assertEndsAt(Direction direction, Problem problem, double... x) {
        Solution solution = new ProjectionRestoration(direction, 1000).solve(problem);
        assertEquals(Stop.OPTIMAL, solution.stop());
        assertArrayEquals(x, solution.x(), 1e-5);
    }

    /** The start is a vertex, where the projected gradient is zero unless the multipliers' signs are checked. */
    @ParameterizedTest
    @EnumSource
    void letsGoOfAConstraintWhoseMultiplierIsNegative(Direction direction) {
        assertEndsAt(direction, minimize("(x - 1)^2 + (y + 1)^2", startAt(0, 0), "x >= 0", "y >= 0"), 1, 0);
    }

    @ParameterizedTest
    @EnumSource
    void findsAMinimumThatIsWithinEpsilonOfAConstraint(Direction direction) {
        assertEndsAt(direction, minimize("(x - 1e-4)^2 + (y - x)^2", startAt(-1, 3), "x >= 0"), 1e-4, 1e-4);
    }

    @ParameterizedTest
    @EnumSource
    void neverLeavesTheBounds(Direction direction) {
        List<Variable> variables = List.of(new Variable("x", 3, 0, 5), new Variable("y", 9, 0, 5));
        // Any point outside would be noted in the detail.
        Problem problem = minimize("x + y + 0*sqrt(x + 1e-300) + 0*sqrt(y + 1e-300)", variables, "exp(x) + y^2 == 5");
        assertEquals(
                "the first-order conditions hold",
                new ProjectionRestoration(direction, 1000).solve(problem).detail());
    }
}
