package dev.burnplan.optim.search;

/**
 * Where a descent ended. Nobody changes the array.
 *
 * @param value infinite if the function has none there
 */
@SuppressWarnings("ArrayRecordComponent")
public record Minimum(double[] x, double value) {}
