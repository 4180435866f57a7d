/** The keys of a problem that is written as expressions, and of its plan. */
package dev.burnplan.format.problem;
