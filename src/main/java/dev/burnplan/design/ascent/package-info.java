/** A rocket's flight from the ground as a problem in a few dozen parameters, after Johnson (1976). */
package dev.burnplan.design.ascent;
