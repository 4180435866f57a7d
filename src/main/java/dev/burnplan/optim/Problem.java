package dev.burnplan.optim;

import java.util.List;

/** Minimize f(x) subject to bounds on x, equalities c(x) = 0 and inequalities c(x) &le; 0. */
public interface Problem {

    /** Returns the unknowns, with their bounds and the point to start from. */
    List<Variable> variables();

    /** Returns the constraints, in the order in which {@link #evaluate} gives their values. */
    List<Constraint> constraints();

    /**
     * Returns the objective, the constraints and their exact first derivatives. Where the model is undefined it
     * returns values that are not finite, and the solver steps back. It must not keep or change {@code x}.
     */
    Evaluation evaluate(double[] x);

    /** Returns how closely the first-order conditions must hold. */
    default Tolerances tolerances() {
        return Tolerances.DEFAULT;
    }

    /**
     * Tells whether the author has already scaled the variables, the objective and the constraints to order one. A
     * solver then leaves the scales alone, and the tolerances are absolute.
     */
    default boolean isScaled() {
        return false;
    }
}
