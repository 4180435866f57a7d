/**
 * What the models share of an optimization. A model's {@code Transcription} turns variables into a {@code Phase}, which
 * states an objective and {@code Requirement}s; {@code PhaseProblem} poses those to a solver and prices its answer.
 * A search spends its budget through {@code SearchContext}.
 */
package dev.burnplan.design.core;
