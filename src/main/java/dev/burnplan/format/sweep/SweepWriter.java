package dev.burnplan.format.sweep;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.PlanWriter;
import dev.burnplan.format.text.Json;
import dev.burnplan.format.text.Numerals;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Unit;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Cell;
import dev.burnplan.plan.Findings;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.Sweep;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;

/** Writes the summary of a sweep as JSON. Its cells have the columns of {@code sweep.csv} as their keys. */
public final class SweepWriter {

    private static final int LISTED_TARGETS = 20;

    private final Sweep sweep;
    private final SpaceEnvironment environment;

    private SweepWriter(Sweep sweep, SpaceEnvironment environment) {
        this.sweep = sweep;
        this.environment = environment;
    }

    public static Json write(Sweep sweep, SpaceEnvironment environment) {
        Plan plan = sweep.plan();
        return new Json()
                .put("name", sweep.mission().name())
                .put("cells", sweep.cells())
                .put("resumed_cells", sweep.effort().resumed())
                .put("compute_s", sweep.effort().solving())
                .put("write_s", sweep.effort().writing())
                .putAll(new SweepWriter(sweep, environment).findings())
                .put("plan", plan == null ? null : brief(PlanWriter.write(plan, environment)))
                .put("warnings", sweep.warnings());
    }

    private static Json brief(Json plan) {
        Json brief = new Json();
        Stream.of("status", "reason", "objective", "total_dv_km_s").forEach(key -> brief.put(key, plan.at(key)));
        return brief;
    }

    private Json findings() {
        if (sweep.findings() instanceof Findings.Porkchop porkchop) {
            return porkchop(porkchop);
        }
        return sweep.findings() instanceof Findings.Ranking ranking
                ? ranking(ranking)
                : study((Findings.Study) sweep.findings());
    }

    private Json porkchop(Findings.Porkchop porkchop) {
        Findings.Period period = porkchop.period();
        return new Json()
                .put(
                        "grid",
                        List.of(
                                porkchop.departures().count(),
                                porkchop.flightTimes().count()))
                .put("statuses", object(porkchop.statuses()))
                .put("best", porkchop.best() == null ? null : cell(porkchop.best()))
                .put(
                        "launch_period",
                        period == null
                                ? null
                                : departures(period.departures())
                                        .put(
                                                "worst_dv_km_s",
                                                Unit.KM_PER_S.fromSi(
                                                        period.worst().totalDv()))
                                        .put("worst", cell(period.worst())))
                .put(
                        "opportunities",
                        porkchop.opportunities().stream()
                                .map(one -> departures(one.departures()).put("best", cell(one.best())))
                                .toList());
    }

    private Json ranking(Findings.Ranking ranking) {
        List<Json> leaders = ranking.leaders().stream()
                .limit(LISTED_TARGETS)
                .map(leader ->
                        new Json().put(SweepColumns.TARGET, leader.name()).putAll(cell(leader.best())))
                .toList();
        return new Json()
                .put("targets", ranking.targets())
                .put("reachable", ranking.reachable())
                .put("skipped", ranking.skipped())
                .put("best", leaders.isEmpty() ? null : leaders.get(0))
                .put("ranking", leaders);
    }

    private Json study(Findings.Study study) {
        Plan plan = sweep.plan();
        return new Json()
                .put("statuses", object(study.statuses()))
                .put(
                        "best",
                        study.best() == null || plan == null
                                ? null
                                : object(StudyWriter.row(study.keys(), study.best(), plan, environment)));
    }

    private Json departures(Window window) {
        return new Json()
                .put("open_utc", utc(window.low()))
                .put("close_utc", utc(window.high()))
                .put("length_d", Unit.DAY.fromSi(window.width()));
    }

    /** Reads the cell back from its row, so that the two agree to the last digit. */
    private Json cell(Cell cell) {
        CellWriter writer = new CellWriter(epoch(), environment, 1);
        writer.write(cell, SweepColumns.OK);
        String[] fields =
                new String(writer.take(), StandardCharsets.UTF_8).strip().split(",", -1);
        Json json = new Json();
        for (int i = 0; i < fields.length; i++) {
            json.put(SweepColumns.CELL.get(i), Numerals.isNumeral(fields[i]) ? new BigDecimal(fields[i]) : fields[i]);
        }
        return json;
    }

    private String utc(double time) {
        Ascii text = new Ascii(32);
        new UtcClock(epoch(), environment).write(time, text);
        return new String(text.take(), StandardCharsets.UTF_8);
    }

    private AbsoluteDate epoch() {
        return ((OrbitalMission) sweep.mission()).epoch();
    }

    private static Json object(Map<String, ? extends @Nullable Object> fields) {
        Json json = new Json();
        fields.forEach(json::put);
        return json;
    }
}
