package dev.burnplan.optim.expression;

import dev.burnplan.optim.Quadratic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Recognizes the nodes of a tape that are polynomials of degree at most two, and finds their coefficients. */
final class Polynomials {

    /** Stands for any degree above two, and for what is no polynomial. */
    private static final int HIGHER = 3;

    /** Expansion is only a hint to the solvers; past this much work for one problem it is no longer done. */
    private static final long MAX_WORK = 5_000_000;

    private final Tape tape;
    private final int[] degrees;
    private long work;

    /** The constant and the linear terms of a node. */
    private record Affine(double constant, Map<Integer, Double> terms) {}

    Polynomials(Tape tape) {
        this.tape = tape;
        degrees = new int[tape.size()];
        for (int k = 0; k < degrees.length; k++) {
            Tape.Node node = tape.node(k);
            degrees[k] = node instanceof Tape.Step step
                    ? Math.min(HIGHER, degree(step))
                    : node instanceof Tape.Unknown ? 1 : 0;
        }
    }

    private int degree(Tape.Step step) {
        int a = degrees[step.first()];
        int b = degrees[step.second()];
        return switch (step.operation()) {
            case ADD, SUBTRACT, NEGATE -> Math.max(a, b);
            case MULTIPLY -> a + b;
            case DIVIDE -> b == 0 ? a : HIGHER;
            case POWER -> constant(step.second()) == 1 ? a : constant(step.second()) == 2 ? 2 * a : HIGHER;
            default -> HIGHER;
        };
    }

    private double constant(int node) {
        return tape.node(node) instanceof Tape.Constant constant ? constant.value() : Double.NaN;
    }

    /** Returns the node as a polynomial, or null if it is not linear or quadratic. */
    @Nullable
    Quadratic form(int node) {
        if (degrees[node] == HIGHER || work > MAX_WORK) {
            return null;
        }
        Map<Long, Double> pairs = new TreeMap<>();
        Affine affine = expand(node, pairs);
        List<Quadratic.Term> terms = new ArrayList<>();
        affine.terms().forEach((variable, coefficient) -> {
            if (coefficient != 0) {
                terms.add(new Quadratic.Term(variable, coefficient));
            }
        });
        List<Quadratic.Product> products = new ArrayList<>();
        pairs.forEach((pair, coefficient) -> {
            if (coefficient != 0) {
                products.add(new Quadratic.Product((int) (pair >> Integer.SIZE), pair.intValue(), coefficient));
            }
        });
        return work > MAX_WORK ? null : new Quadratic(affine.constant(), terms, products);
    }

    /** Hands each node's weight in the result down to its arguments, as far as a variable or a product of two. */
    private Affine expand(int result, Map<Long, Double> pairs) {
        Map<Integer, Double> weights = new HashMap<>(Map.of(result, 1.0));
        Map<Integer, Double> terms = new TreeMap<>();
        double constant = 0;
        int[] dependencies = work > MAX_WORK ? new int[0] : tape.dependencies(result);
        work += dependencies.length;
        for (int k : dependencies) {
            double weight = weights.getOrDefault(k, 0.0);
            if (weight == 0) {
                continue;
            }
            if (degrees[k] == 0) {
                constant += weight * constant(k);
            } else if (!(tape.node(k) instanceof Tape.Step step)) {
                terms.merge(k, weight, Double::sum);
            } else if (degrees[k] > Math.max(degrees[step.first()], degrees[step.second()])) {
                Affine a = expand(step.first(), pairs);
                Affine b = step.operation() == Operation.POWER ? a : expand(step.second(), pairs);
                constant += weight * a.constant() * b.constant();
                multiply(weight, a, b, terms, pairs);
            } else {
                // The step is linear here, so its derivatives are its coefficients and need only the constant argument.
                double a = degrees[step.first()] == 0 ? constant(step.first()) : 1;
                double b = degrees[step.second()] == 0 ? constant(step.second()) : 1;
                boolean isSum = step.operation() == Operation.ADD || step.operation() == Operation.SUBTRACT;
                if (isSum || degrees[step.first()] > 0) {
                    weights.merge(step.first(), weight * step.operation().byFirst(a, b, 0), Double::sum);
                }
                if (isSum || degrees[step.second()] > 0) {
                    weights.merge(step.second(), weight * step.operation().bySecond(a, b, 0), Double::sum);
                }
            }
        }
        return new Affine(constant, terms);
    }

    private void multiply(double weight, Affine a, Affine b, Map<Integer, Double> terms, Map<Long, Double> pairs) {
        work += (long) a.terms().size() * b.terms().size();
        if (work > MAX_WORK) {
            return;
        }
        b.terms().forEach((j, bj) -> terms.merge(j, weight * a.constant() * bj, Double::sum));
        a.terms().forEach((i, ai) -> {
            terms.merge(i, weight * ai * b.constant(), Double::sum);
            b.terms().forEach((j, bj) -> {
                long pair = ((long) Math.min(i, j) << Integer.SIZE) + Math.max(i, j);
                pairs.merge(pair, weight * ai * bj, Double::sum);
            });
        });
    }
}
