package dev.burnplan.design.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.burnplan.optim.Formulation;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Solution.Stop;
import dev.burnplan.optim.SolverChoice;
import dev.burnplan.optim.Solvers;
import dev.burnplan.optim.SparseProblem;
import dev.burnplan.optim.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SolverSequenceTest {

    private final List<String> methods = new ArrayList<>();

    private Solution solve(String objective, double start, int projectionBudget, String... constraints) {
        Problem problem = new Formulation(
                        List.of(Variable.free("x", start), Variable.free("y", start)),
                        List.of(),
                        Formulation.Sense.MINIMIZE,
                        objective,
                        List.of(constraints),
                        Formulation.Table.EMPTY)
                .compile();
        return SolverSequence.solve((SparseProblem) problem, (method, posed) -> {
            methods.add(method);
            int budget = method.equals(SolverSequence.PROJECTION) ? projectionBudget : 1000;
            return Solvers.create(new SolverChoice(method, Map.of("max_evaluations", Integer.toString(budget))))
                    .solve(posed);
        });
    }

    @Test
    void projectionAloneSolvesWhatItCan() {
        assertEquals(-Math.sqrt(2), solve("x + y", -3, 1000, "x^2 + y^2 == 1").objective(), 1e-6);
        assertEquals(List.of("projection"), methods);
    }

    /** The violation has a local minimum at x = 1. The objective leads past it to the one root, near -2.1038. */
    @Test
    void aPenaltyMethodPassesALocalMinimumOfTheViolation() {
        Solution solution = solve("(x + 3)^2 + y^2", 1.2, 8, "x^3 - 3*x + 3 == 0");
        assertEquals(Stop.OPTIMAL, solution.stop());
        assertEquals(-2.1038034, solution.x()[0], 1e-6);
        assertEquals(List.of("projection", "easy-r"), methods.subList(0, 2));
    }

    @Test
    void sqpFinishesWhatProjectionLeavesFeasible() {
        assertEquals(0, solve("100*(y - x^2)^2 + (1 - x)^2", -1.2, 5).objective(), 1e-9);
        assertEquals(List.of("projection", "sqp"), methods);
    }

    @Test
    void aContradictionIsReportedOnceEveryMethodHasFailed() {
        assertEquals(
                Stop.INFEASIBLE, solve("x", 1, 1000, "x + y == 1", "x + y == 2").stop());
        assertEquals(List.of("projection", "easy-r", "projection", "sqp"), methods);
    }
}
