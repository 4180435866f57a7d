/** Reads others' orbit files: one small reader for each format, behind {@link dev.burnplan.format.orbits.OrbitFile}. */
package dev.burnplan.format.orbits;
