package dev.burnplan.optim;

import dev.burnplan.optim.expression.ExpressionProblem;
import java.util.List;

/**
 * A problem written in the expression language of {@code docs/problems.md}.
 *
 * @param definitions named expressions; each may use those before it
 * @param constraints each two expressions with {@code ==}, {@code <=} or {@code >=} between them
 * @param table the rows over which {@code sum(...)} runs
 */
public record Formulation(
        List<Variable> variables,
        List<Definition> definitions,
        Sense sense,
        String objective,
        List<String> constraints,
        Table table) {

    /** A few lines of a terminal. */
    private static final int SHOWN_LENGTH = 300;

    /** A name for an expression. */
    public record Definition(String name, String text) {}

    /** Which way the objective should go. */
    public enum Sense {
        MINIMIZE,
        MAXIMIZE;

        /** Turns the objective as written into the one that is minimized, or back. */
        public double signed(double objective) {
            return this == MINIMIZE ? objective : 0 - objective;
        }
    }

    /** Numbers in named columns. */
    public record Table(List<String> columns, List<List<Double>> rows) {

        /** The table of a problem that has none. */
        public static final Table EMPTY = new Table(List.of(), List.of());

        public Table {
            columns = List.copyOf(columns);
            rows = rows.stream().map(List::copyOf).toList();
            for (List<Double> row : rows) {
                if (row.size() != columns.size()) {
                    throw new IllegalArgumentException("the row " + row + " does not fit the columns " + columns);
                }
            }
        }
    }

    public Formulation {
        variables = List.copyOf(variables);
        definitions = List.copyOf(definitions);
        constraints = List.copyOf(constraints);
    }

    /**
     * Returns the problem, with exact derivatives. A maximum is minimized as its negative; {@code a >= b} becomes b - a
     * &le; 0, and the other relations compare a - b with zero.
     *
     * @throws FormulationException if a name or an expression is wrong, or the problem is too large
     */
    public Problem compile() {
        return compileSparse();
    }

    /** Returns the problem of {@link #compile}, for a caller that cannot afford a dense Jacobian. */
    public SparseProblem compileSparse() {
        return ExpressionProblem.of(this);
    }

    /** Returns an expression, or only its beginning if it is too long to show. */
    public static String excerpt(String expression) {
        return expression.length() > SHOWN_LENGTH ? expression.substring(0, SHOWN_LENGTH) + "..." : expression;
    }
}
