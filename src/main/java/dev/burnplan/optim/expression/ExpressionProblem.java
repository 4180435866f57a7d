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
import java.util.BitSet;
import java.util.List;

/** A compiled {@link Formulation}. */
public final class ExpressionProblem implements Problem {

    /** The solvers use dense matrices, whose cost grows with the cube of this. */
    static final int MAX_VARIABLES = 1000;

    static final int MAX_CONSTRAINTS = 2000;

    private final Tape tape;
    private final List<Variable> variables;
    private final List<Constraint> constraints = new ArrayList<>();
    private final Result objective;
    private final List<Result> results = new ArrayList<>();

    private record Result(int node, BitSet ancestry) {}

    private ExpressionProblem(Formulation formulation) {
        variables = formulation.variables();
        tape = new Tape(variables.size());
        Scope scope = new Scope(tape, formulation);
        for (int k = 0; k < formulation.definitions().size(); k++) {
            Formulation.Definition definition = formulation.definitions().get(k);
            Place place = new Place(Part.DEFINITION, k, definition.name());
            scope.bind(definition.name(), new Parser(tape, scope, place, definition.text()).wholeExpression());
        }
        int goal = new Parser(tape, scope, new Place(Part.OBJECTIVE, 0, ""), formulation.objective()).wholeExpression();
        if (formulation.sense() == Formulation.Sense.MAXIMIZE) {
            goal = tape.apply(Operation.NEGATE, goal);
        }
        objective = new Result(goal, tape.ancestry(goal));
        List<String> texts = formulation.constraints();
        List<Parser.Comparison> comparisons = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            comparisons.add(new Parser(tape, scope, new Place(Part.CONSTRAINT, i, ""), texts.get(i)).wholeConstraint());
        }
        Polynomials polynomials = new Polynomials(tape);
        for (int i = 0; i < texts.size(); i++) {
            int node = comparisons.get(i).node();
            results.add(new Result(node, tape.ancestry(node)));
            constraints.add(new Constraint(texts.get(i), comparisons.get(i).relation(), polynomials.form(node)));
        }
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
        double[] sides = new double[results.size()];
        double[][] jacobian = new double[sides.length][];
        for (int i = 0; i < sides.length; i++) {
            Result result = results.get(i);
            sides[i] = values[result.node()];
            jacobian[i] = tape.gradient(result.node(), result.ancestry(), values, adjoints);
        }
        double[] gradient = tape.gradient(objective.node(), objective.ancestry(), values, adjoints);
        return new Evaluation(values[objective.node()], gradient, sides, jacobian);
    }
}
