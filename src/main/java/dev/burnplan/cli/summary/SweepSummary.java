package dev.burnplan.cli.summary;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.text.Dates;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Unit;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Cell;
import dev.burnplan.plan.Findings;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.Omissions;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.Sweep;
import dev.burnplan.plan.Verdict;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A sweep as the terminal shows it. */
public final class SweepSummary {

    /** The most opportunities or targets that are listed. */
    private static final int LISTED = 12;

    private final Sweep sweep;
    private final SpaceEnvironment environment;
    private final Table facts = Table.labelled();

    private SweepSummary(Sweep sweep, SpaceEnvironment environment) {
        this.sweep = sweep;
        this.environment = environment;
    }

    public static String of(Sweep sweep, Path folder, SpaceEnvironment environment) {
        return Cells.printable(sweep.mission().name()) + "\n\n" + new SweepSummary(sweep, environment).text(folder);
    }

    private String text(Path folder) {
        String list = "";
        if (sweep.findings() instanceof Findings.Porkchop porkchop) {
            list = porkchop(porkchop);
        } else if (sweep.findings() instanceof Findings.Ranking ranking) {
            list = ranking(ranking);
        } else {
            study((Findings.Study) sweep.findings());
        }
        Plan plan = sweep.plan();
        if (plan != null) {
            Verdict.Cause cause = plan.verdict().cause();
            facts.row(
                    "Best plan",
                    objective(plan)
                            + plan.verdict().status().key()
                            + (cause == null ? Omissions.of(plan).qualifier() : " (" + cause.key() + ")"));
        }
        if (plan instanceof ImpulsivePlan best) {
            // A price tells that the best lies at the edge of a window, with better beyond it.
            PlanSummary.addPrices(
                    facts, best.evidence().limits(), best.mission().objectiveDimension());
        }
        Sweep.Effort effort = sweep.effort();
        facts.row(
                "Time",
                String.format(Locale.ROOT, "%.2f s", effort.solving() + effort.writing())
                        + (effort.resumed() == 0
                                ? ""
                                : ", after " + count(effort.resumed()) + " cells of earlier runs"));
        facts.row(
                "Files",
                Stream.of("sweep.csv", "ranking.csv", "best.plan.json", "report.html")
                        .filter(name -> Files.exists(folder.resolve(name)))
                        .collect(Collectors.joining(", ", "", " in " + folder)));
        return list + facts;
    }

    private String porkchop(Findings.Porkchop porkchop) {
        facts.row(
                "Cells",
                porkchop.departures().count() + " x " + porkchop.flightTimes().count() + ": "
                        + cells(porkchop.statuses()));
        Cell best = porkchop.best();
        if (best == null) {
            return "";
        }
        facts.row(
                "Best cell",
                Dimension.SPEED.show(best.totalDv()) + ", leaving " + date(best.departure()) + " for "
                        + Dimension.DURATION.show(best.flightTime()));
        Findings.Period period = porkchop.period();
        if (period != null) {
            facts.row(
                    "Launch period",
                    span(period.departures()) + " ("
                            + Dimension.DURATION.show(period.departures().width()) + ")");
            facts.row(
                    "Its worst day",
                    Dimension.SPEED.show(period.worst().totalDv()) + ", leaving "
                            + date(period.worst().departure()));
        }
        List<Findings.Opportunity> all = porkchop.opportunities();
        if (all.size() > LISTED) {
            facts.row("Opportunities", all.size() + ", of which the cheapest are above; --json lists all");
        }
        Table table = heading("Opportunity (within 10% of its best)");
        all.stream()
                .sorted(Comparator.comparingDouble(one -> one.best().totalDv()))
                .limit(LISTED)
                .sorted(Comparator.comparingDouble(one -> one.best().departure()))
                .forEach(one -> add(table, span(one.departures()), one.best()));
        return table + "\n";
    }

    private String ranking(Findings.Ranking ranking) {
        facts.row(
                "Targets",
                count(ranking.targets()) + " swept, " + count(ranking.reachable()) + " reachable, "
                        + count(ranking.skipped()) + " skipped");
        facts.row("Cells", count(sweep.cells()));
        Table table = heading("Target");
        ranking.leaders().stream().limit(LISTED).forEach(leader -> add(table, leader.name(), leader.best()));
        return ranking.leaders().isEmpty() ? "" : table + "\n";
    }

    private void study(Findings.Study study) {
        facts.row("Rows", count(sweep.cells()) + ": " + statuses(study.statuses(), " "));
        List<Integer> best = study.best();
        for (int i = 0; best != null && i < best.size(); i++) {
            Findings.Varied key = study.keys().get(i);
            facts.row(i == 0 ? "Best row" : "", key.key() + " = " + key.text(best.get(i)));
        }
    }

    private static String objective(Plan plan) {
        Dimension dimension = plan.mission().objectiveDimension();
        return plan.verdict().isUsable() ? dimension.show(plan.objective()) + ", " : "";
    }

    /** C3 measures a departure from a planet. From an orbit, the burn itself does. */
    private boolean showsC3() {
        return ((OrbitalMission) sweep.mission()).from() instanceof Orbit.Planet;
    }

    private Table heading(String first) {
        return new Table(2)
                .row(first, "Depart", "Flight", showsC3() ? "C3" : "First burn", "Arrival", "Revs", "Total")
                .row("", "UTC", "", showsC3() ? "km2/s2" : "km/s", "km/s", "", "km/s");
    }

    private void add(Table table, String label, Cell cell) {
        Unit unit = Dimension.DURATION.unitFor(cell.flightTime());
        double c3 = Unit.KM2_PER_S2.fromSi(cell.launch().c3());
        table.row(
                label,
                date(cell.departure()),
                Cells.fixed(unit.fromSi(cell.flightTime()), 1) + " " + unit.symbol(),
                showsC3() ? Cells.fixed(c3, 3) : Cells.fixed(Math.sqrt(c3), 4),
                Cells.fixed(Unit.KM_PER_S.fromSi(cell.arrivalSpeed()), 4),
                String.valueOf(cell.revolutions()),
                Cells.fixed(Unit.KM_PER_S.fromSi(cell.totalDv()), 4));
    }

    private String span(Window window) {
        return date(window.low()) + " to " + date(window.high());
    }

    /** To the minute. */
    private String date(double time) {
        return Dates.show(((OrbitalMission) sweep.mission()).date(time), environment)
                .replaceFirst(":\\d\\d$", "");
    }

    /** Any status but "ok" names what ruled a cell out. */
    private static String cells(Map<String, Long> counts) {
        Map<String, Long> rest = new LinkedHashMap<>(counts);
        long ok = Objects.requireNonNullElse(rest.remove("ok"), 0L);
        return count(ok) + " ok" + (rest.isEmpty() ? "" : "; ruled out: " + statuses(rest, " by "));
    }

    private static String statuses(Map<String, Long> counts, String link) {
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(status -> count(status.getValue()) + link + status.getKey())
                .collect(Collectors.joining(", "));
    }

    private static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
