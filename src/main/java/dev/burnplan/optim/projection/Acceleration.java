package dev.burnplan.optim.projection;

/**
 * What turns steepest descent into a method of conjugate directions. It may keep a metric H = R'R. In the coordinates u
 * of x = R'u that metric is Euclidean, and eqs. 13 to 17 become the orthogonal ones, 6 to 12.
 */
interface Acceleration {

    /** Returns a gradient with respect to u: R g. */
    double[] gradientIn(double[] gradient);

    /** Returns the step in x that a step in u makes: R'u. */
    double[] stepOut(double[] u);

    /** Returns a direction in x that lies in the tangent plane and leads downhill. */
    double[] direction(Tangent tangent);

    /** Returns the step to try first along a direction with this slope. */
    double guess(double slope);

    /** Updates for a projection, given the step along the last direction, and the change of the gradient of F. */
    void update(double[] direction, double step, double[] change);

    /** Accounts for the fact that a constraint's penalty constant has risen. */
    void raiseWeight(double[] normal, double rise);

    /** Restarts from steepest descent. */
    void reset();
}
