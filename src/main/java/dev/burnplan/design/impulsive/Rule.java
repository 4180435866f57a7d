package dev.burnplan.design.impulsive;

import dev.burnplan.design.LimitRows;
import dev.burnplan.plan.Limit;

/**
 * One limit on one quantity of a flight: a row of the problem.
 *
 * @param unit the excess that counts as one
 */
record Rule(Limit limit, Kind kind, double unit, Measure measure) {

    /** What a solver may assume of a rule. */
    enum Kind {
        /** Linear in the times, for impulses. A plan that breaks it makes no sense, so it is never relaxed. */
        TIMING,
        /** Linear in the size of one burn. */
        SIZE,
        /** Bounds the region in which the model holds, and so is never relaxed. */
        VALIDITY,
        /** An upper limit that is held as an equality: see {@link SphereOfInfluence}. */
        SATURATED,
        GENERAL
    }

    /** Reads a quantity off a flight, whose burns have these costs. */
    interface Measure {
        Reading of(ImpulsiveFlight flight, double[] costs);
    }

    /** Returns the factor that turns the quantity's distance above the bound into the row's value. */
    double factor() {
        return LimitRows.factor(limit, unit);
    }
}
