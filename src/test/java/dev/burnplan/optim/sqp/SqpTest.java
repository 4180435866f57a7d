package dev.burnplan.optim.sqp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.optim.ReferenceProblem;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Solution.Stop;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SqpTest {

    private final Sqp solver = new Sqp();

    static Stream<List<ReferenceProblem>> collections() {
        return Stream.of(ReferenceProblem.papers(), ReferenceProblem.hockSchittkowski());
    }

    @ParameterizedTest(name = "collection {index}")
    @MethodSource("collections")
    void solvesEveryPublishedProblemWithFewerEvaluationsThanSlsqp(List<ReferenceProblem> collection) {
        double logOfRatios = 0;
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
                logOfRatios += Math.log((double) evaluations / reference.slsqpEvaluations());
            }
        }
        assertTrue(logOfRatios < 0, "the geometric mean of the ratios is above one");
    }
}
