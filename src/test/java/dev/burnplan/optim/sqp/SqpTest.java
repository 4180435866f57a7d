package dev.burnplan.optim.sqp;

import static dev.burnplan.optim.Problems.minimize;
import static dev.burnplan.optim.Problems.startAt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.optim.Constraint;
import dev.burnplan.optim.Evaluation;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.ReferenceProblem;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Solution.Stop;
import dev.burnplan.optim.Tolerances;
import dev.burnplan.optim.Variable;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SqpTest {

    private final Sqp solver = new Sqp();

    /** A problem as a mission's search poses it, with a count of its evaluations. */
    private record Counted(Problem problem, boolean isScaled, AtomicInteger calls) implements Problem {
        Counted(Problem problem, boolean isScaled) {
            this(problem, isScaled, new AtomicInteger());
        }

        @Override
        public List<Variable> variables() {
            return problem.variables();
        }

        @Override
        public List<Constraint> constraints() {
            return problem.constraints();
        }

        @Override
        public Evaluation evaluate(double[] x) {
            calls.incrementAndGet();
            return problem.evaluate(x);
        }

        @Override
        public Tolerances tolerances() {
            return new Tolerances(1e-9, 1e-6);
        }
    }

    private Solution assertMinimum(double objective, Problem problem) {
        Solution solution = solver.solve(problem);
        assertEquals(Stop.OPTIMAL, solution.stop(), solution.detail());
        assertEquals(objective, solution.objective(), 1e-6 * Math.max(1, Math.abs(objective)));
        return solution;
    }

    /** Each with the geometric mean of the ratios to SLSQP's evaluations that docs/solvers.md gives. */
    static Stream<Arguments> collections() {
        return Stream.of(
                Arguments.of(ReferenceProblem.papers(), 0.82), Arguments.of(ReferenceProblem.hockSchittkowski(), 0.77));
    }

    @ParameterizedTest(name = "collection {index}")
    @MethodSource("collections")
    void solvesEveryPublishedProblemWithFewerEvaluationsThanSlsqp(
            List<ReferenceProblem> collection, double documented) {
        DoubleSummaryStatistics logOfRatios = new DoubleSummaryStatistics();
        for (ReferenceProblem reference : collection) {
            for (ReferenceProblem.Start start : reference.starts()) {
                Solution solution = solver.solve(reference.problem(start));
                assertEquals(Optional.empty(), reference.fault(solution), reference + " from " + start.x());
                // RECIP has an infimum and no minimum.
                assertTrue(
                        solution.stop() == Stop.OPTIMAL || reference.name().equals("park-recip"),
                        reference + ": " + solution.detail());
            }
            if (reference.slsqpEvaluations() > 0) {
                int evaluations = solver.solve(reference.problem()).evaluations();
                logOfRatios.accept(Math.log((double) evaluations / reference.slsqpEvaluations()));
            }
        }
        assertEquals(documented, Math.exp(logOfRatios.getAverage()), 0.01);
    }

    @Test
    void hangsAChainOfFiveHundredVariables() {
        int links = 251;
        double link = 1.5 / links;
        List<Variable> joints = new ArrayList<>();
        List<String> heights = new ArrayList<>();
        List<String> lengths = new ArrayList<>();
        for (int i = 1; i < links; i++) {
            double along = (double) i / links;
            joints.add(Variable.free("x" + i, along));
            joints.add(Variable.free("y" + i, along * (along - 1)));
            heights.add("y" + i);
        }
        for (int i = 1; i <= links; i++) {
            String across = (i < links ? "x" + i : "1") + " - " + (i > 1 ? "x" + (i - 1) : "0");
            String down = (i < links ? "y" + i : "0") + " - " + (i > 1 ? "y" + (i - 1) : "0");
            lengths.add("(" + across + ")^2 + (" + down + ")^2 == " + link * link);
        }
        assertMinimum(
                sumOfHeights(links, link), minimize(String.join("+", heights), joints, lengths.toArray(String[]::new)));
    }

    /** By statics, the slope grows by the same amount at each joint; bisection finds the amount that spans one. */
    private static double sumOfHeights(int links, double link) {
        double low = 0;
        double high = 1;
        double sum = 0;
        while (high - low > 1e-15) {
            double growth = (low + high) / 2;
            double x = 0;
            double y = 0;
            sum = 0;
            for (int i = 0; i < links; i++) {
                double angle = Math.atan(growth * (i - (links - 1) / 2.0));
                x += link * Math.cos(angle);
                y += link * Math.sin(angle);
                sum += y;
            }
            low = x > 1 ? growth : low;
            high = x > 1 ? high : growth;
        }
        return sum;
    }

    @ParameterizedTest
    @CsvSource({"1e-12, 0, 1", "1e12, 0, 1", "1, 1e6, 1", "1, 0, 1e8"})
    void theUnitsOfAProblemDoNotMatter(double factor, double offset, double unit) {
        String valley = "100*(y/u - x^2)^2 + (1 - x)^2".replace("u", String.valueOf(unit));
        Solution solution = solver.solve(minimize(factor + "*(" + valley + ") + " + offset, startAt(-1.2, unit)));
        assertEquals(Stop.OPTIMAL, solution.stop(), solution.detail());
        assertEquals(1, solution.point().get(0), 1e-3);
    }

    @Test
    void meetsAConstraintOfAnySize() {
        double side = Math.sqrt(3.3e14 / 0.7);
        Solution large = assertMinimum(2 * side, minimize("x + y", startAt(1, 5), "0.7*x*y == 3.3e14"));
        assertEquals(-1, large.multipliers().get(0) * 0.7 * side, 1e-5);
        assertMinimum(2, minimize("x + y", startAt(3, 5), "1e-12*x*y == 1e-12"));
    }

    @Test
    void leavesASaddle() {
        assertMinimum(-0.25, minimize("x^2 - y^2 + y^4", startAt(1, 0)));
        assertMinimum(-0.25, minimize("9*x^2 + 5*z^2 - y^2 + y^4", startAt(0, 0, 0)));
        Solution solution = assertMinimum(-0.5, minimize("x*y", startAt(1, 1), "x^2 + y^2 == 1"));
        assertTrue(solution.detail().contains("saddle"), solution.detail());
    }

    @Test
    void aKnownSaddleIsNotTheAnswerEvenIfNoMinimumIsFound() {
        Solution solution = solver.solve(minimize("-x - y", startAt(1, 1), "x*y == 1"));
        assertTrue(solution.stop() != Stop.OPTIMAL && solution.objective() < -2, solution.detail());
    }

    @Test
    void leavesAPlateau() {
        assertMinimum(0, minimize("1 - exp(-x^2 - y^2)", startAt(3, 3)));
    }

    @Test
    void saysWhenTheMinimumIsNotUnique() {
        String detail =
                assertMinimum(0, minimize("(x + y - 1)^2", startAt(3, 1))).detail();
        assertTrue(detail.contains("singular"), detail);
    }

    @Test
    void startsBesideAPointWithoutDerivatives() {
        assertMinimum(-0.25, minimize("x - sqrt(x)", List.of(new Variable("x", 0, 0, 9))));
    }

    /** Problem 13 of Hock and Schittkowski: the minimum is a cusp, where no multipliers exist. */
    @Test
    void approachesAMinimumAtACusp() {
        List<Variable> quadrant = List.of(new Variable("x", -2, 0, 9), new Variable("y", -2, 0, 9));
        Solution solution = solver.solve(minimize("(x - 2)^2 + y^2", quadrant, "y <= (1 - x)^3"));
        assertTrue(solution.objective() < 1 + 1e-5 && solution.residuals().feasibility() <= 1e-7, solution.detail());
    }

    /** Problem 20 of Hock and Schittkowski, from a corner where its violation is at a local minimum. */
    @Test
    void fallsBackOnThePenaltyMethodAndCountsItsWork() {
        List<Variable> variables = List.of(new Variable("x", 0.45, -0.5, 0.5), Variable.free("y", -0.5));
        Counted problem = new Counted(
                minimize("100*(y - x^2)^2 + (1 - x)^2", variables, "x + y^2 >= 0", "x^2 + y >= 0", "x^2 + y^2 >= 1"),
                false);
        Solution solution = solver.solve(problem);
        assertEquals(Stop.OPTIMAL, solution.stop(), solution.detail());
        assertTrue(solution.detail().contains("easy-r"), solution.detail());
        assertEquals(problem.calls().get(), solution.evaluations());
        int budget = solution.evaluations() - 10;
        assertEquals(budget, new Sqp(budget).solve(problem).evaluations());
    }

    @Test
    void aScaledProblemMayHaveMoreEqualitiesThanVariables() {
        Problem circle = minimize(
                "x + y + z",
                startAt(1, -0.3, 0.4),
                "x^2 + y^2 + z^2 == 1",
                "x^2 + y^2 == 1 + z",
                "z == 0",
                "(x^2 + y^2)^2 + sin(z) == 1",
                "x >= -0.6",
                "x + 1e-9*y >= -0.6");
        assertMinimum(-1.4, new Counted(circle, true));
    }

    @Test
    void aHopelessScaledProblemIsGivenUpEarly() {
        Solution solution = solver.solve(
                new Counted(minimize("x + y", startAt(3, 1), "x^2 + y^2 <= 1", "(x - 3)^2 + y^2 == 1"), true));
        assertEquals(Stop.INFEASIBLE, solution.stop());
        assertTrue(solution.evaluations() < 40, solution.evaluations() + " evaluations");
    }
}
