package dev.burnplan.design.impulsive;

import dev.burnplan.design.boundary.OrbitalLimits;
import dev.burnplan.design.boundary.Sphere;
import dev.burnplan.design.boundary.TargetOrbit;
import dev.burnplan.design.core.Requirement.Kind;
import dev.burnplan.design.core.Rule;
import dev.burnplan.mission.BurnCost;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Limit.Meaning;
import dev.burnplan.plan.Limit.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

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
        all.addTimes();
        all.addCosts();
        all.addEnds();
        all.addPath(path.arcs());
        all.addSpheresOfInfluence();
        return all.rules;
    }

    /** The times of impulses are linear in the variables; those of finite burns depend on their durations. */
    private void addTimes() {
        Kind kind = scenario.engine() == null ? Kind.HARD_LINEAR : Kind.HARD;
        add(kind, limits.depart(scenario.bounds().defaults(), timeUnit(0)));
        add(kind, limits.arrive(scenario.bounds().defaults(), timeUnit(last)));
        for (int k = 0; k < burns; k++) {
            int burn = k;
            List<Limit> window = OrbitalLimits.window(
                    "burns[" + k + "].time",
                    Meaning.DATE,
                    mission.burns().entry(k).time(),
                    Window.OPEN);
            add(
                    kind,
                    OrbitalLimits.timing(
                            window, timeUnit(k), path -> path.before(burn).time()));
        }
        for (int k = 0; k < last; k++) {
            int stop = k;
            Limit gap = scenario.leastCoast(k, burns) > 0 ? scenario.bounds().gap() : ORDER;
            rules.add(new Rule<>(
                    gap,
                    kind,
                    timeUnit(k + 1),
                    path -> path.before(stop + 1).time().minus(path.after(stop).time())));
        }
    }

    /** Returns a unit of time that suits the orbit at a stop. */
    private double timeUnit(int stop) {
        return scenario.timeScale(near.radius(stop));
    }

    private void addCosts() {
        for (int k = 0; k < burns; k++) {
            int burn = k;
            double cap = scenario.cap(k);
            boolean linear = scenario.engine() == null && !(mission.burnCost(k, burns) instanceof BurnCost.Hyperbola);
            add(
                    isSaturated(k, near.cost(k) / cap) ? Kind.SATURATED : linear ? Kind.SOFT_LINEAR : Kind.SOFT,
                    OrbitalLimits.atMost(
                            cap < mission.limits().burn() ? "burns[" + k + "].max" : "limits.burn",
                            Dimension.SPEED,
                            cap,
                            path -> path.cost(burn)));
        }
        rules.addAll(limits.totalDv());
        rules.addAll(limits.dryMass(0));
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

    private void addPath(int arcs) {
        // A goal that leaves the periapsis free would often be reached most cheaply by falling into the planet.
        if (scenario.destination() instanceof TargetOrbit goal && !goal.holds(Element.PERIAPSIS)) {
            rules.add(limits.floor(BurnPath::finalAltitude));
        }
        for (IntFunction<Rule<BurnPath>> rule :
                limits.<BurnPath>path(scenario.bounds().ceiling())) {
            for (int arc = 0; arc < arcs; arc++) {
                rules.add(rule.apply(arc));
            }
        }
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
