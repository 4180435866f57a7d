package dev.burnplan.optim.expression;

import dev.burnplan.optim.Constraint;
import dev.burnplan.optim.Formulation;
import dev.burnplan.optim.FormulationException;
import dev.burnplan.optim.FormulationException.Part;
import dev.burnplan.optim.FormulationException.Place;
import dev.burnplan.optim.Quantity;
import dev.burnplan.optim.SparseProblem;
import dev.burnplan.optim.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A compiled {@link Formulation}. A row of its Jacobian has an entry for each variable that the constraint depends on. */
public final class ExpressionProblem implements SparseProblem {

    /** The size up to which the sparse solvers have been measured. */
    static final int MAX_VARIABLES = 50_000;

    static final int MAX_CONSTRAINTS = 100_000;

    /** A plan repeats its problem's expressions, and must stay small enough to be read again. */
    private static final int MAX_CHARACTERS = 16_000_000;

    /** Bounds the work of one Jacobian: an operation counts once for each function that depends on it. */
    private static final long MAX_SWEEPS = 20_000_000;

    private final Tape tape;
    private final List<Variable> variables;
    private final List<Constraint> constraints = new ArrayList<>();

    /** The nodes on which the objective depends, then those of each constraint. */
    private final List<int[]> results = new ArrayList<>();

    private long sweeps;
    private long characters;

    private ExpressionProblem(Formulation formulation) {
        variables = formulation.variables();
        tape = new Tape(variables.size());
        Scope scope = new Scope(tape, formulation);
        for (int k = 0; k < formulation.definitions().size(); k++) {
            Formulation.Definition definition = formulation.definitions().get(k);
            Place place = new Place(Part.DEFINITION, k, definition.name());
            scope.bind(
                    definition.name(), parser(scope, place, definition.text()).wholeExpression());
        }
        Place objective = new Place(Part.OBJECTIVE, 0, "");
        int goal = parser(scope, objective, formulation.objective()).wholeExpression();
        if (formulation.sense() == Formulation.Sense.MAXIMIZE) {
            goal = tape.apply(Operation.NEGATE, goal);
        }
        addResult(goal, objective);
        List<String> texts = formulation.constraints();
        List<Parser.Comparison> comparisons = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            comparisons.add(parser(scope, new Place(Part.CONSTRAINT, i, ""), texts.get(i))
                    .wholeConstraint());
        }
        Polynomials polynomials = new Polynomials(tape);
        for (int i = 0; i < texts.size(); i++) {
            int node = comparisons.get(i).node();
            addResult(node, new Place(Part.CONSTRAINT, i, ""));
            constraints.add(new Constraint(
                    texts.get(i),
                    comparisons.get(i).relation(),
                    polynomials.form(node),
                    comparisons.get(i).unit()));
        }
    }

    private Parser parser(Scope scope, Place place, String text) {
        characters += text.length();
        if (characters > MAX_CHARACTERS) {
            throw new FormulationException(
                    place,
                    0,
                    "the expressions are longer than " + MAX_CHARACTERS
                            + " characters in all; shorten the names, or move what repeats to 'define'");
        }
        return new Parser(tape, scope, place, text);
    }

    private void addResult(int node, Place place) {
        int[] dependencies = tape.dependencies(node);
        sweeps += dependencies.length;
        if (sweeps > MAX_SWEEPS) {
            throw new FormulationException(
                    place,
                    0,
                    "the derivatives take more than " + MAX_SWEEPS
                            + " operations; use fewer constraints or a shorter table");
        }
        results.add(dependencies);
    }

    /** Does the work of {@link Formulation#compile()}. */
    public static SparseProblem of(Formulation formulation) {
        if (formulation.variables().size() > MAX_VARIABLES) {
            String name = formulation.variables().get(MAX_VARIABLES).name();
            throw new FormulationException(
                    new Place(Part.VARIABLE, MAX_VARIABLES, name),
                    0,
                    "a problem has at most " + MAX_VARIABLES + " variables");
        }
        if (formulation.constraints().size() > MAX_CONSTRAINTS) {
            throw new FormulationException(
                    new Place(Part.CONSTRAINT, MAX_CONSTRAINTS, ""),
                    0,
                    "a problem has at most " + MAX_CONSTRAINTS + " constraints; write bounds as 'min' and 'max'");
        }
        return new ExpressionProblem(formulation);
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public List<Constraint> constraints() {
        return Collections.unmodifiableList(constraints);
    }

    /** The gradients of one point share their working space, so only one thread may ask for them. */
    @Override
    public Optional<Functions> functions(double[] x) {
        double[] values = tape.values(x);
        double[] adjoints = new double[values.length];
        List<Quantity> all = new ArrayList<>(results.size());
        for (int[] nodes : results) {
            all.add(Quantity.of(
                    values[nodes[0]], (weight, row) -> tape.addGradient(nodes, values, adjoints, weight, row)));
        }
        return Optional.of(new Functions(all.get(0), all.subList(1, all.size())));
    }
}
