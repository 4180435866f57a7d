package dev.burnplan.format.problem;

import dev.burnplan.format.text.Delimited;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Numerals;
import dev.burnplan.format.text.TextStream;
import dev.burnplan.mission.InputException;
import dev.burnplan.optim.Formulation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads the table of a problem: the name of a CSV file, or the columns themselves. */
final class TableReader {

    private static final int MAX_CELLS = 2_000_000;

    private TableReader() {}

    /** Reads a table for expressions that want some names, which a file may spell with other case and spaces. */
    static Formulation.Table read(Node table, Path mission, Set<String> wanted) {
        return table.isObject() ? fromColumns(table) : fromFile(table.file(mission), wanted);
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

    private static Formulation.Table fromFile(Path file, Set<String> wanted) {
        try (TextStream text = TextStream.open(file)) {
            Delimited table = Delimited.find(text, TableReader::isHeader)
                    .orElseThrow(() -> new InputException(
                            file + ": has no line of column names with numbers below it; begin it with one"));
            List<String> names = table.header().stream()
                    .map(name -> asWanted(name, table.header(), wanted))
                    .toList();
            List<String> first = Objects.requireNonNullElse(table.next(), List.of());
            List<Integer> columns = IntStream.range(0, names.size())
                    .filter(i -> wanted.contains(names.get(i))
                            || (!names.get(i).isEmpty() && i < first.size() && Numerals.isNumeral(first.get(i))))
                    .boxed()
                    .toList();
            int least = columns.isEmpty() ? 0 : columns.get(columns.size() - 1) + 1;
            List<List<Double>> rows = new ArrayList<>();
            for (List<String> cells = first; cells != null; cells = table.next()) {
                if (cells.size() < least || cells.size() > names.size()) {
                    throw table.misfit(cells);
                }
                if ((long) rows.size() * names.size() > MAX_CELLS) {
                    throw new InputException(file + ": has more than the limit of " + MAX_CELLS + " values");
                }
                List<Double> row = new ArrayList<>();
                for (int i : columns) {
                    Node.Scalar cell = new Node.Scalar(cells.get(i), table.mark());
                    row.add(new Node(table.place(), table.header().get(i), cell).number());
                }
                rows.add(row);
            }
            return new Formulation.Table(columns.stream().map(names::get).toList(), rows);
        }
    }

    /** Returns the one wanted name that a column has but for case and spaces, if no other column has it too. */
    private static String asWanted(String name, List<String> header, Set<String> wanted) {
        List<String> like = wanted.stream().filter(word -> isLike(name, word)).toList();
        return like.size() == 1
                        && header.stream()
                                        .filter(other -> isLike(other, like.get(0)))
                                        .count()
                                == 1
                ? like.get(0)
                : name;
    }

    private static boolean isLike(String column, String word) {
        return column.replace(' ', '_').equalsIgnoreCase(word);
    }

    /** A title has text below it, or no row at all; the header is the line above the first numbers. */
    private static boolean isHeader(List<String> cells, List<String> next) {
        return cells.stream().noneMatch(Numerals::isNumeral) && next.stream().anyMatch(Numerals::isNumeral);
    }
}
