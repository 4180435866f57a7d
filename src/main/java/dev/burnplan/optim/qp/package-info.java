/**
 * Quadratic programs under bounds and elastic linear constraints, which is what a projection, a restoration, a step of
 * SQP and a fit of multipliers all are. One solver is dense; the cost of the other grows with the nonzeros.
 */
package dev.burnplan.optim.qp;
