package dev.burnplan.cli.summary;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.plan.Plan;
import dev.burnplan.present.Description;
import dev.burnplan.present.Table;
import java.util.ArrayList;
import java.util.List;

/** A plan as the terminal shows it. */
public final class PlanSummary {

    private PlanSummary() {}

    public static String of(Plan plan, SpaceEnvironment environment) {
        Description description = Description.of(plan, environment);
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add(TerminalText.printable(plan.mission().name()) + "\n");
        if (!description.verdict().isUsable() && !description.tables().isEmpty()) {
            paragraphs.add("Do not use this plan: see its status below.\n");
        }
        description.tables().forEach(table -> paragraphs.add(TerminalText.of(table)));
        paragraphs.add(TerminalText.of(description.facts()));
        for (Table table : description.alternatives()) {
            paragraphs.add(table.title() + "\n" + TerminalText.of(table));
        }
        return String.join("\n", paragraphs);
    }
}
