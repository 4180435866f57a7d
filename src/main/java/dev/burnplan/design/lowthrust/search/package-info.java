/** Finds a low-thrust flight by a feedback law, successive linearization, and a solver to finish. */
package dev.burnplan.design.lowthrust.search;
