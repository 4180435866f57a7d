package dev.burnplan.export;

import dev.burnplan.astro.Body;
import java.util.List;

/** The text of a GMAT script, statement by statement. */
final class GmatScript {

    private final StringBuilder text = new StringBuilder();

    static String name(Body body) {
        return body == Body.MOON ? "Luna" : Text.capitalized(body);
    }

    void create(String type, String name) {
        line("\nCreate " + type + " " + name + ";");
    }

    void set(String resource, String field, double value) {
        set(resource, field, Text.exact(value));
    }

    void set(String resource, String field, String value) {
        line(resource + "." + field + " = " + value + ";");
    }

    void set(String resource, String field, List<String> names) {
        set(resource, field, "{" + String.join(", ", names) + "}");
    }

    void comment(String words) {
        line("% " + words);
    }

    void line(String line) {
        text.append(line).append('\n');
    }

    String text() {
        return text.toString();
    }
}
