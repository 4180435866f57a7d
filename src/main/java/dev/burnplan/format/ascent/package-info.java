/** The keys of an ascent, of its rocket and of its plan. */
package dev.burnplan.format.ascent;
