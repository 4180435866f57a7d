package dev.burnplan.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a plan is the one to fly, and what else could be.
 *
 * @param limits how each limit stands, and the price of those that bind
 * @param primer null for a plan that has no burn or is not optimal
 * @param alternatives other local optima, best first; they have not been flown again
 */
public record Evidence(List<Margin> limits, @Nullable Primer primer, List<Trajectory> alternatives) {

    public static final Evidence NONE = new Evidence(List.of(), null, List.of());

    public Evidence {
        limits = List.copyOf(limits);
        alternatives = List.copyOf(alternatives);
    }
}
