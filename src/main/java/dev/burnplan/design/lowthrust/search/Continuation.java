package dev.burnplan.design.lowthrust.search;

import dev.burnplan.design.lowthrust.Flight;
import dev.burnplan.design.lowthrust.Voyage;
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

    private Continuation() {}

    /** Tells whether an engine is too strong for the estimate of a slow spiral to mean much. */
    static boolean isStrong(Voyage voyage) {
        return voyage.estimate().strength() > STEP * MODERATE;
    }

    static Optional<Finish> search(Voyage voyage, Effort effort) {
        Optional<Finish> direct = new Search(voyage, effort).run();
        return isStrong(voyage) && !effort.monitor().shouldStop()
                ? Finish.better(direct, raise(voyage, effort))
                : direct;
    }

    private static Optional<Finish> raise(Voyage voyage, Effort effort) {
        double share = MODERATE / voyage.estimate().strength();
        Optional<Finish> found = new Search(voyage.throttled(share), effort).run();
        while (found.isPresent() && share < 1) {
            double next = effort.monitor().shouldStop() ? 1 : Math.min(1, STEP * share);
            Voyage stronger = next < 1 ? voyage.throttled(next) : voyage;
            found = Flight.of(stronger, found.get().flight().course().throttled(share / next), Flight.FINE)
                    .flatMap(new Search(stronger, effort)::runFrom);
            share = next;
        }
        return found;
    }
}
