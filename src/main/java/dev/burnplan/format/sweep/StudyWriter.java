package dev.burnplan.format.sweep;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.PlanWriter;
import dev.burnplan.format.text.Csv;
import dev.burnplan.format.text.Json;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.Mission;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.ProblemMission;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Findings.Varied;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.Verdict;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the rows of a study. Each result is taken from the plan's file, so the two agree for any kind of mission. */
public final class StudyWriter {

    /** The status of a row whose values make no mission. */
    public static final String INVALID = "invalid";

    /** A column, and how its value follows from a plan file. */
    private record Column(String name, Function<Json, @Nullable Object> value) {

        static Column at(String name, String... keys) {
            return new Column(name, plan -> plan.at(keys));
        }
    }

    private static final List<Column> OF_A_FLIGHT = List.of(
            Column.at(SweepColumns.TOTAL_DV, "total_dv_km_s"),
            Column.at("propellant_kg", "propellant_kg"),
            Column.at(SweepColumns.DEPART, "start", "utc"),
            Column.at(SweepColumns.ARRIVE, "end", "utc"),
            new Column(
                    SweepColumns.FLIGHT_TIME,
                    plan -> plan.at("flight_time_s") instanceof Double seconds ? Unit.DAY.fromSi(seconds) : null),
            new Column("burn_count", plan -> plan.at("burns") instanceof List<?> burns ? burns.size() : null),
            Column.at(SweepColumns.C3, "launch", "c3_km2_s2"),
            Column.at(SweepColumns.ARRIVAL_SPEED, "arrival_speed_km_s"));

    private static final List<Column> OF_AN_ASCENT = List.of(
            Column.at("payload_kg", "payload_kg"),
            Column.at("liftoff_mass_kg", "start", "mass_kg"),
            Column.at("final_mass_kg", "end", "mass_kg"),
            Column.at("flight_time_s", "flight_time_s"));

    private StudyWriter() {}

    /** Returns the header for missions like this one. */
    public static String header(List<Varied> keys, Mission mission) {
        Map<String, @Nullable Object> row = invalid(keys, Collections.nCopies(keys.size(), 0), mission, "");
        return row.keySet().stream().map(Csv::text).collect(Collectors.joining(",", "", "\n"));
    }

    /** Returns the row of a plan, by column, given the index into each key's values. */
    public static Map<String, @Nullable Object> row(
            List<Varied> keys, List<Integer> indexes, Plan plan, SpaceEnvironment environment) {
        Json file = plan.verdict().isUsable() ? PlanWriter.write(plan, environment) : new Json();
        return row(keys, indexes, plan.mission(), file, plan.verdict().status().key(), reason(plan.verdict()));
    }

    /** The cause has no column of its own, as the rows of a folder that was begun without one must still fit. */
    private static @Nullable String reason(Verdict verdict) {
        return verdict.cause() == null ? verdict.reason() : verdict.cause().key() + ": " + verdict.reason();
    }

    /** Returns the row of values that make no mission. */
    public static Map<String, @Nullable Object> invalid(
            List<Varied> keys, List<Integer> indexes, Mission like, String reason) {
        return row(keys, indexes, like, new Json(), INVALID, reason);
    }

    /** Returns a row as a line of CSV. */
    public static String line(Map<String, @Nullable Object> row) {
        return row.values().stream().map(StudyWriter::field).collect(Collectors.joining(",", "", "\n"));
    }

    private static Map<String, @Nullable Object> row(
            List<Varied> keys,
            List<Integer> indexes,
            Mission mission,
            Json file,
            String status,
            @Nullable String reason) {
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            Varied key = keys.get(i);
            String value = key.values().get(indexes.get(i));
            row.put(key.key(), key.unit() == null ? value : new BigDecimal(value));
            if (key.unit() != null && key.unit() != Unit.ONE) {
                row.put(key.key() + ".unit", key.unit().symbol());
            }
        }
        row.put(SweepColumns.OBJECTIVE, file.at("objective"));
        columns(mission)
                .forEach(column -> row.putIfAbsent(column.name(), column.value().apply(file)));
        row.put(SweepColumns.STATUS, status);
        row.put(SweepColumns.REASON, reason);
        return row;
    }

    private static List<Column> columns(Mission mission) {
        if (mission instanceof ProblemMission problem) {
            return problem.formulation().variables().stream()
                    .map(variable -> Column.at("variables." + variable.name(), "variables", variable.name()))
                    .toList();
        }
        if (mission instanceof AscentMission) {
            return OF_AN_ASCENT;
        }
        return mission instanceof OrbitalMission ? OF_A_FLIGHT : List.of();
    }

    private static String field(@Nullable Object value) {
        if (value instanceof BigDecimal number) {
            return number.toPlainString();
        }
        return value instanceof String text ? Csv.text(text) : Objects.toString(value, "");
    }
}
