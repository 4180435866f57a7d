/** The two-body routines of the search's inner loop, on plain arrays. The re-flight never uses them. */
package dev.burnplan.astro.kernel;
