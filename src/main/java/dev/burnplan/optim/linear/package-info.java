/** Dense linear algebra on plain arrays, for the solvers' inner loops. */
package dev.burnplan.optim.linear;
