package dev.burnplan.plan;

/**
 * The work of one method in one stage of a search.
 *
 * @param name what the stage is for, such as {@code initial guesses}
 * @param method a local solver, such as {@code sqp}, or the stage's own method, such as {@code basin-hopping}
 * @param evaluations the points at which it evaluated its model
 * @param starts its local optimizations; zero if it only samples
 */
public record SearchStage(String name, String method, long evaluations, int starts) {}
