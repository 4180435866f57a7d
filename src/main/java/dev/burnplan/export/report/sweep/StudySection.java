package dev.burnplan.export.report.sweep;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.export.page.Axis;
import dev.burnplan.export.page.Chart;
import dev.burnplan.export.page.ContourMap;
import dev.burnplan.export.page.Page;
import dev.burnplan.format.sweep.SweepColumns;
import dev.burnplan.format.text.Dates;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.Mission;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.SegmentsMission;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Findings;
import dev.burnplan.present.Show;
import dev.burnplan.present.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.orekit.time.AbsoluteDate;

/** Optimizations over varied keys: curves over the key with the most values, or a map over two, and the best rows. */
final class StudySection {

    /** With more values of a second key than there are kinds of dash, a map is clearer than curves. */
    private static final int MAX_CURVES = 4;

    private static final int MAX_TABLE_ROWS = 300;

    private record Outcome(List<Integer> indices, double objective, String status, String reason) {}

    private final Findings.Study study;
    private final List<Findings.Varied> keys;
    private final SpaceEnvironment environment;
    private final Axis objective;
    private final boolean maximizes;

    StudySection(Findings.Study study, Mission mission, SpaceEnvironment environment) {
        this.study = study;
        this.environment = environment;
        keys = study.keys();
        objective = objective(mission);
        maximizes = mission.maximizes();
    }

    private static Axis objective(Mission mission) {
        if (mission instanceof OrbitalMission orbital) {
            return switch (orbital.objectiveDimension()) {
                case SPEED -> Axis.of("Total Δv", Unit.KM_PER_S);
                case MASS -> Axis.of("Propellant", Unit.KG);
                default -> Axis.of("Time of arrival", Unit.SECOND);
            };
        }
        if (mission instanceof AscentMission ascent) {
            String name = switch (ascent.objective()) {
                case PAYLOAD -> "Payload";
                case FINAL_MASS -> "Final mass";
                case LIFTOFF_MASS -> "Lift-off mass";
            };
            return Axis.of(name, Unit.KG);
        }
        return mission instanceof SegmentsMission ? Axis.of("Time", Unit.SECOND) : Axis.of("Objective", Unit.ONE);
    }

    void addTo(Page page, Rows rows) throws IOException {
        // The two keys with the most values are drawn, and for each of their pairs the best over the other keys.
        List<Integer> drawn = IntStream.range(0, keys.size())
                .boxed()
                .sorted(Comparator.comparingInt(k -> -size(k)))
                .limit(2)
                .toList();
        int across = drawn.get(0);
        int up = drawn.get(drawn.size() - 1);
        int height = across == up ? 1 : size(up);
        double[][] grid = new double[size(across)][height];
        Arrays.stream(grid).forEach(line -> Arrays.fill(line, Double.NaN));
        Comparator<Outcome> bestFirst =
                Comparator.comparingDouble(row -> maximizes ? -row.objective() : row.objective());
        PriorityQueue<Outcome> leaders = new PriorityQueue<>(bestFirst.reversed());
        long count = keys.stream().mapToLong(key -> key.values().size()).reduce(1, Math::multiplyExact);
        for (long index = 0; index < count; index++) {
            Outcome row = outcome(index, rows.at(index));
            double[] line = grid[row.indices().get(across)];
            int j = across == up ? 0 : row.indices().get(up);
            if (Double.isNaN(line[j]) || (maximizes ? row.objective() > line[j] : row.objective() < line[j])) {
                line[j] = row.objective();
            }
            leaders.add(row);
            if (leaders.size() > MAX_TABLE_ROWS) {
                leaders.remove();
            }
        }
        List<Integer> best = study.best();
        if (best != null) {
            double value = grid[best.get(across)][across == up ? 0 : best.get(up)];
            if (height > MAX_CURVES) {
                map(grid, across, up, best, value).addTo(page);
            } else if (size(across) > 1) {
                page.add(curves(grid, across, up)
                        .mark(position(across, best.get(across)), value, "Best: " + shown(value))
                        .block());
            }
        }
        page.table(table(leaders.stream().sorted(bestFirst).toList(), count));
    }

    private Outcome outcome(long index, Rows.Row row) {
        List<Integer> indices = new ArrayList<>();
        long rest = index;
        for (int k = keys.size() - 1; k >= 0; k--) {
            indices.add(0, (int) (rest % size(k)));
            rest /= size(k);
        }
        return new Outcome(
                indices,
                row.number(SweepColumns.OBJECTIVE),
                row.text(SweepColumns.STATUS),
                row.text(SweepColumns.REASON));
    }

    private Chart curves(double[][] grid, int across, int up) {
        Chart chart = new Chart("Study", axis(across), objective, note());
        List<Integer> indices = IntStream.range(0, grid.length).boxed().toList();
        IntStream.range(0, grid[0].length)
                .forEach(j -> chart.series(
                        across == up ? objective.name() : setting(up, j),
                        Chart.Style.suiting(grid.length),
                        indices,
                        i -> position(across, i),
                        i -> grid[i][j]));
        return chart;
    }

    private ContourMap map(double[][] grid, int across, int up, List<Integer> best, double value) {
        List<Integer> columns = lines(across, best);
        List<Integer> lines = lines(up, best);
        return new ContourMap(
                        "Study",
                        axis(across),
                        columns.stream().map(i -> position(across, i)).toList(),
                        axis(up),
                        lines.stream().map(j -> position(up, j)).toList(),
                        note())
                .layer(
                        objective,
                        columns.stream()
                                .flatMap(i -> lines.stream().map(j -> Show.rounded(grid[i][j])))
                                .toList())
                .higherIsBetter(maximizes)
                .best(position(across, best.get(across)), position(up, best.get(up)), "Best: " + shown(value));
    }

    private List<Integer> lines(int key, List<Integer> best) {
        return ContourMap.lines(size(key), ContourMap.MAX_LINES, List.of(best.get(key)));
    }

    private String note() {
        return (keys.size() > 2 ? "Each point is the best over the other keys." : "Each point is a whole optimization.")
                + " Where no plan was found, nothing is drawn.";
    }

    private Table table(List<Outcome> rows, long count) {
        Table table = new Table(
                "Rows",
                rows.size() < count ? "These are the best " + rows.size() + "; sweep.csv has all." : null,
                Table.Rows.SORTABLE);
        boolean hasReasons = rows.stream().anyMatch(row -> !row.reason().isEmpty());
        for (Outcome row : rows) {
            table.row();
            for (int k = 0; k < keys.size(); k++) {
                Axis axis = axis(k);
                if (keys.get(k).unit() == null) {
                    table.text(axis.name(), axis.unit(), value(k, row.indices().get(k)));
                } else {
                    table.number(
                            axis.name(), axis.unit(), value(k, row.indices().get(k)));
                }
            }
            table.number(objective.name(), objective.unit(), Show.digits(row.objective(), 7))
                    .text("Status", "", row.status());
            if (hasReasons) {
                table.text("Reason", "", row.reason());
            }
        }
        return table;
    }

    private int size(int key) {
        return keys.get(key).values().size();
    }

    private Axis axis(int key) {
        Unit unit = keys.get(key).unit();
        return unit == null
                ? Axis.dates(keys.get(key).key())
                : Axis.of(keys.get(key).key(), unit);
    }

    private double position(int key, int index) {
        String value = keys.get(key).values().get(index);
        return keys.get(key).unit() == null ? Axis.millis(date(value), environment) : Double.parseDouble(value);
    }

    private String value(int key, int index) {
        return keys.get(key).unit() == null
                ? Dates.show(date(keys.get(key).values().get(index)), environment)
                : Show.digits(position(key, index), 7);
    }

    private AbsoluteDate date(String utc) {
        return new AbsoluteDate(utc, environment.timeScales().getUTC());
    }

    private String setting(int key, int index) {
        return (keys.get(key).key() + " = " + value(key, index) + " "
                        + axis(key).unit())
                .strip();
    }

    private String shown(double value) {
        return (Show.digits(value, 6) + " " + objective.unit()).strip();
    }
}
