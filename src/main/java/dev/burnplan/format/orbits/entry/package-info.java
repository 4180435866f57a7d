/** What an orbit file says of one object, whatever its format. */
package dev.burnplan.format.orbits.entry;
