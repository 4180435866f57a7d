package dev.burnplan.export.report.sweep;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.export.page.Page;
import dev.burnplan.export.page.Show;
import dev.burnplan.export.report.PlanReport;
import dev.burnplan.mission.InputException;
import dev.burnplan.plan.Cell;
import dev.burnplan.plan.Findings;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.Sweep;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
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
        try (Rows rows = new Rows(table)) {
            if (findings instanceof Findings.Porkchop grid) {
                heading(
                        page,
                        sweep,
                        Show.count(grid.departures().count(), "departure") + " by "
                                + Show.count(grid.flightTimes().count(), "flight time"),
                        grid.best() != null);
                new PorkchopSection(grid, Cells.of(sweep.mission(), grid.best(), environment)).addTo(page, rows);
            } else if (findings instanceof Findings.Ranking ranking) {
                heading(
                        page,
                        sweep,
                        Show.count(ranking.targets(), "target") + " in " + Show.count(sweep.cells(), "cell"),
                        ranking.reachable() > 0);
                Cell best = ranking.leaders().isEmpty()
                        ? null
                        : ranking.leaders().get(0).best();
                new RankingSection(ranking, Cells.of(sweep.mission(), best, environment)).addTo(page);
            } else if (findings instanceof Findings.Study study) {
                heading(page, sweep, Show.count(sweep.cells(), "optimization"), study.best() != null);
                new StudySection(study, sweep.mission(), environment).addTo(page, rows);
            }
        } catch (IOException e) {
            throw new InputException(table + ": cannot be read: " + e.getMessage(), e);
        }
        if (sweep.plan() != null && reflight != null) {
            new PlanReport(sweep.plan(), reflight, page).add("The best plan", environment);
        }
        return page.html(sweep.mission().name());
    }

    private static void heading(Page page, Sweep sweep, String size, boolean hasAnswer) {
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

    /** Says how many rows have each status. */
    static String tally(Map<String, Long> statuses) {
        return statuses.entrySet().stream()
                .map(status -> String.format(Locale.ROOT, "%s: %,d", status.getKey(), status.getValue()))
                .collect(Collectors.joining("; ", "status ", ""));
    }
}
