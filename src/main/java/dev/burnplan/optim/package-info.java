/** Smooth constrained minimization: problems, solvers and the test of an answer. Knows nothing of space. */
package dev.burnplan.optim;
