/** Tools of a global search: basin hopping, a descent on sums of norms, derivatives, and many solves at once. */
package dev.burnplan.optim.search;
