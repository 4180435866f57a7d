package dev.burnplan.optim;

import static dev.burnplan.optim.Problems.minimize;
import static dev.burnplan.optim.Problems.startAt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.optim.Solution.Stop;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SolversTest {

    /** The minimum is 2, at (1, 1). */
    private static final Problem NEAREST_ON_A_CURVE = minimize(
            "(x - 2)^2 + (y - 2)^2",
            List.of(new Variable("x", 0.3, 0, 3), new Variable("y", 2, 0, 3)),
            "x*y <= 1",
            "x == y");

    static List<String> names() {
        return Solvers.names();
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyWordOfEveryOptionGivesAWorkingSolver(String name) {
        assertEquals(name, Solvers.create(new SolverChoice(name, Map.of())).name());
        Solvers.options(name).forEach((option, words) -> {
            for (String word : words) {
                Solution solution = Solvers.create(new SolverChoice(name, Map.of(option, word)))
                        .solve(NEAREST_ON_A_CURVE);
                assertEquals(Stop.OPTIMAL, solution.stop(), word);
                assertEquals(2, solution.objective(), 1e-5, word);
            }
        });
    }

    @ParameterizedTest
    @MethodSource("names")
    void everySolverKeepsToItsBudget(String name) {
        Solution solution = Solvers.create(new SolverChoice(name, Map.of("max_evaluations", "7")))
                .solve(minimize("100*(y - x^2)^2 + (1 - x)^2", startAt(-1.2, 1)));
        assertEquals(Stop.EXHAUSTED, solution.stop());
        assertEquals(7, solution.evaluations());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            slsqp       | miss            | 1    | there is no solver 'slsqp'; use one of
            projection  | miss            | 1    | solver projection has no option 'miss'; it takes direction, max_evaluations
            dfp-penalty | gradient        | back | option gradient of solver dfp-penalty is 'back'; use one of exact, forward, central
            easy-r      | growth          | 1    | is '1'; use a number from 1.01 to 1000
            transform   | miss            | NaN  | is 'NaN'; use a number from
            transform   | max_evaluations | 2.5  | is '2.5'; use a whole number from 1 to
            transform   | max_evaluations | 5d   | is '5d'; use a whole number from 1 to
            """)
    void refusesWithTheValueAndTheCure(String name, String option, String value, String expected) {
        SolverChoice choice = new SolverChoice(name, Map.of(option, value));
        String message = assertThrows(IllegalArgumentException.class, () -> Solvers.create(choice))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }
}
