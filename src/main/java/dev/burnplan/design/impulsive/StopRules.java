package dev.burnplan.design.impulsive;

import dev.burnplan.design.boundary.OrbitalLimits;
import dev.burnplan.design.core.Requirement.Kind;
import dev.burnplan.design.core.Rule;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Limit.Meaning;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** The limits that any flight of a number of stops must keep, however it is transcribed, as rules on its path. */
public record StopRules<P extends StopPath>(Scenario scenario, int stops) {

    /**
     * Returns the rules of the windows and the gaps. The times of impulses are linear in the variables; those of finite
     * burns depend on their durations.
     *
     * @param unit the time that counts as one at each stop
     */
    public List<Rule<P>> times(IntToDoubleFunction unit) {
        Kind kind = scenario.engine() == null ? Kind.HARD_LINEAR : Kind.HARD;
        List<Rule<P>> rules = new ArrayList<>(limits().depart(scenario.bounds().defaults(), unit.applyAsDouble(0)));
        rules.addAll(limits().arrive(scenario.bounds().defaults(), unit.applyAsDouble(stops - 1)));
        for (int k = 0; k < burns(); k++) {
            int burn = k;
            List<Limit> window = OrbitalLimits.window(
                    "burns[" + k + "].time",
                    Meaning.DATE,
                    scenario.mission().burns().entry(k).time(),
                    Window.OPEN);
            rules.addAll(OrbitalLimits.timing(
                    window, unit.applyAsDouble(k), path -> path.before(burn).time()));
        }
        for (int k = 0; k + 1 < stops; k++) {
            int stop = k;
            Limit gap = scenario.leastCoast(k, burns()) > 0 ? scenario.bounds().gap() : BurnRules.ORDER;
            rules.add(new Rule<>(
                    gap,
                    kind,
                    unit.applyAsDouble(k + 1),
                    path -> path.before(stop + 1).time().minus(path.after(stop).time())));
        }
        return rules.stream().map(rule -> rule.withKind(kind)).toList();
    }

    /** Returns the rules of each burn's cap, of the kind that suits that burn, and those of the total. */
    public List<Rule<P>> costs(IntFunction<Kind> kind) {
        List<Rule<P>> rules = new ArrayList<>();
        for (int k = 0; k < burns(); k++) {
            int burn = k;
            double cap = scenario.cap(k);
            String key = cap < scenario.mission().limits().burn() ? "burns[" + k + "].max" : "limits.burn";
            OrbitalLimits.<P>atMost(key, Dimension.SPEED, cap, path -> path.cost(burn))
                    .forEach(rule -> rules.add(rule.withKind(kind.apply(burn))));
        }
        rules.addAll(limits().totalDv());
        rules.addAll(limits().dryMass(0));
        return rules;
    }

    /** Returns the rules along a path of a number of arcs. */
    public List<Rule<P>> path(int arcs) {
        List<Rule<P>> rules = new ArrayList<>();
        // A goal that leaves the periapsis free would often be reached most cheaply by falling into the planet.
        if (scenario.mission().goal() instanceof Goal.Transfer goal && !goal.boundsPeriapsis()) {
            rules.add(limits().floor(StopPath::finalAltitude));
        }
        int firstFloor = rules.size();
        for (IntFunction<Rule<P>> rule : limits().<P>path(scenario.bounds().ceiling())) {
            for (int arc = 0; arc < arcs; arc++) {
                rules.add(rule.apply(arc));
            }
        }
        if (scenario.mission().goal() instanceof Goal.Entry entry) {
            // The arc of a finite burn comes after that of the coast which follows it.
            int descent = arcs - (scenario.engine() == null ? 1 : 2);
            rules.set(firstFloor + descent, limits().descent(entry, descent, true));
        }
        return rules;
    }

    private OrbitalLimits limits() {
        return new OrbitalLimits(scenario.mission());
    }

    private int burns() {
        return stops - scenario.encounters();
    }
}
