package dev.burnplan.export.report.sweep;

import dev.burnplan.export.page.Axis;
import dev.burnplan.export.page.Chart;
import dev.burnplan.export.page.Page;
import dev.burnplan.export.page.Show;
import dev.burnplan.export.page.Table;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Findings;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A catalog's cheapest targets, as points and as a table. */
record RankingSection(Findings.Ranking ranking, Cells cells) {

    /** The targets that are named in the figure itself; the pointer names the others. */
    private static final int LABELLED = 5;

    void addTo(Page page) {
        List<Findings.Leader> leaders = ranking.leaders();
        Page.Facts facts = new Page.Facts();
        if (!leaders.isEmpty()) {
            facts.add("Best target", leaders.get(0).name(), "");
            cells.facts(facts, leaders.get(0).best());
        }
        page.add(facts.add(
                        "Within the limits",
                        Show.count(ranking.reachable(), "target"),
                        "of " + ranking.targets()
                                + (ranking.skipped() > 0
                                        ? "; " + Show.count(ranking.skipped(), "row") + " of the catalog skipped"
                                        : ""))
                .block());
        if (leaders.isEmpty()) {
            return;
        }
        Unit unit = Dimension.DURATION.unitFor(leaders.get(0).best().flightTime());
        ToDoubleFunction<Findings.Leader> time =
                leader -> unit.fromSi(leader.best().flightTime());
        ToDoubleFunction<Findings.Leader> cost =
                leader -> cells.speed().fromSi(leader.best().totalDv());
        Chart chart = new Chart(
                        "Targets", Axis.of("Flight time", unit), cells.total(), "Each point is a target's best cell.")
                .points(leaders, time, cost, Findings.Leader::name);
        leaders.stream()
                .limit(LABELLED)
                .forEach(leader -> chart.mark(time.applyAsDouble(leader), cost.applyAsDouble(leader), leader.name()));
        page.add(chart.block());
        Table table = new Table(
                "Ranking",
                "Click a heading to sort."
                        + (leaders.size() < ranking.reachable()
                                ? " These are the first " + leaders.size() + "; ranking.csv has all."
                                : ""));
        for (int k = 0; k < leaders.size(); k++) {
            table.row()
                    .number("Rank", "", String.valueOf(k + 1))
                    .text("Target", "", leaders.get(k).name());
            cells.columns(table, leaders.get(k).best(), unit);
        }
        table.sortable().addTo(page);
    }
}
