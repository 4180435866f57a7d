package dev.burnplan.export.report.sweep;

import dev.burnplan.export.page.Axis;
import dev.burnplan.export.page.Chart;
import dev.burnplan.export.page.Page;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Findings;
import dev.burnplan.present.LambertCells;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A catalog's cheapest targets, as points and as a table. */
record RankingSection(Findings.Ranking ranking, LambertCells cells) {

    /** The targets that are named in the figure itself; the pointer names the others. */
    private static final int LABELLED = 5;

    void addTo(Page page) {
        List<Findings.Leader> leaders = ranking.leaders();
        if (leaders.isEmpty()) {
            return;
        }
        Unit unit = Dimension.DURATION.unitFor(leaders.get(0).best().flightTime());
        ToDoubleFunction<Findings.Leader> time =
                leader -> unit.fromSi(leader.best().flightTime());
        ToDoubleFunction<Findings.Leader> cost =
                leader -> cells.speed().fromSi(leader.best().totalDv());
        Chart chart = new Chart(
                        "Targets",
                        Axis.of("Flight time", unit),
                        Axis.of("Total Δv", cells.speed()),
                        "Each point is a target's best cell.")
                .points(leaders, time, cost, Findings.Leader::name);
        leaders.stream()
                .limit(LABELLED)
                .forEach(leader -> chart.mark(time.applyAsDouble(leader), cost.applyAsDouble(leader), leader.name()));
        page.add(chart.block());
        page.table(cells.ranking(ranking, leaders.size()));
    }
}
