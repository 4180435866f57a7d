/** Sparse matrices, and quadratic programs whose cost grows in proportion to their nonzeros. */
package dev.burnplan.optim.sparse;
