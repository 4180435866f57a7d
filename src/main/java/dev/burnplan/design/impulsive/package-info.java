/**
 * The model of burns and coasts between two boundary conditions (Engersbach and Gruver, examples 5 and 6), as a smooth
 * problem. States are arrays (x, y, z, vx, vy, vz) in the mission's frame.
 */
package dev.burnplan.design.impulsive;
