package dev.burnplan.format.plan;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Binds a parsed document to the records of a plan file with Jackson. Errors are the nodes' own, with line and path. */
final class EntryReader {

    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .annotationIntrospector(new KeyIntrospector())
            // Later versions may add keys.
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private EntryReader() {}

    /** Binds a node to a record and converts that, which may throw a {@link Refusal}. */
    static <E extends Record, T> T read(Node node, Class<E> type, Function<E, T> conversion) {
        E entry = bind(node, type);
        try {
            return conversion.apply(entry);
        } catch (Refusal refusal) {
            throw refusal.at(nodesOf(refusal.part(), entry, node).findFirst().orElse(node));
        }
    }

    private static <E> E bind(Node root, Class<E> type) {
        try (TokenBuffer tokens = new TokenBuffer(null, false)) {
            write(root, tokens);
            return MAPPER.readValue(tokens.asParser(), type);
        } catch (IOException e) {
            if (e instanceof MismatchedInputException mismatch) {
                explain(mismatch, root);
            }
            throw e.getCause() instanceof InputException cause ? cause : new UncheckedIOException(e);
        }
    }

    /** Single values stay nodes, so that they are read, and refused, as those of a mission are. */
    private static void write(Node node, TokenBuffer tokens) throws IOException {
        if (node.isObject()) {
            tokens.writeStartObject();
            for (String key : node.fields().keySet()) {
                if (node.has(key)) {
                    tokens.writeFieldName(key);
                    write(node.get(key), tokens);
                }
            }
            tokens.writeEndObject();
        } else if (node.isList()) {
            tokens.writeStartArray();
            for (Node item : node.items()) {
                write(item, tokens);
            }
            tokens.writeEndArray();
        } else {
            tokens.writeEmbeddedObject(node);
        }
    }

    /** Follows the failure's path and asks for what should stand at its end, so that a node throws the error. */
    private static void explain(MismatchedInputException failure, Node root) {
        Node node = root;
        for (JsonMappingException.Reference step : failure.getPath()) {
            node = step.getFieldName() == null ? node.items().get(step.getIndex()) : node.get(step.getFieldName());
        }
        Class<?> expected = failure.getTargetType();
        if (expected == Vector3D.class) {
            node.items(3, "[1, 0, 0]").forEach(Node::number);
        } else if (expected == Node.class) {
            node.text();
        } else if (List.class.isAssignableFrom(expected)) {
            node.items();
        } else {
            node.fields();
        }
    }

    /** Finds the node from which a part of a value was bound. */
    @SuppressWarnings("ReferenceEquality") // Equal parts may stand in several places.
    private static Stream<Node> nodesOf(Object part, @Nullable Object value, Node node) {
        if (value == part) {
            return Stream.of(node);
        } else if (value instanceof List<?> list) {
            return IntStream.range(0, list.size())
                    .boxed()
                    .flatMap(i -> nodesOf(part, list.get(i), node.items().get(i)));
        } else if (value instanceof Record entry) {
            return Key.allOf(entry.getClass()).stream()
                    .flatMap(key -> nodesOf(
                            part, key.valueIn(entry), node.find(key.name()).orElse(node)));
        }
        return Stream.empty();
    }
}
