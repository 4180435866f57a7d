package dev.burnplan.design.core;

import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Margin;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Gathers how a flight stands to each limit. By the envelope theorem, a limit's price is the derivative of the
 * Lagrangian by its bound. Constraints that serve one limit share a margin: the worst of their values, and the sum of
 * their prices.
 */
public final class Pricing {

    private final double objectiveUnit;
    private final Map<Limit, Margin> margins = new LinkedHashMap<>();

    /** Begins with no limit, for an objective of this {@linkplain Transcription#objectiveUnit unit}. */
    public Pricing(double objectiveUnit) {
        this.objectiveUnit = objectiveUnit;
    }

    /** Adds a constraint, if it serves a limit. */
    public void add(Requirement requirement, double multiplier) {
        if (requirement.limit() != null) {
            add(requirement.limit(), requirement.value(), multiplier * requirement.byBound());
        }
    }

    /** Adds a limit, given the derivative of the Lagrangian by its bound. */
    public void add(Limit limit, double value, double byBound) {
        // Adding zero turns a negative zero into the plain one.
        margins.merge(limit, new Margin(limit, value, byBound * objectiveUnit + 0), Margin::and);
    }

    /** Returns the margins, in the order in which their limits first came. */
    public List<Margin> margins() {
        return List.copyOf(margins.values());
    }
}
