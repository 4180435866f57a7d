package dev.burnplan.format.orbits;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.format.orbits.entry.Conic;
import dev.burnplan.format.orbits.entry.Entry;
import dev.burnplan.format.orbits.entry.Motion;
import dev.burnplan.format.orbits.parts.Placement;
import dev.burnplan.format.orbits.parts.Row;
import dev.burnplan.format.orbits.parts.SmallBody;
import dev.burnplan.format.orbits.parts.TableBuilder;
import dev.burnplan.format.text.Dates;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Numerals;
import dev.burnplan.format.text.TextStream;
import dev.burnplan.mission.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.TimeStampedPVCoordinates;

/** The tables of JPL Horizons: vectors or osculating elements, plain or CSV. */
final class HorizonsFormat implements Format {

    private static final String START = "$$SOE";
    private static final String END = "$$EOE";
    private static final Pattern SIGNS = Pattern.compile("\\$\\$SOE|JPL/HORIZONS|NASA/JPL Horizons|/ Horizons");
    private static final Pattern PLAIN_DATE = Pattern.compile("(\\d++\\.\\d*+) = .*");
    private static final Pattern PLAIN_VALUE = Pattern.compile("(?:([A-Za-z_]++) *+= *+)?([-+.\\d]\\S*+|n\\.a\\.)");
    private static final List<String> VECTOR = List.of("x", "y", "z", "vx", "vy", "vz");

    @Override
    public Optional<Cursor> open(TextStream text, SpaceEnvironment environment) {
        return SIGNS.matcher(text.head()).find()
                ? Optional.of(Cursor.over(read(text.name(), text.rest(), environment)))
                : Optional.empty();
    }

    /** Returns an entry for each table of a text. */
    static List<Entry> read(String file, String text, SpaceEnvironment environment) {
        // A spreadsheet pads each line with empty cells.
        List<String> lines = text.lines().map(HorizonsFormat::trimmed).toList();
        List<Entry> entries = new ArrayList<>();
        int top = 0;
        do {
            List<String> rest = lines.subList(top, lines.size());
            int start = rest.contains(START) ? rest.indexOf(START) : rest.size();
            int length = rest.subList(start, rest.size()).indexOf(END);
            if (start < rest.size() && length < 0) {
                throw new InputException(file + ": is cut short: the table does not end in " + END);
            }
            HorizonsHeader header = new HorizonsHeader(rest.subList(0, start));
            List<String> table = length < 0 ? List.of() : rest.subList(start + 1, start + length);
            int line = top + start + 2;
            entries.add(Row.entry(top + 1, header.names(), () -> motion(file, header, table, line, environment)));
            top += start + length + 1;
        } while (lines.subList(top, lines.size()).contains(START));
        return entries;
    }

    private static Motion motion(
            String file, HorizonsHeader header, List<String> table, int line, SpaceEnvironment environment) {
        List<String> columns = header.columns();
        boolean isVectors = columns.contains("x") || columns.contains("vx");
        if (table.isEmpty() || !(isVectors || columns.contains("ec"))) {
            Conic conic =
                    SmallBody.conic(header.elements(), environment.timeScales().getTDB(), environment);
            List<String> notes = new ArrayList<>(conic.notes());
            notes.add(0, "the file has no table of vectors or elements, so the elements of its header are used");
            return new Conic(conic.frame(), conic.epoch(), conic.state(), notes);
        }
        if (isVectors && !columns.containsAll(VECTOR)) {
            throw new InputException("the table lacks a column of X, Y, Z, VX, VY, VZ; ask Horizons for VEC_TABLE=2");
        }
        Placement placement = header.placement(environment);
        double length = header.lengthUnit();
        double speed = length / header.timeUnit();
        double mu = isVectors ? 0 : header.mu().orElse(placement.center().mu());
        List<TimeStampedPVCoordinates> states = new ArrayList<>();
        rows(header, table, line, row -> {
            try {
                State state = isVectors ? vectors(row, length, speed) : elements(row, length, mu);
                states.add(new TimeStampedPVCoordinates(date(row, columns, environment), state.toCoordinates()));
            } catch (InputException e) {
                throw new InputException("in the row at line " + row.line() + ": " + Row.cause(e), e);
            }
        });
        return new TableBuilder(file, environment)
                .add(states, placement)
                .build(states.size() == 1 ? header.notes() : List.of());
    }

    /** A plain row takes several lines, whose values may or may not be labelled. */
    private static void rows(HorizonsHeader header, List<String> table, int line, Consumer<Row> reader) {
        List<String> columns = header.columns();
        Optional<String> delimiter = header.delimiter();
        for (int i = 0; i < table.size(); i++) {
            int first = i;
            Map<String, String> values = new HashMap<>();
            Matcher date = PLAIN_DATE.matcher(table.get(i));
            if (delimiter.isPresent()) {
                String[] cells = table.get(i).replace("\"", "").split(delimiter.get(), -1);
                for (int k = 0; k < Math.min(cells.length, columns.size()); k++) {
                    values.put(columns.get(k), cells[k]);
                }
            } else if (date.matches()) {
                values.put(columns.get(0), date.group(1));
                while (i + 1 < table.size()
                        && !PLAIN_DATE.matcher(table.get(i + 1)).matches()) {
                    Matcher value = PLAIN_VALUE.matcher(table.get(++i));
                    while (value.find() && values.size() < columns.size()) {
                        values.put(
                                value.group(1) == null ? columns.get(values.size()) : Row.key(value.group(1)),
                                value.group(2));
                    }
                }
            }
            if (!table.get(first).isEmpty()) {
                reader.accept(Row.of(line + first, values));
            }
        }
    }

    private static AbsoluteDate date(Row row, List<String> columns, SpaceEnvironment environment) {
        String column = columns.get(0);
        TimeScale scale = column.matches("jdut.*|.*\\(utc?\\)")
                ? environment.timeScales().getUTC()
                : column.matches("jdtt|.*\\(tt_?\\)")
                        ? environment.timeScales().getTT()
                        : environment.timeScales().getTDB();
        return column.startsWith("jd")
                ? Dates.julian(row.get(column), scale)
                : Dates.read(row.get(column), scale, environment);
    }

    private static State vectors(Row row, double length, double speed) {
        return State.of(VECTOR.stream()
                .mapToDouble(key -> row.number(key) * (key.startsWith("v") ? speed : length))
                .toArray());
    }

    private static State elements(Row row, double length, double mu) {
        Row renamed = row.renamed(HorizonsHeader.ELEMENTS);
        Node size = renamed.get("q");
        return SmallBody.perihelion(renamed, size.number() * length, size)
                .at(row.angle("ta"))
                .toState(mu);
    }

    private static String trimmed(String line) {
        String text = Numerals.plain(line);
        int end = text.length();
        while (end > 0 && ",; \t\"".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return text.substring(end > 0 && text.startsWith("\"") ? 1 : 0, end);
    }
}
