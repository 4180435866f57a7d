package dev.burnplan.present;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.mission.Dimension;
import dev.burnplan.plan.Findings;
import dev.burnplan.plan.Omissions;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.Sweep;
import dev.burnplan.plan.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The headline facts of a sweep. */
public final class SweepFacts {

    private final Sweep sweep;
    private final SpaceEnvironment environment;
    private final List<Fact> facts = new ArrayList<>();

    private SweepFacts(Sweep sweep, SpaceEnvironment environment) {
        this.sweep = sweep;
        this.environment = environment;
    }

    /** Returns the facts, given the description of the sweep's plan, which is null if it has none. */
    public static List<Fact> of(Sweep sweep, @Nullable Description best, SpaceEnvironment environment) {
        SweepFacts found = new SweepFacts(sweep, environment);
        if (sweep.findings() instanceof Findings.Porkchop grid) {
            found.porkchop(grid);
        } else if (sweep.findings() instanceof Findings.Ranking ranking) {
            found.ranking(ranking);
        } else {
            found.study((Findings.Study) sweep.findings());
        }
        if (sweep.plan() != null && best != null) {
            found.facts.add(bestPlan(sweep.plan(), best.verdict()));
        }
        return List.copyOf(found.facts);
    }

    private void porkchop(Findings.Porkchop grid) {
        // Any status but "ok" names what ruled a cell out.
        Map<String, Long> rest = new LinkedHashMap<>(grid.statuses());
        long ok = Objects.requireNonNullElse(rest.remove("ok"), 0L);
        facts.add(new Fact(
                "Cells",
                grid.departures().count() + " x " + grid.flightTimes().count(),
                ": " + Show.count(ok) + " ok" + (rest.isEmpty() ? "" : "; ruled out: " + counts(rest, " by "))));
        LambertCells cells = LambertCells.of(sweep, environment);
        if (grid.best() != null) {
            facts.addAll(cells.best(grid.best()));
        }
        Findings.Period period = grid.period();
        if (period != null) {
            facts.add(new Fact(
                    "Launch period",
                    Dimension.DURATION.show(period.departures().width()),
                    ", from " + cells.span(period.departures())));
            facts.add(new Fact(
                    "Its worst day",
                    Dimension.SPEED.show(period.worst().totalDv()),
                    ", leaving " + cells.date(period.worst().departure())));
        }
    }

    private void ranking(Findings.Ranking ranking) {
        facts.add(new Fact(
                "Targets",
                Show.count(ranking.targets()) + " swept",
                ", " + Show.count(ranking.reachable()) + " reachable, " + Show.count(ranking.skipped()) + " skipped"));
        facts.add(new Fact("Cells", Show.count(sweep.cells())));
        if (!ranking.leaders().isEmpty()) {
            Findings.Leader first = ranking.leaders().get(0);
            facts.add(new Fact("Best target", first.name()));
            facts.addAll(LambertCells.of(sweep, environment).best(first.best()));
        }
    }

    private void study(Findings.Study study) {
        facts.add(new Fact("Rows", Show.count(sweep.cells()), ": " + counts(study.statuses(), " ")));
        List<Integer> best = study.best();
        for (int k = 0; best != null && k < best.size(); k++) {
            Findings.Varied key = study.keys().get(k);
            facts.add(Fact.remark("Best row", key.key() + " = " + key.text(best.get(k))));
        }
    }

    private static Fact bestPlan(Plan plan, Verdict verdict) {
        String status = verdict.status().key();
        return verdict.isUsable()
                ? new Fact(
                        "Best plan",
                        plan.mission().objectiveDimension().show(plan.objective()),
                        ", " + status + Omissions.of(plan).qualifier())
                : new Fact(
                        "Best plan",
                        status,
                        verdict.cause() == null ? "" : " (" + verdict.cause().key() + ")");
    }

    /** Says how often each status occurs, the most frequent first. */
    private static String counts(Map<String, Long> statuses, String link) {
        return statuses.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(status -> Show.count(status.getValue()) + link + status.getKey())
                .collect(Collectors.joining(", "));
    }
}
