package dev.burnplan.optim;

/**
 * A problem's functions and their first derivatives at one point.
 *
 * <p>This is the solvers' inner loop, so the arrays are not copied: nobody changes them after construction.
 *
 * @param jacobian one row for each constraint, one column for each variable
 */
@SuppressWarnings("ArrayRecordComponent")
public record Evaluation(double objective, double[] gradient, double[] constraints, double[][] jacobian) {

    /** Returns the evaluation at a point where the model has no value. */
    public static Evaluation undefined(int variables, int constraints) {
        return new Evaluation(
                Double.NaN, new double[variables], new double[constraints], new double[constraints][variables]);
    }

    /** Tells whether every value and every derivative is finite. */
    public boolean isFinite() {
        for (double[] row : jacobian) {
            if (!isFinite(row)) {
                return false;
            }
        }
        return Double.isFinite(objective) && isFinite(gradient) && isFinite(constraints);
    }

    private static boolean isFinite(double[] values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }
}
