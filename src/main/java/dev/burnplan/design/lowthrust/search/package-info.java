/** Finds a low-thrust flight with no guess: outlines, a steering law, shaping, and a solver to finish. */
package dev.burnplan.design.lowthrust.search;
