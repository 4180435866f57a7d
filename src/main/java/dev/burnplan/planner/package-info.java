/** Designs, flies again, and only then gives a plan its status. */
package dev.burnplan.planner;
