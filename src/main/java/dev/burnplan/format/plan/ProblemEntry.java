package dev.burnplan.format.plan;

import static dev.burnplan.format.plan.Entries.map;
import static dev.burnplan.format.plan.Entries.requireSize;

import dev.burnplan.format.plan.Key.OrNaN;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.ProblemMission;
import dev.burnplan.optim.Variable;
import dev.burnplan.plan.ProblemPlan;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The keys that only the plan of a problem has. */
public record ProblemEntry(@OrNaN double objective, Map<String, Double> variables, List<Double> multipliers) {

    public static ProblemEntry of(ProblemPlan plan) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (Variable variable : plan.mission().formulation().variables()) {
            values.put(variable.name(), plan.variables().get(values.size()));
        }
        return new ProblemEntry(plan.objective(), values, plan.multipliers());
    }

    public static ProblemPlan read(Node root, ProblemMission mission, PlanEntry.Common common) {
        return EntryReader.read(
                root,
                ProblemEntry.class,
                entry -> new ProblemPlan(
                        mission,
                        common.verdict(),
                        entry.objective,
                        map(mission.formulation().variables(), variable -> entry.value(variable.name())),
                        requireSize(
                                entry.multipliers,
                                mission.formulation().constraints().size(),
                                "the mission's constraints"),
                        common.solver(),
                        common.warnings()));
    }

    private double value(String name) {
        return Optional.ofNullable(variables.get(name)).orElseThrow(() -> Refusal.missing(variables, name));
    }
}
