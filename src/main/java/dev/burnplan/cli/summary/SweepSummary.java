package dev.burnplan.cli.summary;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.plan.Findings;
import dev.burnplan.plan.Sweep;
import dev.burnplan.present.Description;
import dev.burnplan.present.Fact;
import dev.burnplan.present.LambertCells;
import dev.burnplan.present.Show;
import dev.burnplan.present.SweepFacts;
import dev.burnplan.present.Table;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A sweep as the terminal shows it: what it found, and then what this run did. */
public final class SweepSummary {

    /** The most opportunities or targets that are listed. */
    private static final int LISTED = 12;

    private SweepSummary() {}

    public static String of(Sweep sweep, Path folder, SpaceEnvironment environment) {
        Description best = sweep.plan() == null ? null : Description.of(sweep.plan(), environment);
        List<Fact> facts = new ArrayList<>(SweepFacts.of(sweep, best, environment));
        if (best != null) {
            // A price tells that the best lies at the edge of a window, with better beyond it.
            facts.addAll(best.facts(Description.PRICES));
        }
        String list = "";
        if (sweep.findings() instanceof Findings.Porkchop grid) {
            list = paragraph(LambertCells.of(sweep, environment).opportunities(grid, LISTED));
            if (grid.opportunities().size() > LISTED) {
                facts.add(Fact.remark(
                        "Opportunities",
                        grid.opportunities().size() + ", of which the cheapest are above; --json lists all"));
            }
        } else if (sweep.findings() instanceof Findings.Ranking ranking) {
            list = paragraph(LambertCells.of(sweep, environment).ranking(ranking, LISTED));
        }
        Sweep.Effort effort = sweep.effort();
        facts.add(new Fact(
                "Time",
                Show.fixed(effort.solving() + effort.writing(), 2) + " s",
                effort.resumed() == 0 ? "" : ", after " + Show.count(effort.resumed(), "cell") + " of earlier runs"));
        facts.add(Fact.remark(
                "Files",
                Stream.of("sweep.csv", "ranking.csv", "best.plan.json", "report.html")
                        .filter(name -> Files.exists(folder.resolve(name)))
                        .collect(Collectors.joining(", ", "", " in " + folder))));
        return TerminalText.printable(sweep.mission().name()) + "\n\n" + list + TerminalText.of(facts);
    }

    private static String paragraph(Table table) {
        return table.isEmpty() ? "" : TerminalText.of(table) + "\n";
    }
}
