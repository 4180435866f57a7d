/** What the missions of several models share: the kinds, the centre and the epoch, orbits and the spacecraft. */
package dev.burnplan.format.parts;
