package dev.burnplan.optim.core;

/**
 * A point that a {@link Run} has evaluated. Nobody changes its arrays.
 *
 * @param violation the greatest violation of a constraint or a bound; infinite where the model is not finite
 */
@SuppressWarnings("ArrayRecordComponent")
public record Point(
        double[] x, double objective, double[] gradient, double[] constraints, double[][] jacobian, double violation) {

    /** Tells whether every value and every derivative is finite. If not, none of them means anything. */
    public boolean isFinite() {
        return violation < Double.POSITIVE_INFINITY;
    }
}
