/** Time, frames, bodies and ephemerides. Values are SI. */
package dev.burnplan.astro;
