package dev.burnplan.design.impulsive;

import dev.burnplan.design.boundary.OrbitalLimits;
import dev.burnplan.design.boundary.Sphere;
import dev.burnplan.design.core.Requirement.Kind;
import dev.burnplan.design.core.Rule;
import dev.burnplan.mission.BurnCost;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Limit.Side;
import dev.burnplan.plan.Margin;
import java.util.ArrayList;
import java.util.List;

/** Turns every limit of a mission into rules on a flight that has a given number of stops. */
public final class BurnRules {

    /** Keeps the stops in order where the mission sets no gap. It is the model's own, and no limit of the user's. */
    public static final Limit ORDER = new Limit("order", Side.MIN, Dimension.DURATION, 0, true);

    private final Scenario scenario;
    private final ImpulsiveMission mission;
    private final OrbitalLimits limits;
    private final ImpulsiveFlight near;
    private final int last;
    private final int burns;
    private final List<Rule<BurnPath>> rules = new ArrayList<>();

    private BurnRules(ImpulsiveFlight near) {
        this.near = near;
        scenario = near.scenario();
        mission = scenario.mission();
        limits = new OrbitalLimits(mission);
        last = near.last();
        burns = scenario.burns(near.burnSequence());
    }

    /** Returns the rules for flights like this one, which sets their units. */
    static List<Rule<BurnPath>> near(BurnPath path) {
        BurnRules all = new BurnRules(path.flight());
        StopRules<BurnPath> common = new StopRules<>(all.scenario, all.last + 1);
        all.rules.addAll(common.times(all::timeUnit));
        all.rules.addAll(common.costs(all::kindOfCap));
        all.addEnds();
        all.rules.addAll(common.path(path.arcs()));
        all.addSpheresOfInfluence();
        return all.rules;
    }

    /** Returns the margins that the user should hear of. */
    public static List<Margin> reported(List<Margin> margins) {
        return margins.stream()
                .filter(Margin::matters)
                .filter(margin -> !margin.limit().equals(ORDER))
                .toList();
    }

    /** Returns the warning of a burn that has next to no size. */
    public static String aboutToken(int burn) {
        return "burn " + (burn + 1) + " is only a token: the plan would do without it, but a window or the list of"
                + " burns asks for a burn there";
    }

    /** Returns a unit of time that suits the orbit at a stop. */
    private double timeUnit(int stop) {
        return scenario.timeScale(near.radius(stop));
    }

    private Kind kindOfCap(int burn) {
        boolean linear = scenario.engine() == null && !(mission.burnCost(burn, burns) instanceof BurnCost.Hyperbola);
        return isSaturated(burn, near.cost(burn) / scenario.cap(burn))
                ? Kind.SATURATED
                : linear ? Kind.SOFT_LINEAR : Kind.SOFT;
    }

    /** A launch or an arrival that is at its limit stays there while the next burn is on the sphere of influence. */
    private boolean isSaturated(int burn, double shareOfLimit) {
        return Math.abs(shareOfLimit - 1) <= SphereOfInfluence.ON_BOUND
                && SphereOfInfluence.of(scenario).stream()
                        .anyMatch(sphere -> burn == (sphere.isOrigin() ? 0 : last)
                                && sphere.isTouchedBy(near, SphereOfInfluence.ON_BOUND));
    }

    private void addEnds() {
        boolean saturated = isSaturated(
                0, near.burnSequence().jump(0) / Math.sqrt(mission.departure().maxC3()));
        add(saturated ? Kind.SATURATED : Kind.SOFT, limits.c3());
        rules.addAll(limits.declination(scenario.pole()));
        rules.addAll(limits.arrivalSpeed());
    }

    private void addSpheresOfInfluence() {
        for (SphereOfInfluence end : SphereOfInfluence.of(scenario)) {
            Sphere sphere = end.sphere();
            for (int k = 0; k < burns; k++) {
                int burn = k;
                if (end.excludes(scenario, burn, burns)) {
                    rules.add(sphere.outside(path -> path.after(burn).of(sphere)));
                }
            }
        }
    }

    private void add(Kind kind, List<Rule<BurnPath>> some) {
        some.forEach(rule -> rules.add(rule.withKind(kind)));
    }
}
