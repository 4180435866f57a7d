/**
 * The design's perturbing forces and their gradients, on plain arrays: an optimization asks for them millions of times,
 * and Orekit's models take ten times as long. The re-flight uses Orekit's, and never these.
 */
package dev.burnplan.astro.force;
