package dev.burnplan.design.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.burnplan.optim.Constraint;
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
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SolverSequenceTest {

    private final List<String> methods = new ArrayList<>();

    /** A problem that is posed as a mission's is. */
    private record Scaled(SparseProblem problem) implements SparseProblem {
        @Override
        public List<Variable> variables() {
            return problem.variables();
        }

        @Override
        public List<Constraint> constraints() {
            return problem.constraints();
        }

        @Override
        public Optional<Functions> functions(double[] x) {
            return problem.functions(x);
        }

        @Override
        public boolean isScaled() {
            return true;
        }
    }

    private Solution solve(String objective, double start, int projectionBudget, String... constraints) {
        Problem problem = new Formulation(
                        List.of(Variable.free("x", start), Variable.free("y", start)),
                        List.of(),
                        Formulation.Sense.MINIMIZE,
                        objective,
                        List.of(constraints),
                        Formulation.Table.EMPTY)
                .compile();
        return SolverSequence.solve(new Scaled((SparseProblem) problem), (method, posed) -> {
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

    /** So far out the constraint is flat, and only the objective leads to its circle of radius sqrt(ln 2). */
    @Test
    void aPenaltyMethodHelpsFromAFarStart() {
        Solution solution = solve("(x - 1)^2 + y^2", 20, 1000, "exp(-x^2 - y^2) == 0.5");
        assertEquals(Stop.OPTIMAL, solution.stop());
        assertEquals(Math.sqrt(Math.log(2)), solution.x()[0], 1e-6);
        assertEquals(List.of("projection", "easy-r"), methods);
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
