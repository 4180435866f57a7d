package dev.burnplan.export.report.sweep;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.export.page.Page;
import dev.burnplan.export.report.PlanReport;
import dev.burnplan.mission.InputException;
import dev.burnplan.plan.Findings;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.Sweep;
import dev.burnplan.present.Description;
import dev.burnplan.present.LambertCells;
import dev.burnplan.present.Show;
import dev.burnplan.present.SweepFacts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The report of a sweep: what it found, and then the report of its best plan. */
public final class SweepReport {

    private SweepReport() {}

    /**
     * Returns the HTML file.
     *
     * @param table the sweep's finished {@code sweep.csv}
     * @param reflight what a new flight of the sweep's plan found; null if it has none
     */
    public static String write(Sweep sweep, Path table, @Nullable Reflight reflight, SpaceEnvironment environment) {
        Page page = new Page();
        Findings findings = sweep.findings();
        Plan plan = sweep.plan();
        heading(page, sweep);
        page.facts(
                SweepFacts.of(sweep, plan == null ? null : Description.of(plan, reflight, environment), environment));
        try (Rows rows = new Rows(table)) {
            if (findings instanceof Findings.Porkchop grid) {
                new PorkchopSection(grid, LambertCells.of(sweep, environment)).addTo(page, rows);
            } else if (findings instanceof Findings.Ranking ranking) {
                new RankingSection(ranking, LambertCells.of(sweep, environment)).addTo(page);
            } else if (findings instanceof Findings.Study study) {
                new StudySection(study, sweep.mission(), environment).addTo(page, rows);
            }
        } catch (IOException e) {
            throw new InputException(table + ": cannot be read: " + e.getMessage(), e);
        }
        if (plan != null && reflight != null) {
            PlanReport.add("The best plan", plan, reflight, environment, page);
        }
        return page.html(sweep.mission().name());
    }

    private static void heading(Page page, Sweep sweep) {
        String size;
        boolean hasAnswer;
        if (sweep.findings() instanceof Findings.Porkchop grid) {
            size = Show.count(grid.departures().count(), "departure") + " by "
                    + Show.count(grid.flightTimes().count(), "flight time");
            hasAnswer = grid.best() != null;
        } else if (sweep.findings() instanceof Findings.Ranking ranking) {
            size = Show.count(ranking.targets(), "target") + " in " + Show.count(sweep.cells(), "cell");
            hasAnswer = ranking.reachable() > 0;
        } else {
            size = Show.count(sweep.cells(), "optimization");
            hasAnswer = ((Findings.Study) sweep.findings()).best() != null;
        }
        List<String> warnings = new ArrayList<>(sweep.warnings());
        if (sweep.plan() != null) {
            warnings.removeAll(sweep.plan().warnings());
        }
        page.heading(
                sweep.mission().name(),
                "Swept by burnplan: " + size,
                hasAnswer ? List.of() : List.of("Nothing in this sweep keeps every limit."),
                warnings);
    }
}
