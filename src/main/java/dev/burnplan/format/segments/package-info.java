/** The keys of a mission of straight segments. */
package dev.burnplan.format.segments;
