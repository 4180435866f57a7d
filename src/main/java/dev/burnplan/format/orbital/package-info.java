/** The keys of missions and plans in orbit, impulsive or with low thrust. */
package dev.burnplan.format.orbital;
