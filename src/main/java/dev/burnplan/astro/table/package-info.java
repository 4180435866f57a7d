/** Tables of states, and their interpolation. */
package dev.burnplan.astro.table;
