/** What a low-thrust flight must minimize and keep, as a problem for a solver, and the prices of its limits. */
package dev.burnplan.design.lowthrust.problem;
