/** The Davidon-Fletcher-Powell penalty function method of I. L. Johnson (NASA, 1976). */
package dev.burnplan.optim.dfp;
