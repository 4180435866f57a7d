package dev.burnplan.optim.projection;

import dev.burnplan.optim.core.Point;

/**
 * Where a restoration ended. It stops when its next increment would be short, and leaves that one for the projection
 * to carry, which saves an evaluation.
 *
 * @param remainder that increment; zero at a feasible point, and at one that could not be restored
 * @param increments how many were made
 */
@SuppressWarnings("ArrayRecordComponent")
record Restored(Point point, double[] remainder, int increments) {}
