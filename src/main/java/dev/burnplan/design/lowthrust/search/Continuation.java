package dev.burnplan.design.lowthrust.search;

import dev.burnplan.design.core.SearchContext;
import dev.burnplan.design.lowthrust.LowThrustScenario;
import java.util.Optional;

/**
 * Finds the best flight for an engine of any strength. The first guesses of a {@link Search} assume that the orbit
 * changes slowly. So a strong engine is also searched at a share of its thrust, which is then raised in steps. The
 * flight of each step is feasible in the next at a lower throttle, so no step can lose.
 */
final class Continuation {

    /** The strength of the first step. The feedback law still steers well at several times this. */
    private static final double MODERATE = 10;

    /** A step raises the thrust by at most this factor, which about halves the least time. */
    private static final double STEP = 3;

    /** A step that no solve comes of is taken again in two halves, at most this often in all. */
    private static final int MAX_CUTS = 3;

    private Continuation() {}

    /** Tells whether an engine is too strong for the estimate of a slow spiral to mean much. */
    static boolean isStrong(LowThrustScenario scenario) {
        return scenario.estimate().strength() > STEP * MODERATE;
    }

    static Optional<Finish> search(LowThrustScenario scenario, SearchContext context) {
        Optional<Finish> direct = new Search(scenario, context).run();
        return isStrong(scenario) && !context.shouldStop() ? Finish.better(direct, raise(scenario, context)) : direct;
    }

    private static Optional<Finish> raise(LowThrustScenario scenario, SearchContext context) {
        double share = MODERATE / scenario.estimate().strength();
        Optional<Finish> found = new Search(scenario.throttled(share), context).run();
        double step = STEP;
        for (int cuts = 0; found.isPresent() && share < 1; ) {
            double next = context.shouldStop() ? 1 : Math.min(1, step * share);
            Search stronger = new Search(next < 1 ? scenario.throttled(next) : scenario, context);
            Optional<Finish> raised = stronger.fly(
                            found.get().flight().controls().throttled(share / next))
                    .flatMap(stronger::runFrom);
            boolean solved = raised.map(Finish::solution).isPresent();
            if (solved || cuts++ >= MAX_CUTS || context.shouldStop()) {
                found = raised;
                share = next;
            } else {
                step = Math.sqrt(next / share);
            }
        }
        return found;
    }
}
