package dev.burnplan.design.tour;

import dev.burnplan.design.LimitRows;
import dev.burnplan.optim.search.Jet;
import dev.burnplan.plan.Limit;
import java.util.List;
import java.util.function.Function;

/**
 * One limit on one quantity of a tour.
 *
 * @param unit the excess that counts as one
 */
public record Rule(Limit limit, Keeper keeper, double unit, Function<Reading, Jet> measure) {

    /** How a global search keeps a rule. A solver gets each as a constraint. */
    public enum Keeper {
        /** The bounds of the {@link Layout} keep it. */
        BOUNDS,
        /** It is charged for. */
        PENALTY,
        /** It seldom binds, so the search charges for it only after its best point has broken it. */
        DEFERRED,
        /** Seeking the least cost is the best way to keep it. */
        THRIFT
    }

    /**
     * What rules are measured on.
     *
     * @param burning whether each leg has a burn
     * @param costs in m/s: of the launch, of each leg's burn and of the arrival
     */
    public record Reading(TourFlight flight, List<Boolean> burning, List<Jet> costs) {

        public static Reading of(BodySequence sequence, TourFlight flight, List<Boolean> burning) {
            return new Reading(flight, burning, TourCost.each(sequence, flight, burning));
        }

        public Jet total() {
            return costs.stream().reduce(Jet.ZERO, Jet::plus);
        }
    }

    /** Returns the factor that turns the quantity's distance above the bound into the excess. */
    double factor() {
        return LimitRows.factor(limit, unit);
    }

    /** Returns by how many units a tour breaks it; for a fixed value, with a sign. */
    public Jet excess(Reading reading) {
        return measure.apply(reading).plus(-limit.bound()).times(factor());
    }

    public double violation(Reading reading) {
        return Math.max(0, limit.excess(measure.apply(reading).value())) / unit;
    }
}
