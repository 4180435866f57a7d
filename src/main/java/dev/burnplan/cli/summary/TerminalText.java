package dev.burnplan.cli.summary;

import dev.burnplan.present.Fact;
import dev.burnplan.present.Table;
import dev.burnplan.present.Table.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Lays facts and tables out in aligned columns. */
public final class TerminalText {

    /** An abridged table keeps this many rows at each end, which together fill a small screen. */
    private static final int KEPT_ROWS = 10;

    private TerminalText() {}

    /** Returns users' text with nothing in it that could move the cursor or change the terminal. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** Gives each fact a line. A name that repeats is written once. */
    public static String of(List<Fact> facts) {
        List<List<String>> lines = new ArrayList<>();
        String last = "";
        for (Fact fact : facts) {
            lines.add(List.of(fact.name().equals(last) ? "" : fact.name(), fact.text()));
            last = fact.name();
        }
        return aligned(lines, column -> false);
    }

    static String of(Table table) {
        List<Column> columns = table.columns();
        List<List<String>> lines = new ArrayList<>();
        lines.add(columns.stream().map(Column::brief).toList());
        List<String> units = columns.stream()
                .map(column -> column.brief().endsWith(column.unit()) ? "" : column.unit())
                .toList();
        if (!units.stream().allMatch(String::isEmpty)) {
            lines.add(units);
        }
        lines.addAll(table.rows(KEPT_ROWS));
        return aligned(lines, column -> columns.get(column).isNumber());
    }

    private static String aligned(List<List<String>> lines, IntPredicate isAlignedRight) {
        int[] widths = new int[lines.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> cells : lines) {
            for (int i = 0; i < cells.size(); i++) {
                widths[i] = Math.max(widths[i], cells.get(i).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> cells : lines) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < cells.size(); i++) {
                String padding = " ".repeat(widths[i] - cells.get(i).length());
                line.append(isAlignedRight.test(i) ? padding + cells.get(i) : cells.get(i) + padding)
                        .append("  ");
            }
            text.append(printable(line.toString().stripTrailing())).append('\n');
        }
        return text.toString();
    }
}
