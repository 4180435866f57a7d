package dev.burnplan.format.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import dev.burnplan.mission.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yaml.snakeyaml.LoaderOptions;

/** Parses JSON, with comments and trailing commas, or YAML into {@link Node}s. */
public final class Documents {

    /** Our deepest file nests six levels. */
    private static final int MAX_DEPTH = 32;

    private final JsonParser parser;
    private final IntFunction<String> placeOfLine;
    private boolean hasComma;

    private Documents(JsonParser parser, IntFunction<String> placeOfLine) {
        this.parser = parser;
        this.placeOfLine = placeOfLine;
    }

    /** Reads a file: YAML if its name ends so or if it does not begin as JSON does. */
    public static Node read(Path file) {
        return parse(TextFiles.read(file), file.toString());
    }

    /** Parses the text of a file, whose name errors will cite. */
    public static Node parse(String text, String name) {
        String lowerName = name.toLowerCase(Locale.ROOT);
        String head = text.stripLeading();
        boolean json = !lowerName.endsWith(".yaml")
                && !lowerName.endsWith(".yml")
                && (lowerName.endsWith(".json") || head.startsWith("{") || head.startsWith("/"));
        return parse(json ? json() : Yaml.factory(), text, "", line -> name + ":" + line);
    }

    /** Parses the value of a command-line option: plain text, or a list or an object whose quotes may be left out. */
    public static Node parseValue(String text, String option, String path) {
        String value = text.strip();
        if (value.startsWith("[") || value.startsWith("{") || value.startsWith("\"")) {
            return parse(Yaml.factory(), value, path, line -> option);
        }
        return new Node(option, path, value.equals("null") ? new Node.Nothing() : new Node.Scalar(value));
    }

    private static Node parse(JsonFactory factory, String text, String path, IntFunction<String> placeOfLine) {
        try (JsonParser parser = factory.createParser(text)) {
            Documents document = new Documents(parser, placeOfLine);
            if (parser.nextToken() == null) {
                throw new InputException(placeOfLine.apply(1) + ": the file is empty");
            }
            Node root = document.node(path, document.here(), 0);
            if (parser.nextToken() != null) {
                throw new InputException(document.here() + ": there is more after the end of the document; remove it");
            }
            return document.hasComma ? marked(root, DecimalMark.of(numerals(root))) : root;
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
            throw new InputException(
                    placeOfLine.apply(line) + ": not valid " + factory.getFormatName() + ": " + complaint(e), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Node node(String path, String place, int depth) throws IOException {
        if (depth > MAX_DEPTH) {
            throw new InputException(here() + ": nested deeper than the limit of " + MAX_DEPTH + " levels");
        }
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            return new Node(place, path, fields(path, depth));
        }
        if (token == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(node(path + "[" + items.size() + "]", here(), depth + 1));
            }
            return new Node(place, path, new Node.Items(List.copyOf(items)));
        }
        if (parser.canReadObjectId() && Yaml.isAlias(parser)) {
            throw new InputException(place + ": " + path + ": YAML aliases are not read; write the value out");
        }
        hasComma |= token == JsonToken.VALUE_STRING && parser.getText().indexOf(',') >= 0;
        return new Node(
                place, path, token == JsonToken.VALUE_NULL ? new Node.Nothing() : new Node.Scalar(parser.getText()));
    }

    private Node.Fields fields(String path, int depth) throws IOException {
        Map<String, Node> fields = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            String place = here();
            parser.nextToken();
            Node value = node(Node.join(path, key), place, depth + 1);
            Node earlier = fields.put(key, value);
            if (earlier != null) {
                throw value.error("this key is already given at " + earlier.place() + "; keep one of the two");
            }
        }
        return new Node.Fields(fields);
    }

    /** Only quantities show the writer's decimal mark: the syntax forces a point on a bare number. */
    private static Stream<String> numerals(Node node) {
        if (node.content() instanceof Node.Scalar scalar) {
            return Quantities.numeral(scalar.text()).stream();
        }
        Collection<Node> children = node.isObject() ? node.fields().values() : node.isList() ? node.items() : List.of();
        return children.stream().flatMap(Documents::numerals);
    }

    private static Node marked(Node node, DecimalMark mark) {
        Node.Content content = node.content();
        if (content instanceof Node.Scalar scalar) {
            boolean bare = Numerals.isNumeral(scalar.text()) && mark == DecimalMark.COMMA;
            content = bare && scalar.text().indexOf(',') < 0 ? scalar : new Node.Scalar(scalar.text(), mark);
        } else if (node.isList()) {
            content = new Node.Items(
                    node.items().stream().map(item -> marked(item, mark)).toList());
        } else if (node.isObject()) {
            Map<String, Node> fields = new LinkedHashMap<>(node.fields());
            fields.replaceAll((key, value) -> marked(value, mark));
            content = new Node.Fields(fields);
        }
        return new Node(node.place(), node.path(), content);
    }

    private String here() {
        return placeOfLine.apply(parser.currentTokenLocation().getLineNr());
    }

    /** Keeps the parser's sentences, and drops its excerpts and its advice to programmers. */
    public static String complaint(JsonProcessingException failure) {
        return failure.getOriginalMessage()
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith(" "))
                .collect(Collectors.joining(": "))
                .replaceAll("\\[Source: .*?; (line: \\d+).*?]", "$1")
                .replaceAll("[:,]? (enable|from) `.*", "");
    }

    /** Returns a factory of parsers that allow comments and trailing commas. */
    public static JsonFactory json() {
        return JsonFactory.builder()
                .enable(
                        JsonReadFeature.ALLOW_JAVA_COMMENTS,
                        JsonReadFeature.ALLOW_YAML_COMMENTS,
                        JsonReadFeature.ALLOW_TRAILING_COMMA,
                        JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
                .build();
    }

    /** Apart, so that reading JSON loads none of YAML's classes. */
    private static final class Yaml {

        static JsonFactory factory() {
            LoaderOptions options = new LoaderOptions();
            options.setCodePointLimit(TextFiles.MAX_BYTES);
            return YAMLFactory.builder().loaderOptions(options).build();
        }

        static boolean isAlias(JsonParser parser) {
            return parser instanceof YAMLParser yaml && yaml.isCurrentAlias();
        }
    }
}
