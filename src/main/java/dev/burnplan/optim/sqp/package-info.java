/** The default solver, {@code auto}: sequential quadratic programming. */
package dev.burnplan.optim.sqp;
