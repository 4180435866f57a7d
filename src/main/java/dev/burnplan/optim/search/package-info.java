/** Many solves at once. */
package dev.burnplan.optim.search;
