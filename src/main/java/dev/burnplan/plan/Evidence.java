package dev.burnplan.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a plan is the one to fly, and what else could be.
 *
 * @param limits how each limit stands, and the price of those that bind
 * @param primer null for a plan that has no burn or is not optimal
 * @param alternatives other local optima, best first; they have not been flown again
 * @param impulsiveDv for a plan of finite burns, what the best plan of impulses costs; otherwise NaN
 */
public record Evidence(
        List<Margin> limits, @Nullable Primer primer, List<Trajectory> alternatives, double impulsiveDv) {

    public static final Evidence NONE = new Evidence(List.of(), null, List.of());

    public Evidence {
        limits = List.copyOf(limits);
        alternatives = List.copyOf(alternatives);
    }

    /** Makes the evidence of a plan that has no finite burns. */
    public Evidence(List<Margin> limits, @Nullable Primer primer, List<Trajectory> alternatives) {
        this(limits, primer, alternatives, Double.NaN);
    }
}
