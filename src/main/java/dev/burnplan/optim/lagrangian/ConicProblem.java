package dev.burnplan.optim.lagrangian;

import java.util.Optional;
import java.util.function.Function;

/**
 * Minimize f(x) over a simple set, subject to equalities c(x) = 0 and inequalities c(x) &le; 0.
 *
 * @param model gives the functions at a point of the set, and nothing where they are undefined
 * @param objectiveScale the change of the objective that counts as one
 * @param accuracy the error of the model: of a constraint, and of the objective in its scale
 */
public record ConicProblem<P extends Iterate>(
        SimpleSet set, Function<double[], Optional<P>> model, double objectiveScale, double accuracy) {}
