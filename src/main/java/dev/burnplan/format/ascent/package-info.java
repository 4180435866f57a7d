/** The keys of an ascent and of its rocket. */
package dev.burnplan.format.ascent;
