/** What the readers of orbit files share: named values, frames, sets of elements and tables of states. */
package dev.burnplan.format.orbits.parts;
