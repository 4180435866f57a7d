package dev.burnplan.optim.safeguard;

import static dev.burnplan.optim.Problems.minimize;
import static dev.burnplan.optim.Problems.startAt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Solution.Stop;
import dev.burnplan.optim.SolverChoice;
import dev.burnplan.optim.Solvers;
import dev.burnplan.optim.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Saddles, inflections and endless valleys, for every solver. Each minimum follows from the problem by hand. */
@ParameterizedClass
@MethodSource("dev.burnplan.optim.Solvers#names")
class SafeguardsTest {

    private final String name;

    SafeguardsTest(String name) {
        this.name = name;
    }

    private Solution solve(Problem problem) {
        return Solvers.create(new SolverChoice(name, Map.of())).solve(problem);
    }

    /** Each variable is its start, or its start and its two bounds. */
    private static Problem problem(String objective, String variables, String constraints) {
        List<Variable> all = new ArrayList<>();
        for (String variable : variables.split(", ", -1)) {
            double[] v = Arrays.stream(variable.split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            String name = "xyzw".substring(all.size(), all.size() + 1);
            all.add(v.length == 1 ? Variable.free(name, v[0]) : new Variable(name, v[0], v[1], v[2]));
        }
        return minimize(objective, all, constraints.isEmpty() ? new String[0] : constraints.split(", ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^3                          | 0 -2 2                 | ''                     | -8
            -x^3                         | 0 -2 2                 | ''                     | -8
            x^3                          | 1 -2 2                 | ''                     | -8
            x^3                          | 0.7                    | x >= -2                | -8
            1e6*x^3                      | 0.7 -2 2               | ''                     | -8e6
            1000 + x^3                   | 0.7 -2 2               | ''                     | 992
            x^5                          | 0 -2 2                 | ''                     | -32
            x^5                          | 0.7 -2 2               | ''                     | -32
            -x^4                         | 0 -2 2                 | ''                     | -16
            x^3 + x^4                    | 0                      | ''                     | -0.10546875
            (x - 5)^3 + (x - 5)^4        | 7                      | ''                     | -0.10546875
            x^2 + y^3 + y^4              | 0, 0                   | ''                     | -0.10546875
            x^2 + y^3 + y^4              | 1, 0                   | ''                     | -0.10546875
            (x - 1)^2 + y^3 + y^4        | 3, 2                   | ''                     | -0.10546875
            100*(x - y)^2 + y^3 + y^4    | 3, 2                   | ''                     | -0.10546875
            x^4 + y^3 + y^4 + z^2        | 1, 1, 1                | ''                     | -0.10546875
            x^2 - y^2 + y^4              | 1, 0                   | ''                     | -0.25
            9*x^2 + 5*z^2 - y^2 + y^4    | 0, 0, 0                | ''                     | -0.25
            x*y                          | 0 -1 1, 0 -1 1         | ''                     | -1
            x*y*z                        | 0 -1 1, 0 -1 1, 0 -1 1 | ''                     | -1
            x^3 - 3*x*y^2                | 0, 0                   | x^2 + y^2 <= 1         | -1
            x*y                          | 1, 1                   | x^2 + y^2 == 1         | -0.5
            y                            | 0 -1 1, 0              | y == x^3               | -1
            y                            | 0.5 -1 1, 2            | y >= x^3               | -1
            x*y                          | 0 -1 1, 0              | y == x^2               | -1
            y                            | 0, 1                   | x^2 + y^2 == 1         | -1
            x^3                          | 0 -2 0                 | ''                     | -8
            -x^2                         | 0 0 3                  | ''                     | -9
            x^3                          | 0.5 -2 2               | x <= 0                 | -8
            x^2 + y^2 - 3*x*y            | 0 0 1, 0 0 1           | ''                     | -1
            y - x^2                      | -1 -9 2, 5             | x >= 0, y >= 0         | -4
            x^3                          | 0 0 2                  | ''                     | 0
            x^3                          | 1                      | x >= 0                 | 0
            x*y                          | 0 0 1, 0 0 1           | ''                     | 0
            x^4                          | 0                      | ''                     | 0
            sin(x)^2 + cos(x)^2 - 1      | 0.3                    | ''                     | 0
            -x + 1e-8*x^4 + (y - x^2)^2  | 0, 0                   | ''                     | -219.30133
            -x                           | 1 0 1000, 1            | y >= x^2               | -1000
            """)
    void endsAtTheMinimum(String objective, String variables, String constraints, double minimum) {
        Solution solution = solve(problem(objective, variables, constraints));
        assertEquals(
                minimum, solution.objective(), 1e-5 * Math.max(1, Math.abs(minimum)), name + ": " + solution.detail());
        assertEquals(Stop.OPTIMAL, solution.stop(), name + ": " + solution.detail());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^3                        | 0       | ''
            x^3                        | 1       | ''
            x^2 - y^2                  | 1, 0    | ''
            -x + 100*(y - x^2)^2       | -1.2, 1 | ''
            x + (y - x^2)^2 + (z - y)^2| 0, 0, 0 | ''
            -y + 10*(y - x^3)^2        | 1, 1    | ''
            -x + 100*(y - sin(x))^2    | 0, 0    | ''
            -x                         | 1, 1    | y >= x^2
            -x                         | 0, 0    | y == x^2
            -x                         | 0, 1    | y >= exp(x)
            -x - y                     | 1, 1    | x*y == 1
            -x - y                     | 2, 1    | x^2 - y^2 == 1
            """)
    void findsTheObjectiveUnbounded(String objective, String variables, String constraints) {
        Solution solution = solve(problem(objective, variables, constraints));
        assertEquals(Stop.UNBOUNDED, solution.stop(), name + ": " + solution.detail());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/x + 100*(y - x^2)^2          | 1, 1        | ''
            -x + 1e-6*x^2 + (y - x^2)^2    | 1, 1        | ''
            -x + 100*(y - x^2)^2           | 1 0 1e7, 1  | ''
            -x                             | 1, 1        | y == x^2, x <= 1e7
            """)
    void aLongValleyThatEndsOrLevelsOutIsNotUnbounded(String objective, String variables, String constraints) {
        Solution solution = solve(problem(objective, variables, constraints));
        assertNotEquals(Stop.UNBOUNDED, solution.stop(), name + ": " + solution.detail());
    }

    @Test
    void aPointThatCouldNotBeProbedIsNotOptimal() {
        Solution solution = Solvers.create(new SolverChoice(name, Map.of("max_evaluations", "1")))
                .solve(minimize("x^3", startAt(0)));
        assertEquals(Stop.EXHAUSTED, solution.stop());
    }
}
