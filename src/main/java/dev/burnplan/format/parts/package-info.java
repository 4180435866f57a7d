/** What the files of several models share: the centre and the epoch, orbits, the spacecraft, states and margins. */
package dev.burnplan.format.parts;
