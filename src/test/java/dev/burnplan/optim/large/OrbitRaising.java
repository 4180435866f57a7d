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
 * Block-banded constraints: the greatest circular orbit that a constant thrust reaches in a given time (Bryson and Ho
 * 1975, section 2.5), by the implicit midpoint rule. Each node has a radius and a radial and a transverse speed, and each
 * interval an angle of thrust. The start stays on the first orbit and thrusts forward.
 */
final class OrbitRaising implements SparseProblem {

    private static final double THRUST = 0.1405;
    private static final double FLOW = 0.0749;
    private static final double DURATION = 3.32;
    private static final int STRIDE = 4;

    private final int intervals;
    private final List<Variable> variables = new ArrayList<>();

    OrbitRaising(int size) {
        intervals = size / STRIDE;
        for (int k = 0; k <= intervals; k++) {
            for (double state : new double[] {1, 0, 1}) {
                variables.add(k == 0 ? new Variable("start", state, state, state) : Variable.free("state", state));
            }
            if (k < intervals) {
                variables.add(Variable.free("angle", 0));
            }
        }
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public List<Constraint> constraints() {
        return Collections.nCopies(3 * intervals + 2, Constraint.equality("defect"));
    }

    /** The defects add up, and the derivative by an angle is of the order of 1 / intervals. */
    @Override
    public Tolerances tolerances() {
        return new Tolerances(1e-7 / intervals, 1e-3 / intervals);
    }

    @Override
    public Optional<Functions> functions(double[] x) {
        List<Quantity> defects = new ArrayList<>();
        for (int k = 0; k < intervals; k++) {
            int at = STRIDE * k;
            double r = (x[at] + x[at + STRIDE]) / 2;
            double u = (x[at + 1] + x[at + STRIDE + 1]) / 2;
            double v = (x[at + 2] + x[at + STRIDE + 2]) / 2;
            double push = THRUST / (1 - FLOW * DURATION * (k + 0.5) / intervals);
            double out = push * Math.sin(x[at + 3]);
            double ahead = push * Math.cos(x[at + 3]);
            defects.add(defect(x, at, 0, u, 0, 1, 0, 0));
            defects.add(defect(
                    x, at, 1, v * v / r - 1 / (r * r) + out, -v * v / (r * r) + 2 / (r * r * r), 0, 2 * v / r, ahead));
            defects.add(defect(x, at, 2, -u * v / r + ahead, u * v / (r * r), -v / r, -u / r, -out));
        }
        int end = STRIDE * intervals;
        Quantity radius = Quantity.variable(x, end);
        double circular = 1 / Math.sqrt(x[end]);
        defects.add(Quantity.variable(x, end + 1));
        defects.add(Quantity.variable(x, end + 2).minus(radius.map(circular, -circular / (2 * x[end]))));
        return Optional.of(new Functions(radius.above(0, -1), defects));
    }

    /** Returns the defect of one state, given its rate and that rate's derivatives by the three states and the angle. */
    private Quantity defect(double[] x, int at, int state, double rate, double... derivatives) {
        double h = DURATION / intervals;
        return Quantity.of(x[at + STRIDE + state] - x[at + state] - h * rate, (weight, row) -> {
            for (int j = 0; j < 3; j++) {
                row.add(at + j, weight * ((j == state ? -1 : 0) - h * derivatives[j] / 2));
                row.add(at + STRIDE + j, weight * ((j == state ? 1 : 0) - h * derivatives[j] / 2));
            }
            row.add(at + 3, -weight * h * derivatives[3]);
        });
    }
}
