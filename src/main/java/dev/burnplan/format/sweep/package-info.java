/** The text of a sweep: the ranges of its keys, the rows of its table, and its summary. */
package dev.burnplan.format.sweep;
