/** Finds a tour with no guess: a graph of dates, basin hopping over each sequence, and a solver to finish. */
package dev.burnplan.design.tour.search;
