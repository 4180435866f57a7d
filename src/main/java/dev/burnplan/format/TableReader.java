package dev.burnplan.format;

import dev.burnplan.format.text.Delimited;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Numerals;
import dev.burnplan.format.text.TextStream;
import dev.burnplan.mission.InputException;
import dev.burnplan.optim.Formulation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads the table of a problem: the name of a CSV file, or the columns themselves. */
final class TableReader {

    private static final int MAX_CELLS = 2_000_000;

    private TableReader() {}

    static Formulation.Table read(Node table, Path mission) {
        return table.isObject() ? fromColumns(table) : fromFile(table.file(mission));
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
        try (TextStream text = TextStream.open(file)) {
            Delimited table = Delimited.find(text, TableReader::isHeader)
                    .orElseThrow(() -> new InputException(
                            file + ": has no line of column names with numbers below it; begin it with one"));
            int margin = margin(table.header());
            int width = table.header().size();
            List<List<Double>> rows = new ArrayList<>();
            for (List<String> cells = table.next(); cells != null; cells = table.next()) {
                if (cells.size() != width) {
                    throw table.misfit(cells);
                }
                if ((long) rows.size() * width > MAX_CELLS) {
                    throw new InputException(file + ": has more than the limit of " + MAX_CELLS + " values");
                }
                List<Double> row = new ArrayList<>();
                for (int i = margin; i < width; i++) {
                    Node.Scalar cell = new Node.Scalar(cells.get(i), table.mark());
                    row.add(new Node(table.place(), table.header().get(i), cell).number());
                }
                rows.add(row);
            }
            return new Formulation.Table(table.header().subList(margin, width), rows);
        }
    }

    /** A title has text below it, or no row at all; the header is the line above the first numbers. */
    private static boolean isHeader(List<String> cells, List<String> next) {
        return cells.stream().noneMatch(Numerals::isNumeral) && next.stream().anyMatch(Numerals::isNumeral);
    }

    /** Counts the unnamed columns on the left, which hold nothing or the numbers of the rows. */
    private static int margin(List<String> header) {
        return (int) header.stream().takeWhile(String::isEmpty).count();
    }
}
