package dev.burnplan.optim.expression;

import dev.burnplan.optim.SparseRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * All the expressions of a problem as one straight-line program. A node is an index: the variables come first, and
 * every other node is a constant or an operation on earlier nodes. Operations on constants are done at once.
 *
 * <p>Derivatives are by the reverse mode (Griewank and Walther, Evaluating Derivatives, 2008, chapter 3). Once it is
 * built, many threads may evaluate a tape.
 */
final class Tape {

    sealed interface Node {}

    record Unknown() implements Node {}

    record Constant(double value) implements Node {}

    /** An operation of one argument has it as both {@code first} and {@code second}. */
    record Step(Operation operation, int first, int second) implements Node {}

    private final List<Node> nodes = new ArrayList<>();
    private final int variables;

    /** Room for {@link #dependencies}, which only the thread that builds the tape calls. It is all false between calls. */
    private boolean[] isFound = new boolean[0];

    Tape(int variables) {
        this.variables = variables;
        for (int j = 0; j < variables; j++) {
            nodes.add(new Unknown());
        }
    }

    int size() {
        return nodes.size();
    }

    Node node(int index) {
        return nodes.get(index);
    }

    int constant(double value) {
        nodes.add(new Constant(value));
        return nodes.size() - 1;
    }

    int apply(Operation operation, int argument) {
        return apply(operation, argument, argument);
    }

    int apply(Operation operation, int first, int second) {
        if (node(first) instanceof Constant a && node(second) instanceof Constant b) {
            return constant(operation.value(a.value(), b.value()));
        }
        nodes.add(new Step(operation, first, second));
        return nodes.size() - 1;
    }

    /** Returns the nodes on which a result depends, from itself backwards, in a time that the others do not affect. */
    int[] dependencies(int result) {
        if (isFound.length < size()) {
            isFound = new boolean[2 * size()];
        }
        int[] found = {result, 0, 0};
        int count = 1;
        for (int i = 0; i < count; i++) {
            if (node(found[i]) instanceof Step step) {
                found = count + 2 > found.length ? Arrays.copyOf(found, 2 * found.length) : found;
                for (int argument : new int[] {step.first(), step.second()}) {
                    if (!isFound[argument]) {
                        isFound[argument] = true;
                        found[count++] = argument;
                    }
                }
            }
        }
        Arrays.sort(found, 0, count);
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            order[i] = found[count - 1 - i];
            isFound[order[i]] = false;
        }
        return order;
    }

    /** Returns the value of every node. */
    double[] values(double[] x) {
        double[] values = new double[size()];
        System.arraycopy(x, 0, values, 0, variables);
        for (int k = variables; k < values.length; k++) {
            if (node(k) instanceof Step step) {
                values[k] = step.operation().value(values[step.first()], values[step.second()]);
            } else if (node(k) instanceof Constant constant) {
                values[k] = constant.value();
            }
        }
        return values;
    }

    /**
     * Adds a multiple of a result's gradient to a row, given the nodes on which it depends.
     *
     * @param adjoints room for one number a node; it is all zero before and after
     */
    void addGradient(int[] dependencies, double[] values, double[] adjoints, double weight, SparseRow row) {
        adjoints[dependencies[0]] = 1;
        for (int k : dependencies) {
            double adjoint = adjoints[k];
            adjoints[k] = 0;
            if (k < variables) {
                row.add(k, weight * adjoint);
            } else if (adjoint != 0 && node(k) instanceof Step step) {
                // Skipping a zero adjoint gives x*sqrt(x) its slope at zero, where the root alone has none.
                double a = values[step.first()];
                double b = values[step.second()];
                adjoints[step.first()] += adjoint * step.operation().byFirst(a, b, values[k]);
                if (!(node(step.second()) instanceof Constant)) {
                    adjoints[step.second()] += adjoint * step.operation().bySecond(a, b, values[k]);
                }
            }
        }
    }
}
