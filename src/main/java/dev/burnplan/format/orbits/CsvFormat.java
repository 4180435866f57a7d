package dev.burnplan.format.orbits;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.orbits.entry.Entry;
import dev.burnplan.format.orbits.parts.Omm;
import dev.burnplan.format.orbits.parts.Row;
import dev.burnplan.format.orbits.parts.SmallBody;
import dev.burnplan.format.text.Delimited;
import dev.burnplan.format.text.TextStream;
import dev.burnplan.mission.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A table with one object in each row: a query of JPL's Small-Body Database, or OMMs. */
final class CsvFormat implements Format {

    @Override
    public Optional<Cursor> open(TextStream text, SpaceEnvironment environment) {
        return Delimited.find(text, (cells, next) -> isHeader(cells)).map(table -> rows(table, text, environment));
    }

    private static boolean isHeader(List<String> cells) {
        return cells.stream()
                        .map(Row::key)
                        .filter(key -> SmallBody.COLUMNS.contains(key) || Omm.COLUMNS.contains(key))
                        .count()
                >= 2;
    }

    private static Cursor rows(Delimited table, TextStream text, SpaceEnvironment environment) {
        Map<String, Integer> columns = columns(table.header());
        boolean isOmm = Omm.isOne(columns::containsKey);
        List<String> missing = isOmm ? Omm.missing(columns::containsKey) : SmallBody.missing(columns::containsKey);
        if (!missing.isEmpty()) {
            throw new InputException(table.place() + ": holds no usable orbit: there is no column "
                    + String.join(", ", missing) + "; download the table again with what is missing");
        }
        return () -> {
            List<String> cells = table.next();
            if (cells == null) {
                return null;
            }
            Row row = new Row(
                    text.line(),
                    key -> {
                        int column = columns.getOrDefault(key, cells.size());
                        return column < cells.size() ? cells.get(column) : null;
                    },
                    table.mark());
            Entry entry = isOmm ? Omm.entry(row, environment) : SmallBody.entry(row, environment);
            if (table.isCutShort()) {
                return new Entry.Bad(row.line(), entry.names(), "the file is cut short in this row");
            }
            return cells.size() <= table.header().size()
                    ? entry
                    : new Entry.Bad(
                            row.line(),
                            entry.names(),
                            "has " + cells.size() + " values, but the header has "
                                    + table.header().size());
        };
    }

    /** Where two names differ only in case, as q and Q do, the one in small letters is meant. */
    private static Map<String, Integer> columns(List<String> header) {
        Map<String, Integer> columns = new HashMap<>();
        for (int i = header.size() - 1; i >= 0; i--) {
            String name = header.get(i);
            if (name.equals(name.toLowerCase(Locale.ROOT)) || !columns.containsKey(Row.key(name))) {
                columns.put(Row.key(name), i);
            }
        }
        return columns;
    }
}
