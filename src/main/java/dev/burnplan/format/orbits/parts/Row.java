package dev.burnplan.format.orbits.parts;

import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.format.orbits.entry.Entry;
import dev.burnplan.format.orbits.entry.Motion;
import dev.burnplan.format.orbits.entry.Names;
import dev.burnplan.format.text.DecimalMark;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.InputException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.orekit.errors.OrekitException;

/**
 * The named values of one object, whether they came from a table, from JSON, from XML or from fixed columns. Its errors
 * name neither the file nor the line, as they become the cause of a {@link Entry.Bad}.
 *
 * @param cells gives the text under a {@link #key}, or null
 */
public record Row(int line, Function<String, @Nullable String> cells, DecimalMark mark) {

    private static final Pattern NO_VALUE =
            Pattern.compile("|-+|#?n[./]?a\\.?|nan|null|none", Pattern.CASE_INSENSITIVE);

    /** Only the units that the formats have anyway: a column in any other must not pass for the usual one. */
    private static final Pattern USUAL_UNIT =
            Pattern.compile("\\s*+[(\\[](au|deg|degrees|°|jd|tdb|utc|rev/day)[)\\]]$");

    public static Row of(int line, Map<String, String> cells) {
        return new Row(line, cells::get, DecimalMark.UNSETTLED);
    }

    /** Returns the name of a column as it is looked up: in small letters, with underscores between its words. */
    public static String key(String name) {
        String words = USUAL_UNIT.matcher(name.strip().toLowerCase(Locale.ROOT)).replaceFirst("");
        return words.replace(' ', '_').replace('.', '_').replace('-', '_');
    }

    /** Returns an object, or a bad row if its motion cannot be read. */
    public static Entry entry(int line, Names names, Supplier<Motion> motion) {
        try {
            return new Entry.Found(line, names, motion.get());
        } catch (InputException | OutOfSpanException | OrekitException e) {
            return new Entry.Bad(line, names, cause(e));
        }
    }

    /** Returns the message of an error, without the empty place of a row's values. */
    public static String cause(RuntimeException failure) {
        return String.valueOf(failure.getMessage()).replaceFirst("^: ", "");
    }

    /** Returns the same row, in which each key of a map finds what the key that it maps to found. */
    public Row renamed(Map<String, String> keys) {
        return new Row(line, key -> cells.apply(keys.getOrDefault(key, key)), mark);
    }

    /** Returns a value, or nothing as an empty text. */
    public String text(String key) {
        String text = cells.apply(key);
        return text == null
                        || (text.length() < 5 && NO_VALUE.matcher(text.strip()).matches())
                ? ""
                : text.strip();
    }

    public boolean has(String key) {
        return !text(key).isEmpty();
    }

    public Optional<Node> find(String key) {
        String text = text(key);
        return text.isEmpty() ? Optional.empty() : Optional.of(new Node("", key, new Node.Scalar(text, mark)));
    }

    public Node get(String key) {
        return find(key).orElseThrow(() -> new InputException("there is no value for " + key));
    }

    public double number(String key) {
        return get(key).number();
    }

    /** Reads degrees, as radians. */
    public double angle(String key) {
        return Math.toRadians(number(key));
    }
}
