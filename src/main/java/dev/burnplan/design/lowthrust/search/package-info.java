/** Finds a low-thrust flight by a feedback law, an augmented Lagrangian method, and a solver to finish. */
package dev.burnplan.design.lowthrust.search;
