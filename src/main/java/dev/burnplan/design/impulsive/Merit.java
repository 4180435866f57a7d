package dev.burnplan.design.impulsive;

import dev.burnplan.design.core.Requirement.Kind;
import dev.burnplan.design.core.Rule;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.ImpulsiveMission;

/** An exact penalty function, by which starts that need not keep the limits or arrive are ranked. */
public final class Merit {

    /** Mending a broken limit is taken to cost this many times the excess. */
    public static final double PENALTY = 3;

    private Merit() {}

    /** Returns a flight's objective, plus a penalty for its miss and for each limit that it breaks. */
    public static double estimate(ImpulsiveFlight flight) {
        if (!flight.isFinite()) {
            return Double.POSITIVE_INFINITY;
        }
        Scenario scenario = flight.scenario();
        BurnSequence stops = flight.burnSequence();
        BurnPath path = BurnPath.of(flight);
        double orbitalSpeed = Math.sqrt(scenario.mu() / flight.radius(flight.last()));
        double penalty = flight.totalMiss() * orbitalSpeed;
        for (Rule<BurnPath> rule : BurnRules.near(path)) {
            boolean isPath = rule.limit().dimension() == Dimension.LENGTH && rule.kind() != Kind.HARD;
            penalty += rule.violation(path) * (isPath ? orbitalSpeed : stops.totalJump());
        }

        double elapsed = stops.arrival() - scenario.schedule().depart().low();
        double estimate = scenario.mission().minimize() == ImpulsiveMission.Objective.TIME
                ? elapsed + PENALTY * Math.max(elapsed, scenario.bounds().pace()) * penalty / stops.totalJump()
                : path.deltaV().value() + PENALTY * penalty;
        return Double.isNaN(estimate) ? Double.POSITIVE_INFINITY : estimate;
    }
}
