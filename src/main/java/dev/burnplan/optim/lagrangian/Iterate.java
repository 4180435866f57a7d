package dev.burnplan.optim.lagrangian;

import dev.burnplan.optim.Quantity;

/** The functions of a {@link ConicProblem} at one point. Only the constraints that take part are differentiated. */
public interface Iterate {

    /** Returns the point, which nobody changes. */
    double[] x();

    Quantity objective();

    /** Returns the number of constraints, which is the same at every point. */
    int constraints();

    /** Returns a function that must be zero, or at most zero. */
    Quantity constraint(int index);

    boolean isEquality(int index);

    /** Returns by how much a constraint is broken: zero where it holds. */
    default double violation(int index) {
        double value = constraint(index).value();
        return isEquality(index) ? Math.abs(value) : Math.max(0, value);
    }

    /** Returns the greatest violation; NaN if a constraint has no value. */
    default double violation() {
        double greatest = 0;
        for (int i = 0; i < constraints(); i++) {
            greatest = Math.max(greatest, violation(i));
        }
        return greatest;
    }
}
