package dev.burnplan.optim;

/**
 * How closely the first-order conditions must hold for a point to be called optimal.
 *
 * @param feasibility the greatest violation of a constraint or a bound
 * @param optimality the greatest residual of stationarity and of complementarity
 */
public record Tolerances(double feasibility, double optimality) {

    /** Constraints are promised to 1e-6, so they are held ten times closer. */
    public static final Tolerances DEFAULT = new Tolerances(1e-7, 1e-6);
}
