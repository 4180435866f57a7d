package dev.burnplan.optim;

/**
 * One unknown of a {@link Problem}.
 *
 * @param start where a solver begins; it may lie outside the bounds
 * @param lower the least value, or negative infinity
 * @param upper the greatest value, or positive infinity
 */
public record Variable(String name, double start, double lower, double upper) {

    public Variable {
        if (!(lower <= upper) || !Double.isFinite(start)) {
            throw new IllegalArgumentException(
                    name + " needs a finite start and ordered bounds, not " + start + " in " + lower + ".." + upper);
        }
    }

    /** Returns a variable with no bounds. */
    public static Variable free(String name, double start) {
        return new Variable(name, start, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
}
