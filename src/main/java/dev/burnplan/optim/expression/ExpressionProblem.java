package dev.burnplan.optim.expression;

import dev.burnplan.optim.Constraint;
import dev.burnplan.optim.Evaluation;
import dev.burnplan.optim.Formulation;
import dev.burnplan.optim.FormulationException;
import dev.burnplan.optim.FormulationException.Part;
import dev.burnplan.optim.FormulationException.Place;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Variable;
import java.util.ArrayList;
import java.util.List;

/** A compiled {@link Formulation}. */
public final class ExpressionProblem implements Problem {

    /** The solvers use dense matrices, whose cost grows with the cube of this. */
    static final int MAX_VARIABLES = 1000;

    static final int MAX_CONSTRAINTS = 2000;

    /** Bounds the work of one Jacobian: an operation counts once for each function that depends on it. */
    private static final long MAX_SWEEPS = 20_000_000;

    private final Tape tape;
    private final List<Variable> variables;
    private final List<Constraint> constraints = new ArrayList<>();

    /** The nodes on which the objective depends, then those of each constraint. */
    private final List<int[]> results = new ArrayList<>();

    private long sweeps;

    private ExpressionProblem(Formulation formulation) {
        variables = formulation.variables();
        tape = new Tape(variables.size());
        Scope scope = new Scope(tape, formulation);
        for (int k = 0; k < formulation.definitions().size(); k++) {
            Formulation.Definition definition = formulation.definitions().get(k);
            Place place = new Place(Part.DEFINITION, k, definition.name());
            scope.bind(definition.name(), new Parser(tape, scope, place, definition.text()).wholeExpression());
        }
        Place objective = new Place(Part.OBJECTIVE, 0, "");
        int goal = new Parser(tape, scope, objective, formulation.objective()).wholeExpression();
        if (formulation.sense() == Formulation.Sense.MAXIMIZE) {
            goal = tape.apply(Operation.NEGATE, goal);
        }
        addResult(goal, objective);
        List<String> texts = formulation.constraints();
        List<Parser.Comparison> comparisons = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            comparisons.add(new Parser(tape, scope, new Place(Part.CONSTRAINT, i, ""), texts.get(i)).wholeConstraint());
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
    public static Problem of(Formulation formulation) {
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
        return List.copyOf(constraints);
    }

    @Override
    public Evaluation evaluate(double[] x) {
        double[] values = tape.values(x);
        double[] adjoints = new double[values.length];
        double[] sides = new double[constraints.size()];
        double[][] jacobian = new double[sides.length][];
        for (int i = 0; i < sides.length; i++) {
            int[] dependencies = results.get(i + 1);
            sides[i] = values[dependencies[0]];
            jacobian[i] = tape.gradient(dependencies, values, adjoints);
        }
        int[] objective = results.get(0);
        return new Evaluation(values[objective[0]], tape.gradient(objective, values, adjoints), sides, jacobian);
    }
}
