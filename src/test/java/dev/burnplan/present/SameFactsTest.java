package dev.burnplan.present;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.burnplan.cli.Cli;
import dev.burnplan.format.parts.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads the terminal's text and the report's data of one command, and compares what they say. */
class SameFactsTest {

    private static final Pattern DATA = Pattern.compile("(?s)id=\"data\"[^>]*>(.*?)</script>");

    /** The tables that the terminal states as a fact. */
    private static final Set<String> BREAKDOWNS = Set.of("Limits", "Δv budget");

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Kind.class)
    void aPlanOfEveryKind(Kind kind) throws IOException {
        Path mission = Files.writeString(
                folder.resolve("new.json"), Cli.run("new", kind.key()).out());

        String text = assertSameOfPlan(0, mission);

        assertEquals("optimal", facts(text, "Status").get("Status").split(" ", -1)[0]);
    }

    @Test
    void aPlanThatBreaksALimit() throws IOException {
        Path mission = Files.writeString(folder.resolve("tight.json"), """
                {"kind": "transfer", "from": {"altitude": "200 km"}, "to": {"altitude": "9000 km"}, "burns": 2,
                 "limits": {"total_dv": "100 m/s"}}""");

        assertEquals("limit", facts(assertSameOfPlan(1, mission), "Status").get("Cause"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--grid 30x20 --launch-period 21d",
                "--grid 8x8 --targets CATALOG",
                "--vary departure.parking_altitude=200km..400km:2"
            })
    void aSweepOfEverySort(String options) throws IOException {
        Path catalog = Files.writeString(folder.resolve("catalog.csv"), """
                full_name,epoch,a,e,i,om,w,ma
                Near,2461000.5,1.1,0.1,2,10,20,30
                Far,2461000.5,2.4,0.1,9,30,40,50
                """);
        Path out = folder.resolve("out");
        Cli run = Cli.run(Stream.concat(
                        Stream.of("sweep", "missions/mars-2026.json", "--out", out),
                        Stream.of(options.split(" ", -1)).map(word -> word.equals("CATALOG") ? catalog : word))
                .toArray());
        assertEquals(0, run.exit(), run.err());
        List<JsonNode> blocks = blocks(out);
        Map<String, String> printed = facts(run.out(), "Best plan");

        // A report is the same however the sweep was run, and has the prices in the part on the best plan.
        printed.keySet().removeAll(Set.of("Time", "Files", "Prices"));
        assertEquals(printed, facts(blocks));
        assertRowsPrinted(blocks, Set.of("Opportunities", "Ranking")::contains, run.out());
    }

    private String assertSameOfPlan(int exit, Path mission) throws IOException {
        Cli run = Cli.run("run", mission, "--out", folder);
        assertEquals(exit, run.exit(), run.err());
        List<JsonNode> blocks = blocks(folder);

        assertEquals(facts(run.out(), "Status"), facts(blocks));
        assertTrue(assertRowsPrinted(blocks, title -> !BREAKDOWNS.contains(title), run.out()) > 0);
        return run.out();
    }

    /** Returns how many rows it has compared. */
    private static int assertRowsPrinted(List<JsonNode> blocks, Predicate<String> titles, String text) {
        List<String> lines = text.lines().map(SameFactsTest::words).toList();
        int count = 0;
        for (JsonNode block : blocks) {
            if (titles.test(block.path("title").asText())) {
                for (JsonNode row : block.path("rows")) {
                    List<String> cells = new ArrayList<>();
                    row.forEach(cell -> cells.add(cell.asText()));
                    assertTrue(lines.contains(words(String.join(" ", cells))), row + " is not in\n" + text);
                    count++;
                }
            }
        }
        return count;
    }

    private static List<JsonNode> blocks(Path folder) throws IOException {
        Matcher data = DATA.matcher(Files.readString(folder.resolve("report.html")));
        assertTrue(data.find());
        List<JsonNode> blocks = new ArrayList<>();
        new ObjectMapper().readTree(data.group(1)).get("blocks").forEach(blocks::add);
        return blocks;
    }

    /** Returns the first facts of a report. */
    private static Map<String, String> facts(List<JsonNode> blocks) {
        Map<String, String> facts = new LinkedHashMap<>();
        for (JsonNode fact : blocks.stream()
                .filter(block -> block.has("facts"))
                .findFirst()
                .orElseThrow()
                .get("facts")) {
            add(
                    facts,
                    fact.get("name").asText(),
                    fact.get("value").asText() + " " + fact.get("detail").asText());
        }
        return facts;
    }

    /** Returns the facts of the printed paragraph that has one of this name. A line with no name continues the last. */
    private static Map<String, String> facts(String text, String known) {
        String paragraph = Stream.of(text.split("\n\n", -1))
                .filter(lines -> lines.lines().anyMatch(line -> line.startsWith(known + "  ")))
                .findFirst()
                .orElseThrow();
        Map<String, String> facts = new LinkedHashMap<>();
        String name = "";
        for (String line : paragraph.lines().toList()) {
            String[] parts = line.split(" {2,}", 2);
            name = parts[0].isEmpty() ? name : parts[0];
            add(facts, name, parts[1]);
        }
        return facts;
    }

    private static void add(Map<String, String> facts, String name, String text) {
        facts.merge(name, words(text), (earlier, later) -> earlier + "\n" + later);
    }

    /** Drops what only the layout decides: the spacing, and the punctuation between phrases. */
    private static String words(String text) {
        return text.replaceAll("[,:;]? +", " ").strip();
    }
}
