package dev.burnplan.optim.large;

import dev.burnplan.optim.Constraint;
import dev.burnplan.optim.Quantity;
import dev.burnplan.optim.SparseProblem;
import dev.burnplan.optim.Tolerances;
import dev.burnplan.optim.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A chain of equal links that hangs from (-1, 0) and (1, 0), and is as long as the catenary y = cosh x - cosh 1. The
 * objective is the height of its centre of mass. The condition of its Hessian grows as the square of the size.
 */
final class HangingChain implements SparseProblem {

    private final int links;
    private final List<Variable> variables = new ArrayList<>();

    /** Starts from a parabola. */
    HangingChain(int size) {
        links = size / 2;
        for (int k = 0; k <= links; k++) {
            double x = 2.0 * k / links - 1;
            boolean end = k == 0 || k == links;
            variables.add(end ? new Variable("x", x, x, x) : Variable.free("x", x));
            variables.add(end ? new Variable("y", 0, 0, 0) : Variable.free("y", (x * x - 1) / 2));
        }
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public List<Constraint> constraints() {
        return Collections.nCopies(links, Constraint.equality("length"));
    }

    @Override
    public Tolerances tolerances() {
        return new Tolerances(1e-8, 1e-3 / links);
    }

    @Override
    public Optional<Functions> functions(double[] x) {
        double length = 2 * Math.sinh(1) / links;
        double height = 0;
        double[] gradient = new double[x.length];
        List<Quantity> stretches = new ArrayList<>();
        for (int k = 0; k < links; k++) {
            height += x[2 * k + 1] / links;
            gradient[2 * k + 1] = 1.0 / links;
            Quantity across = Quantity.variable(x, 2 * k + 2).minus(Quantity.variable(x, 2 * k));
            Quantity up = Quantity.variable(x, 2 * k + 3).minus(Quantity.variable(x, 2 * k + 1));
            double dx = across.value() / length;
            double dy = up.value() / length;
            stretches.add(across.map(dx * dx + dy * dy - 1, 2 * dx / length, up, 2 * dy / length));
        }
        return Optional.of(new Functions(Quantity.of(height, gradient), stretches));
    }
}
