/** Where a flight in orbit starts and where it must end, whatever propels it. */
package dev.burnplan.design.boundary;
