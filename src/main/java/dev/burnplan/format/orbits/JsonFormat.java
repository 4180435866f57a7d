package dev.burnplan.format.orbits;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.orbits.entry.Entry;
import dev.burnplan.format.orbits.parts.Omm;
import dev.burnplan.format.orbits.parts.Row;
import dev.burnplan.format.orbits.parts.SmallBody;
import dev.burnplan.format.text.Documents;
import dev.burnplan.format.text.TextFiles;
import dev.burnplan.format.text.TextStream;
import dev.burnplan.mission.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** JSON: an answer of JPL's Small-Body Database, of its query service or of Horizons; or OMMs, one or a list. */
final class JsonFormat implements Format {

    private static final Pattern BEGINS = Pattern.compile("(?:\\s++|(?://|#).*+)*+(\\{\\s*+[\"}/]|\\[\\s*+[\\[{\\]])");

    /** JPL's answers nest five levels. */
    private static final int MAX_DEPTH = 32;

    /** The most values that are kept of one object; JPL's fullest answer has a few thousand. */
    private static final int MAX_VALUES = 200_000;

    /** Longer than any key that is looked up. */
    private static final int LONGEST_KEY = 40;

    @Override
    public Optional<Cursor> open(TextStream text, SpaceEnvironment environment) {
        return BEGINS.matcher(text.head()).lookingAt() ? Optional.of(new Reading(text, environment)) : Optional.empty();
    }

    private static final class Reading implements Cursor {

        private final String file;
        private final SpaceEnvironment environment;
        private final JsonParser parser;

        /** The names of the places in a row, if rows are lists. */
        private List<String> fields = List.of();

        /** Gives the entries if the file is one object; otherwise they are streamed from the list that is open. */
        private @Nullable Cursor whole;

        Reading(TextStream text, SpaceEnvironment environment) {
            file = text.name();
            this.environment = environment;
            try {
                parser = Documents.json().createParser(text);
                if (parser.nextToken() == JsonToken.START_OBJECT) {
                    readRoot();
                }
            } catch (IOException e) {
                throw invalid(e);
            }
        }

        @Override
        public @Nullable Entry next() {
            if (whole != null) {
                return whole.next();
            }
            try {
                if (parser.nextToken() == JsonToken.END_ARRAY) {
                    whole = () -> null;
                    return null;
                }
                int line = parser.currentTokenLocation().getLineNr();
                Map<String, String> values = new HashMap<>();
                flatten("", values, 0);
                return entry(line, named(values, ""));
            } catch (IOException e) {
                throw invalid(e);
            }
        }

        /** Reads the outermost object to its end, or to the start of its rows. */
        private void readRoot() throws IOException {
            Map<String, String> values = new HashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = Row.key(parser.currentName());
                if (parser.nextToken() == JsonToken.START_ARRAY && key.equals("data") && !fields.isEmpty()) {
                    return;
                }
                flatten(key, values, 1);
                if (key.equals("fields")) {
                    fields = column(values, "fields", "").stream().map(Row::key).toList();
                }
            }
            if (values.containsKey("result")) {
                whole = Cursor.over(HorizonsFormat.read(file, values.get("result"), environment));
                return;
            }
            List<Entry> rows = new ArrayList<>();
            while (values.containsKey("data/" + rows.size() + "/0")) {
                rows.add(entry(1, named(values, "data/" + rows.size() + "/")));
            }
            if (rows.isEmpty() && !values.containsKey("orbit/epoch") && !values.containsKey("epoch")) {
                throw noOrbit(values);
            }
            whole = Cursor.over(rows.isEmpty() ? List.of(entry(1, values)) : rows);
        }

        private InputException noOrbit(Map<String, String> values) {
            List<String> matches = column(values, "list", "/name");
            String said = values.getOrDefault("message", values.getOrDefault("error", ""));
            return new InputException(file + ": holds no orbit"
                    + (said.isEmpty() ? "" : "; it says \"" + said + "\"")
                    + (matches.isEmpty()
                            ? ""
                            : "; ask for one of: "
                                    + String.join(
                                            ", ",
                                            matches.stream()
                                                    .limit(Choice.LISTED)
                                                    .toList())));
        }

        /** Adds the values of a row that is a list under the names of its places. */
        private Map<String, String> named(Map<String, String> values, String prefix) {
            if (fields.isEmpty()) {
                return values;
            }
            Map<String, String> row = new HashMap<>();
            for (int i = 0; i < fields.size(); i++) {
                row.putIfAbsent(fields.get(i), values.getOrDefault(prefix + i, ""));
            }
            return row;
        }

        private Entry entry(int line, Map<String, String> values) {
            if (values.containsKey("orbit/epoch")) {
                return smallBody(line, values);
            }
            Row row = Row.of(line, values);
            return Omm.isOne(row::has) ? Omm.entry(row, environment) : SmallBody.entry(row, environment);
        }

        /** The database lists elements and parameters as objects, each with a name and a value. */
        private Entry smallBody(int line, Map<String, String> values) {
            Map<String, String> row = new HashMap<>();
            for (String list : List.of("orbit/elements", "orbit/model_pars")) {
                List<String> names = column(values, list, "/name");
                for (int i = 0; i < names.size(); i++) {
                    row.putIfAbsent(Row.key(names.get(i)), values.getOrDefault(list + "/" + i + "/value", ""));
                }
            }
            Map.of(
                            "epoch", "orbit/epoch",
                            "equinox", "orbit/equinox",
                            "full_name", "object/fullname",
                            "pdes", "object/des",
                            "spkid", "object/spkid")
                    .forEach((key, path) -> row.put(key, values.getOrDefault(path, "")));
            return SmallBody.entry(Row.of(line, row), environment);
        }

        /** Puts each single value under the path that leads to it, such as {@code orbit/elements/0/name}. */
        private void flatten(String path, Map<String, String> values, int depth) throws IOException {
            if (depth > MAX_DEPTH || values.size() > MAX_VALUES) {
                throw new InputException(file + ":" + parser.currentLocation().getLineNr() + ": is past the limit of "
                        + MAX_DEPTH + " levels of nesting, or of " + MAX_VALUES + " values in one object");
            }
            String prefix = path.isEmpty() ? "" : path + "/";
            if (parser.currentToken() == JsonToken.START_OBJECT) {
                while (parser.nextToken() != JsonToken.END_OBJECT) {
                    String key = Row.key(parser.currentName());
                    parser.nextToken();
                    flatten(prefix + key.substring(0, Math.min(key.length(), LONGEST_KEY)), values, depth + 1);
                }
            } else if (parser.currentToken() == JsonToken.START_ARRAY) {
                for (int i = 0; parser.nextToken() != JsonToken.END_ARRAY; i++) {
                    flatten(prefix + i, values, depth + 1);
                }
            } else {
                values.putIfAbsent(path, parser.getValueAsString(""));
            }
        }

        private static List<String> column(Map<String, String> values, String list, String suffix) {
            List<String> column = new ArrayList<>();
            while (values.containsKey(list + "/" + column.size() + suffix)) {
                column.add(values.get(list + "/" + column.size() + suffix));
            }
            return column;
        }

        private InputException invalid(IOException failure) {
            if (failure instanceof JsonProcessingException syntax) {
                int line =
                        syntax.getLocation() == null ? 1 : syntax.getLocation().getLineNr();
                return new InputException(
                        file + ":" + line + ": not valid JSON: " + Documents.complaint(syntax), syntax);
            }
            return TextFiles.unreadable(file, failure);
        }
    }
}
