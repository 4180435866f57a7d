package dev.burnplan.format.text;

import dev.burnplan.mission.InputException;
import dev.burnplan.optim.expression.Spelling;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A value of a JSON or YAML document that knows where it stands, so that an error can say so.
 *
 * @param place the file and line, or the option, that gave the value
 * @param path the keys that lead to it, such as {@code burns[0].max}
 */
public record Node(String place, String path, Content content) {

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    /** The most characters of a value that an error repeats. */
    private static final int QUOTED_LENGTH = 60;

    /** What a node holds. */
    public sealed interface Content {}

    /** Keys and their values, in the file's order. */
    public record Fields(Map<String, Node> byKey) implements Content {
        public Fields {
            byKey = Collections.unmodifiableMap(new LinkedHashMap<>(byKey));
        }
    }

    /** A list. */
    public record Items(List<Node> list) implements Content {}

    /**
     * Text, a number or a truth value, as it was written: YAML would make {@code no} false and {@code 010} eight.
     *
     * @param mark the decimal mark of the file around it
     */
    public record Scalar(String text, DecimalMark mark) implements Content {
        public Scalar(String text) {
            this(text, DecimalMark.UNSETTLED);
        }
    }

    /** A null, which counts as a key left out. */
    public record Nothing() implements Content {}

    /** Returns a command-line argument as a node, so that it is read and refused like a value in a file. */
    public static Node argument(String option, String text) {
        return new Node(option, "", new Scalar(text));
    }

    public boolean isObject() {
        return content instanceof Fields;
    }

    public boolean isList() {
        return content instanceof Items;
    }

    public boolean isNothing() {
        return content instanceof Nothing;
    }

    /** Tells whether this is the given word, in any case. */
    public boolean is(String word) {
        return content instanceof Scalar scalar && Numerals.plain(scalar.text()).equalsIgnoreCase(word);
    }

    /** Returns the keys and values of an object. */
    public Map<String, Node> fields() {
        if (content instanceof Fields fields) {
            return fields.byKey();
        }
        throw error("expected keys and values in braces");
    }

    /** Returns the value of a key, unless it is left out or null. */
    public Optional<Node> find(String key) {
        return Optional.ofNullable(fields().get(key)).filter(node -> !node.isNothing());
    }

    public boolean has(String key) {
        return find(key).isPresent();
    }

    /** Returns the value of a key that must be there. */
    public Node get(String key) {
        return find(key).orElseThrow(() -> error("the key \"" + key + "\" is missing; add it"));
    }

    /** Refuses any key but these, and suggests the nearest. */
    public Node allowing(Collection<String> known) {
        fields().forEach((key, value) -> {
            if (!known.contains(key)) {
                throw value.error("unknown key; " + hint(key, known));
            }
        });
        return this;
    }

    public Node allowing(String... known) {
        return allowing(List.of(known));
    }

    public List<Node> items() {
        if (content instanceof Items items) {
            return items.list();
        }
        throw error("expected a list in square brackets");
    }

    /** Returns the items of a list that must have this many. */
    public List<Node> items(int count, String example) {
        if (!isList() || items().size() != count) {
            throw error("expected a list of " + count + ", such as " + example);
        }
        return items();
    }

    public String text() {
        if (content instanceof Scalar scalar) {
            return scalar.text();
        }
        throw error("expected a single value");
    }

    /** Returns the file that this value names, as seen from the file that holds it. */
    public Path file(Path holder) {
        try {
            // A mission written on Windows should run elsewhere too.
            Path file = holder.resolveSibling(text().strip());
            return Files.exists(file)
                    ? file
                    : holder.resolveSibling(text().strip().replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw error(
                    text().chars().allMatch(letter -> letter < 128)
                            ? "is not the name of a file"
                            : TextFiles.UNSPELLABLE);
        }
    }

    /** Returns a finite number that has no unit. */
    public double number() {
        return number(text());
    }

    /** Reads a part of this value as a finite number. */
    double number(String numeral) {
        return Numerals.read(numeral, content instanceof Scalar scalar ? scalar.mark() : DecimalMark.UNSETTLED, this);
    }

    public int integer(int least, int most) {
        double value = Numerals.isNumeral(text()) ? number() : Double.NaN;
        if (!(value == Math.rint(value) && least <= value && value <= most)) {
            throw error("expected a whole number from " + least + " to " + most);
        }
        return (int) value;
    }

    /** Returns the choice that this node names, in any case. */
    public <T> T choice(List<T> choices, Function<T, String> name) {
        for (T choice : choices) {
            if (is(name.apply(choice))) {
                return choice;
            }
        }
        throw error("unknown name; " + hint(text(), choices.stream().map(name).toList()));
    }

    /** Returns the word that this node is, in any case. */
    public String choice(String... words) {
        return choice(List.of(words), Function.identity());
    }

    /** Returns an error that names the place, the key and the value, followed by the problem and its cure. */
    public InputException error(String problem) {
        return new InputException(remark(problem));
    }

    /** Returns a message that names the place, the key and the value. */
    public String remark(String problem) {
        String subject = path;
        if (content instanceof Scalar scalar) {
            String text = scalar.text().replaceAll("\\p{Cntrl}", " ");
            String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
            subject += (path.isEmpty() ? "" : " = ") + (NUMBER.matcher(shown).matches() ? shown : '"' + shown + '"');
        }
        return place + ": " + (subject.isEmpty() ? "" : subject + ": ") + problem;
    }

    /** Returns the path of a key under a path. */
    public static String join(String path, String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    private static String hint(String word, Collection<String> known) {
        return Spelling.nearest(word, known)
                .map(nearest -> "did you mean \"" + nearest + "\"?")
                .orElseGet(() -> "use one of: " + String.join(", ", known));
    }
}
