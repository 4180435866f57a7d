/** The expression language of a {@link dev.burnplan.optim.Formulation}: text in, values and exact derivatives out. */
package dev.burnplan.optim.expression;
