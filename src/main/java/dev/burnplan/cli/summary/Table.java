package dev.burnplan.cli.summary;

import java.util.ArrayList;
import java.util.List;

/** Text in aligned columns. */
public final class Table {

    private final List<List<String>> rows = new ArrayList<>();
    private final int textColumns;

    /** The first {@code textColumns} columns are aligned left, and the rest, which hold numbers, right. */
    Table(int textColumns) {
        this.textColumns = textColumns;
    }

    /** Returns a table of labels and their text. */
    public static Table labelled() {
        return new Table(2);
    }

    public Table row(String... cells) {
        return row(List.of(cells));
    }

    public Table row(List<String> cells) {
        rows.add(cells);
        return this;
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                line.append(i < textColumns ? row.get(i) + padding : padding + row.get(i))
                        .append("  ");
            }
            text.append(Cells.printable(line.toString().stripTrailing())).append('\n');
        }
        return text.toString();
    }
}
