/**
 * A linearized proximal augmented Lagrangian method, for many variables in bounds and second-order cones and few dense
 * constraints.
 */
package dev.burnplan.optim.lagrangian;
