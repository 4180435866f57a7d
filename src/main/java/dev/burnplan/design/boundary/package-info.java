/** Where a flight in orbit starts, where it must end and the limits that it must keep, whatever propels it. */
package dev.burnplan.design.boundary;
