/** The keys of a mission of straight segments, and of its plan. */
package dev.burnplan.format.segments;
