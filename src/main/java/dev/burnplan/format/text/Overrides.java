package dev.burnplan.format.text;

import dev.burnplan.mission.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Replaces values of a document, as {@code --set key.path=VALUE} asks. */
public final class Overrides {

    /** The option by which a catalog's targets replace a mission's own. */
    public static final String TARGETS = "--targets";

    private Overrides() {}

    /**
     * Returns the document with each {@code key.path=VALUE} applied in turn. An item of a list is named by its index
     * from zero, as {@code depart[1]} or {@code depart.1}; the value {@code null} removes a key.
     */
    public static Node apply(Node document, List<String> assignments) {
        return apply(document, assignments, "--set");
    }

    /** Does the same for another option, which errors then name. */
    public static Node apply(Node document, List<String> assignments, String option) {
        Node result = document;
        for (String assignment : assignments) {
            int equals = assignment.indexOf('=');
            String path = equals < 0 ? "" : assignment.substring(0, equals).strip();
            List<String> steps = steps(path);
            if (steps.contains("")) {
                throw new InputException(
                        option + " " + assignment + ": expected key.path=VALUE, such as limits.burn=\"700 m/s\"");
            }
            result = set(result, steps, assignment.substring(equals + 1), option);
        }
        return result;
    }

    /** Returns the keys and indexes of a path. */
    public static List<String> steps(String path) {
        return List.of(path.replace("]", "").split("[.\\[]", -1));
    }

    private static Node set(Node node, List<String> steps, String value, String option) {
        if (steps.isEmpty()) {
            return Documents.parseValue(value, option, node.path());
        }
        String step = steps.get(0);
        List<String> rest = steps.subList(1, steps.size());
        if (node.isList()) {
            List<Node> items = new ArrayList<>(node.items());
            int index = new Node(option, "the index into " + node.path(), new Node.Scalar(step))
                    .integer(0, items.size() - 1);
            items.set(index, set(items.get(index), rest, value, option));
            return new Node(node.place(), node.path(), new Node.Items(List.copyOf(items)));
        }
        if (!node.isObject() && !node.isNothing()) {
            throw node.error("is a single value, so " + option + " finds no \"" + step + "\" in it; set all of it");
        }
        Map<String, Node> fields = new LinkedHashMap<>(node.isObject() ? node.fields() : Map.of());
        Node absent = new Node(option, Node.join(node.path(), step), new Node.Nothing());
        fields.put(step, set(fields.getOrDefault(step, absent), rest, value, option));
        return new Node(node.place(), node.path(), new Node.Fields(fields));
    }
}
