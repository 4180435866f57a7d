/** The global search for an impulsive plan: where starts come from, and how local solves grow into a best plan. */
package dev.burnplan.design.impulsive.search;
