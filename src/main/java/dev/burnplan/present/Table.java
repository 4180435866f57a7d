package dev.burnplan.present;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table, built row by row. Each cell names its column, and the first row's names become the heading. */
public final class Table {

    /** The heading of a column, with the {@code brief} name that replaces its own where width is scarce. */
    public record Column(String name, String brief, String unit, boolean isNumber) {}

    /** What a layout may do with the rows. */
    public enum Rows {
        /** Show them all, in their order. */
        ORDERED,
        /** Let the reader sort them. */
        SORTABLE,
        /** Show only the first and the last of a long run. */
        ABRIDGEABLE
    }

    private final String title;
    private final @Nullable String note;
    private final Rows kind;
    private final List<Column> columns = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();

    public Table(String title, @Nullable String note) {
        this(title, note, Rows.ORDERED);
    }

    public Table(String title, @Nullable String note, Rows kind) {
        this.title = title;
        this.note = note;
        this.kind = kind;
    }

    public Table row() {
        rows.add(new ArrayList<>());
        return this;
    }

    public Table text(String column, String unit, String cell) {
        return cell(new Column(column, column, unit, false), cell);
    }

    public Table number(String column, String unit, String cell) {
        return cell(new Column(column, column, unit, true), cell);
    }

    /** Gives the column of the last cell a brief name. */
    Table brief(String brief) {
        if (rows.size() == 1) {
            Column last = columns.remove(columns.size() - 1);
            columns.add(new Column(last.name(), brief, last.unit(), last.isNumber()));
        }
        return this;
    }

    private Table cell(Column column, String cell) {
        if (rows.size() == 1) {
            columns.add(column);
        }
        rows.get(rows.size() - 1).add(cell);
        return this;
    }

    public String title() {
        return title;
    }

    public @Nullable String note() {
        return note;
    }

    public boolean is(Rows asked) {
        return kind == asked;
    }

    public List<Column> columns() {
        return List.copyOf(columns);
    }

    public List<List<String>> rows() {
        return rows.stream().map(List::copyOf).toList();
    }

    /** Returns the rows, or if the table may be abridged so many at each end, with a row between that counts the rest. */
    public List<List<String>> rows(int kept) {
        List<List<String>> all = rows();
        int omitted = is(Rows.ABRIDGEABLE) ? all.size() - 2 * kept : 0;
        if (omitted <= 0) {
            return all;
        }
        List<List<String>> shown = new ArrayList<>(all.subList(0, kept));
        shown.add(List.of("", "... " + omitted + " more"));
        shown.addAll(all.subList(kept + omitted, all.size()));
        return shown;
    }

    /** Tells whether it has no row, and so is not shown. */
    public boolean isEmpty() {
        return rows.isEmpty();
    }
}
