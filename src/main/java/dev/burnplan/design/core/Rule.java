package dev.burnplan.design.core;

import dev.burnplan.design.core.Requirement.Kind;
import dev.burnplan.optim.Quantity;
import dev.burnplan.plan.Limit;
import java.util.function.Function;

/**
 * A limit, and how to measure what it bounds on a phase. It gives a {@link Requirement} at each value of the variables.
 *
 * @param unit the excess that counts as one
 */
public record Rule<P>(Limit limit, Kind kind, double unit, Function<P, Quantity> measure) {

    public Requirement at(P phase) {
        return Requirement.of(limit, kind, unit, measure.apply(phase));
    }

    /** Returns by how many units a phase breaks the limit: zero where it keeps it. */
    public double violation(P phase) {
        return Math.max(0, limit.excess(measure.apply(phase).value())) / unit;
    }

    public Rule<P> withKind(Kind other) {
        return new Rule<>(limit, other, unit, measure);
    }

    public Rule<P> withUnit(double other) {
        return new Rule<>(limit, kind, other, measure);
    }
}
