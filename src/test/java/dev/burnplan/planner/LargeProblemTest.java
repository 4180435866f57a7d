package dev.burnplan.planner;

import static dev.burnplan.Missions.ENVIRONMENT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.format.MissionReader;
import dev.burnplan.format.text.Documents;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.ProblemMission;
import dev.burnplan.optim.SparseProblem;
import dev.burnplan.optim.sparse.SparseMatrix;
import dev.burnplan.verify.ProblemChecker;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Files of kind problem at the limits of their size, where anything quadratic would run out of memory or of patience. */
class LargeProblemTest {

    private static String join(int count, String separator, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
    }

    /** A ring of variables, each with two constraints on it and the next. */
    private static ProblemMission ring(int n, String more) {
        String text = ("{'kind': 'problem', " + more + ", 'variables': {" + join(n, ", ", j -> "'x" + j + "': {}")
                        + "}, 'minimize': '" + join(n, " + ", j -> "x" + j + "^2") + "', 'constraints': ["
                        + join(n, ", ", j -> "'x" + j + "*x" + (j + 1) % n + " >= 1', 'x" + j + " <= 2'") + "]}")
                .replace('\'', '"');
        return (ProblemMission)
                MissionReader.read(Documents.parse(text, "ring.json"), Path.of("ring.json"), ENVIRONMENT);
    }

    @Test
    @Tag("long")
    void theLargestProblemIsReadDifferentiatedAndVerified() {
        int n = 50_000;
        ProblemMission mission = ring(n, "'solver': 'projection'");
        SparseProblem.Functions at = mission.formulation()
                .compileSparse()
                .functions(IntStream.range(0, n).asDoubleStream().toArray())
                .orElseThrow();
        SparseMatrix jacobian = SparseMatrix.jacobian(at.constraints(), n);
        assertEquals(
                3 * n,
                IntStream.range(0, 2 * n).map(i -> jacobian.row(i).size()).sum());
        assertEquals(-778, jacobian.row(2 * 777).dense(n)[777]);
        assertEquals(2 * 777, at.objective().gradient(n)[777]);

        List<String> faults =
                ProblemChecker.check(mission, Collections.nCopies(n, 0.0), 0).faults();
        assertEquals(20, faults.size());
        assertTrue(faults.get(19).contains("49981"), faults.get(19));
    }

    @Test
    void aDenseSolverRefusesALargeProblemAndNamesTheCure() {
        assertEquals(
                1000, ring(1000, "'solver': 'sqp'").formulation().variables().size());
        String message = assertThrows(InputException.class, () -> ring(1001, "'solver': 'sqp'"))
                .getMessage();
        assertTrue(message.contains("2002") && message.contains("projection"), message);
    }

    @Test
    void theStartsOfALargeProblemAreLimited() {
        String message = assertThrows(InputException.class, () -> ring(2000, "'solver': 'projection', 'starts': 5001"))
                .getMessage();
        assertTrue(message.contains("5000"), message);
    }
}
