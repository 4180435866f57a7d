package dev.burnplan.optim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.optim.ReferenceProblem.Start;
import dev.burnplan.optim.Solution.Iteration;
import dev.burnplan.optim.Solution.Stop;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The four published methods on the problems of Betts (1975), Park (1975), and Engersbach and Gruver. */
class PublishedMethodsTest {

    private static final List<ReferenceProblem> PAPERS = ReferenceProblem.papers();

    private static Solver solver(String name, String option, String word) {
        return Solvers.create(new SolverChoice(name, Map.of(option, word)));
    }

    @ParameterizedTest
    @CsvSource({
        "projection, direction, variable_metric, 4",
        "projection, direction, conjugate_gradient, 4",
        "easy-r, growth, 1.1, 14",
        "transform, interval_map, sine, 19",
        "transform, interval_map, rational, 19",
        "transform, interval_map, exponential, 19"
    })
    void solvesItsPapersProblemsFromEveryStartInFewerEvaluations(String name, String option, String word, int count) {
        List<ReferenceProblem> own =
                PAPERS.stream().filter(p -> p.paperSolver().equals(name)).toList();
        assertEquals(count, own.size());
        double logRatio = 0;
        for (ReferenceProblem problem : own) {
            for (Start start : problem.starts()) {
                Solution solution = solver(name, option, word).solve(problem.problem(start));
                assertEquals(Stop.OPTIMAL, solution.stop(), problem + " from " + start);
                assertEquals(Optional.empty(), problem.fault(solution), problem + " from " + start);
                logRatio += Math.log((double) solution.evaluations() / start.paperEvaluations());
            }
        }
        assertTrue(logRatio <= 0, "the geometric mean exceeds the paper's");
    }

    @ParameterizedTest
    @CsvSource({
        "dfp-penalty, line_search, cubic_slope",
        "dfp-penalty, line_search, cubic",
        "dfp-penalty, line_search, golden_section",
        "dfp-penalty, gradient, forward",
        "dfp-penalty, gradient, central",
        "projection, direction, variable_metric",
        "easy-r, growth, 1.1",
        "transform, interval_map, sine"
    })
    void solvesNearlyAllThePapersProblemsAndClaimsNoOthers(String name, String option, String word) {
        int solved = 0;
        for (ReferenceProblem problem : PAPERS) {
            Solution solution = solver(name, option, word).solve(problem.problem());
            if (solution.stop() == Stop.OPTIMAL) {
                assertEquals(Optional.empty(), problem.fault(solution), problem.name());
                solved++;
            }
        }
        assertTrue(solved >= 33, solved + " of " + PAPERS.size());
    }

    @ParameterizedTest
    @CsvSource({"projection", "easy-r", "dfp-penalty", "transform"})
    void nearlyAlwaysConvergesFromOtherStarts(String name) {
        Random random = new Random(2);
        int failures = 0;
        for (ReferenceProblem problem : PAPERS) {
            List<Double> x = problem.starts().get(0).x().stream()
                    .map(value -> value + 0.3 * random.nextGaussian() * Math.max(0.3, Math.abs(value)))
                    .toList();
            Solution solution = solver(name, "max_evaluations", "5000").solve(problem.problem(new Start(x, 0)));
            failures += solution.stop() == Stop.OPTIMAL || solution.stop() == Stop.UNDEFINED ? 0 : 1;
        }
        assertTrue(failures <= 1, failures + " failures");
    }

    /** Johnson's eqs. 33 and 35: each search starts downhill and ends nearly level. */
    @Test
    void theHistoryOfDfpHoldsTheDirectionalDerivatives() {
        Problem valley = Problems.minimize("100*(y - x^2)^2 + (1 - x)^2", Problems.startAt(-1.2, 1));
        List<Iteration> history = solver("dfp-penalty", "line_search", "golden_section")
                .solve(valley)
                .history();
        assertTrue(history.size() > 10);
        for (Iteration step : history) {
            assertTrue(Math.abs(step.slopeAfter()) < -0.2 * step.slopeBefore(), step.toString());
        }
    }
}
