package dev.burnplan.optim;

import java.util.List;
import java.util.stream.IntStream;

/** Small problems for tests, in one line each. */
public final class Problems {

    private Problems() {}

    /** Returns the start of free variables named x, y, z and w, as many as there are values. */
    public static List<Variable> startAt(double... start) {
        return IntStream.range(0, start.length)
                .mapToObj(j -> Variable.free("xyzw".substring(j, j + 1), start[j]))
                .toList();
    }

    /** Returns the problem of minimizing an expression. */
    public static Problem minimize(String objective, List<Variable> variables, String... constraints) {
        return new Formulation(
                        variables,
                        List.of(),
                        Formulation.Sense.MINIMIZE,
                        objective,
                        List.of(constraints),
                        Formulation.Table.EMPTY)
                .compile();
    }
}
