/** Sparse vectors and matrices, and the factorization of a sparse symmetric one. */
package dev.burnplan.optim.sparse;
