/**
 * Runs units of work, here or on a cluster, and keeps their results in order and safe on disk. Knows nothing of
 * missions.
 */
package dev.burnplan.sweep.run;
