package dev.burnplan.optim.large;

import dev.burnplan.optim.Constraint;
import dev.burnplan.optim.Quantity;
import dev.burnplan.optim.SparseProblem;
import dev.burnplan.optim.Tolerances;
import dev.burnplan.optim.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Few dense constraints and many bounds: a change of semi-major axis, eccentricity and phase near a circular orbit, by
 * Gauss's linearized equations over three revolutions. Each arc has a throttle u from 0 to 1 and an angle from the
 * velocity, and costs u + u&sup2;/2. At the minimum the engine is in turn off, throttled and full.
 */
final class ThrustArcs implements SparseProblem {

    private static final double DURATION = 6 * Math.PI;

    /** The wanted changes of a, e cos &omega;, e sin &omega; and the phase, as means over the flight. */
    private static final double[] GOAL = {0.7, 0.55, 0.2, -0.6};

    private final int arcs;
    private final List<Variable> variables = new ArrayList<>();

    ThrustArcs(int size) {
        arcs = size / 2;
        for (int k = 0; k < arcs; k++) {
            variables.add(new Variable("throttle " + k, 0.5, 0, 1));
            variables.add(Variable.free("angle " + k, 0));
        }
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public List<Constraint> constraints() {
        return Stream.of("a", "ex", "ey", "phase").map(Constraint::equality).toList();
    }

    /** A derivative is of the order of 1 / arcs, and is held to a thousandth of that. */
    @Override
    public Tolerances tolerances() {
        return new Tolerances(1e-9, 1e-3 / arcs);
    }

    @Override
    public Optional<Functions> functions(double[] x) {
        double cost = 0;
        double[] gradient = new double[x.length];
        double[] changes = new double[GOAL.length];
        double[][] jacobian = new double[GOAL.length][x.length];
        for (int k = 0; k < arcs; k++) {
            double share = (k + 0.5) / arcs;
            double cos = Math.cos(share * DURATION);
            double sin = Math.sin(share * DURATION);
            double[] along = {2, 2 * cos, 2 * sin, -3 * (1 - share)};
            double[] radial = {0, sin, -cos, -2 / DURATION};
            double u = x[2 * k];
            double forward = Math.cos(x[2 * k + 1]);
            double outward = Math.sin(x[2 * k + 1]);
            cost += (u + u * u / 2) / arcs;
            gradient[2 * k] = (1 + u) / arcs;
            for (int i = 0; i < GOAL.length; i++) {
                jacobian[i][2 * k] = (along[i] * forward + radial[i] * outward) / arcs;
                jacobian[i][2 * k + 1] = u * (radial[i] * forward - along[i] * outward) / arcs;
                changes[i] += u * jacobian[i][2 * k];
            }
        }
        List<Quantity> misses = new ArrayList<>();
        for (int i = 0; i < GOAL.length; i++) {
            misses.add(Quantity.of(changes[i] - GOAL[i], jacobian[i]));
        }
        return Optional.of(new Functions(Quantity.of(cost, gradient), misses));
    }
}
