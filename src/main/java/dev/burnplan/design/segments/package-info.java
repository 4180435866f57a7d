/** The model of a point mass on straight segments. */
package dev.burnplan.design.segments;
