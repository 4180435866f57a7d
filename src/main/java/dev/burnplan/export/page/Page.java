package dev.burnplan.export.page;

import dev.burnplan.format.text.Json;
import dev.burnplan.format.text.Sha256;
import dev.burnplan.present.Fact;
import dev.burnplan.present.Table;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The blocks of a report, and the HTML file that holds them with all that draws them. */
public final class Page {

    /** An abridged table keeps this many rows at each end: tens of thousands would stall a browser. */
    private static final int KEPT_ROWS = 1000;

    private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";
    private static final List<String> SCRIPTS = List.of("figure.js", "chart.js", "map.js", "scene.js", "page.js");
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private final List<Json> blocks = new ArrayList<>();

    /** Adds a title, with the reasons not to rely on what follows, and the lesser warnings. */
    public void heading(String title, String subtitle, List<String> alarms, List<String> warnings) {
        add(new Json()
                .put("type", "heading")
                .put("title", title)
                .put("subtitle", subtitle)
                .put("alarms", alarms)
                .put("warnings", warnings));
    }

    public void facts(List<Fact> facts) {
        List<Json> cards = facts.stream()
                .map(fact -> new Json()
                        .put("name", fact.name())
                        .put("value", fact.value())
                        .put("detail", fact.detail()))
                .toList();
        add(new Json().put("type", "facts").put("facts", cards));
    }

    /** Adds a table, unless it has no row. */
    public void table(Table table) {
        if (table.isEmpty()) {
            return;
        }
        List<Json> columns = table.columns().stream()
                .map(column -> new Json()
                        .put("name", column.name())
                        .put("unit", Axis.superscripted(column.unit()))
                        .put("isNumber", column.isNumber()))
                .toList();
        add(new Json()
                .put("type", "table")
                .put("title", table.title())
                .put("note", table.note())
                .put("sortable", table.is(Table.Rows.SORTABLE))
                .put("columns", columns)
                .put("rows", table.rows(KEPT_ROWS)));
    }

    public void add(Json block) {
        blocks.add(block);
    }

    /** Returns the file, in ASCII so that no encoding can spoil it. Its policy lets only its own script run. */
    public String html(String title) {
        StringBuilder code =
                new StringBuilder("/*\n" + resource(D3 + "LICENSE") + "*/\n" + resource(D3 + "dist/d3.min.js"));
        SCRIPTS.forEach(name -> code.append('\n').append(resource(name)));
        String script = Pattern.compile("[^\\x00-\\x7f]")
                .matcher(code.toString().replace("\r", ""))
                .replaceAll(found -> String.format(
                        Locale.ROOT, "\\\\u%04x", (int) found.group().charAt(0)));
        StringBuilder inertTitle = new StringBuilder();
        title.replaceAll("\\p{Cc}", " ")
                .codePoints()
                .forEach(c ->
                        inertTitle.append(c > '~' || c == '<' || c == '&' ? "&#" + c + ";" : Character.toString(c)));
        Map<String, String> slots = Map.of(
                "title", inertTitle.toString(),
                "style", resource("report.css"),
                "data", new Json().put("blocks", blocks).write().replace("<", "\\u003c"),
                "script", script,
                "hash", new Sha256().add(script).base64());
        return SLOT.matcher(resource("report.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
    }

    private static String resource(String name) {
        try (InputStream in = Page.class.getResourceAsStream(name)) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
