/** The model of a problem that is written as expressions. */
package dev.burnplan.design.problem;
