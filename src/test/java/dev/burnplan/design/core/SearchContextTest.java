package dev.burnplan.design.core;

import static dev.burnplan.Missions.BURNPLAN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.mission.Mission;
import dev.burnplan.optim.Constraint;
import dev.burnplan.optim.Evaluation;
import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Variable;
import dev.burnplan.plan.SearchStage;
import dev.burnplan.plan.SolverReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A search reports the work that was really done, by the method and within the budget that the manual states. */
class SearchContextTest {

    /** Rosenbrock's valley, which counts its own evaluations. */
    private record Valley(double start, AtomicLong calls) implements Problem {

        @Override
        public List<Variable> variables() {
            return List.of(new Variable("x", start, -5, 5), new Variable("y", 1, -5, 5));
        }

        @Override
        public List<Constraint> constraints() {
            return List.of();
        }

        @Override
        public Evaluation evaluate(double[] x) {
            calls.incrementAndGet();
            double across = x[1] - x[0] * x[0];
            return new Evaluation(
                    100 * across * across + (1 - x[0]) * (1 - x[0]),
                    new double[] {-400 * x[0] * across - 2 * (1 - x[0]), 200 * across},
                    new double[0],
                    new double[0][]);
        }
    }

    private static Mission mission(String name, String... settings) {
        return BURNPLAN.readMission(Path.of("missions", name + ".json"), settings);
    }

    @ParameterizedTest
    @CsvSource({
        "auto, projection",
        "sqp, sqp",
        "projection, projection",
        "easy-r, easy-r",
        "dfp-penalty, dfp-penalty",
        "transform, transform"
    })
    void theCountIsThatOfTheProblemsThemselves(String solver, String method) {
        AtomicLong calls = new AtomicLong();
        try (SearchContext context =
                new SearchContext(mission("park-1975", "solver=" + solver), new SearchOptions(1, 2, Monitor.NONE))) {
            List<Solution> solutions =
                    context.each("starts", List.of(-1.2, 0.0, 2.0), start -> context.solve(new Valley(start, calls)));
            SolverReport report = context.report(solutions.get(0));
            assertEquals(List.of(new SearchStage(SearchContext.LOCAL, method, calls.get(), 3)), report.stages());
            assertEquals(calls.get(), report.evaluations());
            assertEquals(solver, report.name());
            assertEquals(method, report.method());
            assertNull(context.report(null).method());
        }
    }

    @Test
    void aSolveAfterAStopIsReportedUnderItsOwnMethod() {
        Problem valley = new Valley(-1.2, new AtomicLong());
        try (SearchContext context =
                new SearchContext(mission("park-1975", "solver=easy-r"), new SearchOptions(1, 1, () -> true))) {
            assertFalse(context.wasCutShort());
            Solution stopped = context.solve(valley);
            Solution late = context.solveAfterStop(valley);
            assertEquals(Solution.Stop.OPTIMAL, late.stop());
            assertTrue(context.report(late).cutShort());
            assertEquals("projection", context.report(late).method());
            assertEquals("easy-r", context.report(stopped).method());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "mars-2026, Transfer",
        "cassini, Gravity assists",
        "orbit-raising, Low thrust",
        "stage-sizing, Ascent",
        "park-1975, Ascent"
    })
    void theBudgetsAreThoseOfTheManual(String name, String row) throws IOException {
        EvaluationBudget budget = EvaluationBudget.of(mission(name));
        String cells = "| " + budget.evaluations("auto") + " | " + budget.evaluations("easy-r") + " |";
        assertEquals(
                List.of(true),
                Files.readAllLines(Path.of("docs/solvers.md")).stream()
                        .filter(line -> line.startsWith("| " + row))
                        .map(line -> line.endsWith(cells))
                        .toList());
    }

    @Test
    void aMissionsOwnBudgetReplacesTheDefault() {
        Mission mission = mission("park-1975", "solver={name: auto, max_evaluations: 7}");
        try (SearchContext context = new SearchContext(mission, SearchOptions.defaults())) {
            assertEquals(7, context.solve(new Valley(-1.2, new AtomicLong())).evaluations());
        }
    }
}
