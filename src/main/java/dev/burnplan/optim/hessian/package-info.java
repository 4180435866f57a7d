/** Quasi-Newton estimates of the Hessian of the Lagrangian: dense for small problems, and sparse for large ones. */
package dev.burnplan.optim.hessian;
