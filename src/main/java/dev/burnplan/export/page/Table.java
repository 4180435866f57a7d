package dev.burnplan.export.page;

import dev.burnplan.format.text.Json;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table, built row by row. Each cell names its column; the first row's names become the head. */
public final class Table {

    private final Json block;
    private final List<Json> columns = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();

    public Table(String title, @Nullable String note) {
        block = new Json().put("type", "table").put("title", title).put("note", note);
    }

    public Table sortable() {
        block.put("sortable", true);
        return this;
    }

    public Table row() {
        rows.add(new ArrayList<>());
        return this;
    }

    public Table text(String column, String unit, String cell) {
        return cell(column, unit, false, cell);
    }

    public Table number(String column, String unit, String cell) {
        return cell(column, unit, true, cell);
    }

    private Table cell(String column, String unit, boolean isNumber, String cell) {
        if (rows.size() == 1) {
            columns.add(new Json().put("name", column).put("unit", unit).put("isNumber", isNumber));
        }
        rows.get(rows.size() - 1).add(cell);
        return this;
    }

    /** Adds it to a page, unless it has no row. */
    public void addTo(Page page) {
        if (!rows.isEmpty()) {
            page.add(block.put("columns", columns).put("rows", rows));
        }
    }
}
