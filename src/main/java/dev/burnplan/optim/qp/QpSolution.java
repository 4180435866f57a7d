package dev.burnplan.optim.qp;

/** The minimum of g&middot;d + d&middot;B d / 2 under {@link LinearConstraints}. Nobody changes its arrays. */
public interface QpSolution {

    /** Returns the minimizer. It lies exactly on the active bounds. */
    double[] step();

    /** Returns one multiplier for each constraint. */
    double[] multipliers();

    /** Returns the active set: the constraints, then the upper bounds, then the lower bounds. */
    boolean[] active();

    /** Returns the minimizer for constraint values greater by a shift, if the active set stayed as it is. */
    double[] stepAfter(double[] shift);
}
