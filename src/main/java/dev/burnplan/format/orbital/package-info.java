/** The keys of missions in orbit, impulsive or with low thrust. */
package dev.burnplan.format.orbital;
