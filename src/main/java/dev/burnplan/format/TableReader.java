package dev.burnplan.format;

import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.TextFiles;
import dev.burnplan.mission.InputException;
import dev.burnplan.optim.Formulation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Reads the table of a problem: the name of a CSV file, or the columns themselves. */
final class TableReader {

    private TableReader() {}

    static Formulation.Table read(Node table, Path mission) {
        return table.isObject() ? fromColumns(table) : fromFile(mission.resolveSibling(table.text()));
    }

    private static Formulation.Table fromColumns(Node table) {
        List<Node> columns = List.copyOf(table.fields().values());
        int length = columns.isEmpty() ? 0 : columns.get(0).items().size();
        return new Formulation.Table(
                List.copyOf(table.fields().keySet()),
                IntStream.range(0, length)
                        .mapToObj(row -> columns.stream()
                                .map(column -> column.items(length, "the first column")
                                        .get(row)
                                        .number())
                                .toList())
                        .toList());
    }

    private static Formulation.Table fromFile(Path file) {
        List<String> lines = TextFiles.read(file).lines().toList();
        List<String> header = List.of();
        List<List<Double>> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String place = file + ":" + (i + 1);
            List<String> cells = Arrays.stream(lines.get(i).split(",", -1))
                    .map(String::strip)
                    .toList();
            if (lines.get(i).isBlank()) {
                continue;
            }
            if (header.isEmpty()) {
                header = cells;
            } else if (cells.size() != header.size()) {
                throw new InputException(
                        place + ": has " + cells.size() + " values, but the header has " + header.size());
            } else {
                rows.add(cells.stream()
                        .map(cell -> Node.argument(place, cell).number())
                        .toList());
            }
        }
        return new Formulation.Table(header, rows);
    }
}
