package dev.burnplan.format.text;

import dev.burnplan.mission.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Replaces values of a document, as {@code --set key.path=VALUE} asks. */
public final class Overrides {

    private static final String OPTION = "--set";

    private Overrides() {}

    /**
     * Returns the document with each {@code key.path=VALUE} applied in turn. An item of a list is named by its index
     * from zero, as {@code depart[1]} or {@code depart.1}; the value {@code null} removes a key.
     */
    public static Node apply(Node document, List<String> assignments) {
        Node result = document;
        for (String assignment : assignments) {
            int equals = assignment.indexOf('=');
            String path = equals < 0 ? "" : assignment.substring(0, equals).strip();
            List<String> steps = List.of(path.replace("]", "").split("[.\\[]", -1));
            if (steps.contains("")) {
                throw new InputException(
                        OPTION + " " + assignment + ": expected key.path=VALUE, such as limits.burn=\"700 m/s\"");
            }
            result = set(result, steps, assignment.substring(equals + 1));
        }
        return result;
    }

    private static Node set(Node node, List<String> steps, String value) {
        if (steps.isEmpty()) {
            return Documents.parseValue(value, OPTION, node.path());
        }
        String step = steps.get(0);
        List<String> rest = steps.subList(1, steps.size());
        if (node.isList()) {
            List<Node> items = new ArrayList<>(node.items());
            int index = new Node(OPTION, "the index into " + node.path(), new Node.Scalar(step))
                    .integer(0, items.size() - 1);
            items.set(index, set(items.get(index), rest, value));
            return new Node(node.place(), node.path(), new Node.Items(List.copyOf(items)));
        }
        if (!node.isObject() && !node.isNothing()) {
            throw node.error("is a single value, so " + OPTION + " finds no \"" + step + "\" in it; set all of it");
        }
        Map<String, Node> fields = new LinkedHashMap<>(node.isObject() ? node.fields() : Map.of());
        Node absent = new Node(OPTION, Node.join(node.path(), step), new Node.Nothing());
        fields.put(step, set(fields.getOrDefault(step, absent), rest, value));
        return new Node(node.place(), node.path(), new Node.Fields(fields));
    }
}
