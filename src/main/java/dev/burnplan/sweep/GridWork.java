package dev.burnplan.sweep;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.design.grid.ArcGrid;
import dev.burnplan.design.grid.ArcRow;
import dev.burnplan.format.sweep.CellWriter;
import dev.burnplan.format.sweep.SweepColumns;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.SweepRequest.Keep;
import dev.burnplan.optim.Monitor;
import dev.burnplan.plan.Cell;
import dev.burnplan.sweep.run.TaskResult;
import dev.burnplan.sweep.run.TaskSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Solves bands of a grid, and writes their rows. */
final class GridWork implements TaskSpec.Work<Band> {

    private final GridSpec spec;
    private final SpaceEnvironment environment;
    private final ImpulsiveMission mission;

    /** The grid that was built last. The next band mostly needs the same, or at least its departures. */
    private volatile @Nullable TargetGrid last;

    private record TargetGrid(@Nullable Target target, ArcGrid grid) {}

    GridWork(GridSpec spec, SpaceEnvironment environment) {
        this.spec = spec;
        this.environment = environment;
        mission = (ImpulsiveMission) spec.mission().read(environment);
    }

    /** Each band has a workspace of its own, so that no other band's roots can show in its last digits. */
    @Override
    public TaskResult perform(Band band, Monitor monitor) {
        long began = System.nanoTime();
        Target target = band.target();
        if (target != null && target.fault() != null) {
            return new TaskResult(new byte[0], new BandSummary(Map.of(), null, List.of()).toBytes(), 0, 0);
        }
        ArcRow row = new ArcRow(grid(target));
        CellWriter writer = new CellWriter(mission.epoch(), environment, (int) band.rows());
        if (target != null) {
            writer.leadWith(target.name());
        }
        Map<String, Long> statuses = new TreeMap<>();
        List<Cell> cheapest = new ArrayList<>();
        Cell best = null;
        long writing = 0;
        for (int index = band.first(); index < band.end() && !monitor.shouldStop(); index++) {
            row.solve(index);
            Map<String, Long> counts = count(row);
            BinaryFields.addCounts(counts, statuses);
            Cell own = row.best().orElse(null);
            best = BandSummary.better(best, own, mission);
            if (target == null) {
                row.cheapest().ifPresent(cheapest::add);
            }
            long solved = System.nanoTime();
            if (spec.keep() == Keep.ALL) {
                writeAll(row, writer);
            } else if (target == null) {
                writeBest(own, spec.depart().axis().at(index), counts, writer);
            }
            writing += System.nanoTime() - solved;
        }
        long solving = System.nanoTime() - began - writing;
        if (spec.keep() == Keep.BEST && target != null) {
            writeBest(best, Double.NaN, statuses, writer);
        }
        return new TaskResult(
                writer.take(),
                new BandSummary(statuses, best, cheapest).toBytes(),
                solving,
                System.nanoTime() - began - solving);
    }

    private ArcGrid grid(@Nullable Target target) {
        TargetGrid cached = last;
        if (cached == null || !Objects.equals(cached.target(), target)) {
            cached = new TargetGrid(
                    target,
                    target == null
                            ? spec.toGrid(mission, environment)
                            : cached == null || (spec.drifts() && !cached.grid().drifts())
                                    ? spec.toGrid(mission.toward(target.orbit()), environment)
                                    : cached.grid().toward(target.orbit()));
            last = cached;
        }
        return cached.grid();
    }

    /** Statuses come in long runs, so a run is counted at once. */
    private Map<String, Long> count(ArcRow row) {
        Map<String, Long> counts = new TreeMap<>();
        int columns = spec.flight().count();
        int start = 0;
        for (int column = 1; column <= columns; column++) {
            if (column == columns || !Objects.equals(row.breach(column), row.breach(start))) {
                counts.merge(status(row, start), (long) column - start, Long::sum);
                start = column;
            }
        }
        return counts;
    }

    private void writeAll(ArcRow row, CellWriter writer) {
        for (int column = 0; column < spec.flight().count(); column++) {
            writer.write(row.cell(column), status(row, column));
        }
    }

    /** With no answer, the row gives the commonest reason. */
    private static void writeBest(
            @Nullable Cell best, double departure, Map<String, Long> statuses, CellWriter writer) {
        if (best != null) {
            writer.write(best, SweepColumns.OK);
        } else {
            statuses.entrySet().stream()
                    .max(Map.Entry.comparingByValue())
                    .ifPresent(commonest -> writer.writeNone(departure, commonest.getKey()));
        }
    }

    private static String status(ArcRow row, int column) {
        return Objects.requireNonNullElse(row.breach(column), SweepColumns.OK);
    }
}
