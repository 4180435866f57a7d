/** The keys of a problem that is written as expressions. */
package dev.burnplan.format.problem;
