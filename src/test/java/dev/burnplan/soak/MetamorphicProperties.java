package dev.burnplan.soak;

import static dev.burnplan.Missions.BURNPLAN;

import dev.burnplan.Missions;
import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Relations between the plans of related missions. They hold of the true optimum, so a search that breaks one has
 * missed a plan that exists.
 */
final class MetamorphicProperties {

    /** A cost that is higher by this share breaks a property. */
    static final double TOLERANCE = 1e-3;

    enum Property {
        /** The plan costs no more than the one from which the mission was built. */
        KNOWN_PLAN,
        /** Another seed gives the same cost. */
        RESEEDED,
        /** So does the mission with both ends turned alike. */
        ROTATED,
        /** So does the mission with time running backwards. */
        REVERSED,
        /** A looser limit never costs more. */
        LOOSER
    }

    /**
     * One comparison.
     *
     * @param excess by what share the worse plan is too expensive; infinite if it fails, or is falsely infeasible
     * @param worse how to find that plan again
     */
    record Check(Property property, double excess, String worse) {

        boolean holds() {
            return excess <= TOLERANCE;
        }

        boolean isFalselyInfeasible() {
            return Double.isInfinite(excess);
        }
    }

    /** What one run found: its objective, which is infinite without a usable plan. */
    private record Run(double objective, boolean failed, String description) {

        static Run of(String mission, int seed, String... overrides) {
            String description = "with seed " + seed + " and " + List.of(overrides) + " in " + mission;
            try {
                Plan plan = BURNPLAN.plan(Missions.read(mission, overrides), new SearchOptions(seed, 1, Monitor.NONE));
                return new Run(
                        plan.verdict().isUsable() ? plan.objective() : Double.POSITIVE_INFINITY,
                        plan.verdict().status() == Verdict.Status.FAILED,
                        plan.verdict().status().key() + " " + description);
            } catch (RuntimeException e) {
                return new Run(Double.POSITIVE_INFINITY, true, e + " " + description);
            }
        }

        Check atMost(Property property, double bound) {
            return new Check(
                    property,
                    failed ? Double.POSITIVE_INFINITY : objective <= bound ? 0 : objective / bound - 1,
                    String.format(Locale.ROOT, "%.7g where %.7g is possible, %s", objective, bound, description));
        }

        Check sameAs(Property property, Run other) {
            return failed || objective > other.objective
                    ? atMost(property, other.objective)
                    : other.atMost(property, objective);
        }
    }

    private MetamorphicProperties() {}

    /** Plans the mission of a seed and its relatives, and compares them. */
    static List<Check> check(ImpulsiveCases.Family family, int seed) {
        ImpulsiveCase drawn = family.of(seed);
        String mission = drawn.yaml(drawn.ends());
        Run base = Run.of(mission, 1);
        List<Check> checks = new ArrayList<>();
        if (Double.isFinite(drawn.known())) {
            checks.add(base.atMost(Property.KNOWN_PLAN, drawn.known()));
        }
        checks.add(base.sameAs(Property.RESEEDED, Run.of(mission, 2)));
        Dice dice = new Dice(seed);
        drawn.ends()
                .rotated(dice.direction(), dice.between(0, 2 * Math.PI))
                .ifPresent(ends -> checks.add(base.sameAs(Property.ROTATED, Run.of(drawn.yaml(ends), 1))));
        Optional.of(drawn)
                .filter(ImpulsiveCase::isReversible)
                .flatMap(reversible -> reversible.ends().reversed())
                .ifPresent(ends -> checks.add(base.sameAs(Property.REVERSED, Run.of(drawn.yaml(ends), 1))));
        checks.add(Run.of(mission, 1, drawn.looser()).atMost(Property.LOOSER, base.objective()));
        return checks;
    }
}
