package dev.burnplan.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.burnplan.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Opens the report of each sort of sweep in a real browser. */
@Tag("long")
class SweepReportTest {

    private static final String MARS = "missions/mars-2026.json";

    @RegisterExtension
    static final Browser BROWSER = new Browser();

    @TempDir
    Path folder;

    private JsonNode sweep(int exit, Object mission, String options) throws IOException {
        Path out = folder.resolve("out");
        Cli run = Cli.run(
                Stream.concat(Stream.of("sweep", mission, "--json", "--out", out), Stream.of(options.split(" ", -1)))
                        .toArray());
        assertEquals(exit, run.exit(), run.err());
        BROWSER.open(out.resolve("report.html"));
        return run.json();
    }

    @Test
    void aLargePorkchopIsThinnedWithoutLosingItsMinimum() throws IOException {
        JsonNode best = sweep(0, MARS, "--grid 331x293 --launch-period 21d").get("best");
        Number least = (Number) BROWSER.driver().executeScript("""
                const map = JSON.parse(document.getElementById('data').textContent).blocks.find(b => b.type === 'map');
                const at = map.xs.indexOf(map.best.x) * map.ys.length + d3.leastIndex(map.ys, y => Math.abs(y - map.best.y));
                return map.xs.length < 160 && map.layers[0].values[at] === d3.min(map.layers[0].values) && map.layers[0].values[at]""");
        assertEquals(best.get("total_dv_km_s").asDouble(), least.doubleValue(), 5e-5);
        List<String> words = BROWSER.texts("Porkchop", "text");
        assertTrue(
                words.containsAll(List.of("Departure (UTC)", "Arrival (UTC)", "Launch period", "Oct 2026")),
                words.toString());
        assertEquals(List.of("Earth to Mars, 2026", "The best plan"), BROWSER.texts("h1"));
    }

    @Test
    void thePointerAndTheButtonsOfAPorkchopWork() throws IOException {
        JsonNode best = sweep(0, MARS, "--grid 40x30").get("best");
        for (String view : List.of("Flight time", "Arrival")) {
            BROWSER.press("Porkchop", view);
            List<String> tip =
                    BROWSER.pointAt(BROWSER.in("Porkchop", ".mark")).lines().toList();
            assertEquals(
                    "Departure: " + best.get("depart_utc").asText().substring(0, 10),
                    tip.get(0).substring(0, 21));
            assertEquals(
                    "Arrival: " + best.get("arrive_utc").asText().substring(0, 10),
                    tip.get(1).substring(0, 19));
            List<String> columns = List.of("flight_time_d", "total_dv_km_s", "c3_km2_s2", "arrival_vinf_km_s");
            for (int k = 0; k < columns.size(); k++) {
                assertEquals(
                        best.get(columns.get(k)).asDouble(),
                        Double.parseDouble(tip.get(2 + k).replaceAll(".*: | .*", "")),
                        1e-3,
                        tip.toString());
            }
        }
        Set<List<String>> levels = new HashSet<>();
        for (String layer : List.of("C3", "Arrival speed", "Total Δv")) {
            BROWSER.press("Porkchop", layer);
            assertTrue(BROWSER.texts("Porkchop", ".level").size() > 4, layer);
            assertTrue(levels.add(BROWSER.texts("Porkchop", ".level")), layer);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--grid 30x20 --keep best, Cost by departure",
        "--grid 30x1, Cost by departure",
        "--grid 1x30, Cost by flight time"
    })
    void aGridWithOneDimensionIsACurve(String options, String figure) throws IOException {
        sweep(0, MARS, options);
        assertEquals(30, BROWSER.texts(figure, ".series circle").size());
        assertFalse(BROWSER.texts("h2").contains("Porkchop"));
    }

    @Test
    void aSweepWithNoAnswerSaysSo() throws IOException {
        sweep(1, MARS, "--grid 8x8 --set limits.total_dv=1km/s");
        assertTrue(BROWSER.texts(".alarm").get(0).contains("limit"));
    }

    @ParameterizedTest
    @CsvSource({
        "--vary define.a=1..3:7, .series circle, 7",
        "--vary define.a=1..3:7 --vary define.b=-1..1:3, path.series, 3",
        "--vary define.b=-1..1:5 --vary define.a=1..3:7, .mark, 1"
    })
    void aStudyIsCurvesOrAMap(String options, String parts, int count) throws IOException {
        Path problem = Files.writeString(folder.resolve("hill.json"), """
                {"kind": "problem", "variables": {"x": {"start": 0}}, "define": {"a": 1, "b": 0},
                 "maximize": "5 - (x - a)^2 - (a - 2)^2 - b^2"}""");
        sweep(0, problem, options);
        assertEquals(count, BROWSER.texts("Study", parts).size());
        String tip = BROWSER.pointAt(BROWSER.in("Study", ".mark"));
        assertTrue(tip.contains("define.a: 2") && tip.contains("Objective: 5"), tip);
        assertEquals("5", BROWSER.fact("Best plan"));
    }

    @Test
    void aRankingSortsAndShowsNamesAsText() throws IOException {
        Path catalog = Files.writeString(folder.resolve("catalog.csv"), """
                full_name,epoch,a,e,i,om,w,ma
                Far,2461000.5,2.4,0.1,9,30,40,50
                </script><img src=x>,2461000.5,1.1,0.1,2,10,20,30
                Middle,2461000.5,1.5,0.1,4,60,70,200
                """);
        sweep(0, MARS, "--grid 12x12 --targets " + catalog);
        List<String> names = BROWSER.texts("Ranking", "td:nth-child(2)");
        assertEquals(Set.of("Far", "Middle", "</script><img src=x>"), Set.copyOf(names));
        assertEquals(names.get(0), BROWSER.fact("Best target"));
        assertEquals(List.of(), BROWSER.all("img"));
        BROWSER.press("Ranking", "Total Δv");
        assertEquals(names, BROWSER.texts("Ranking", "td:nth-child(2)"));
        BROWSER.press("Ranking", "Total Δv");
        assertEquals(List.of("3", "2", "1"), BROWSER.texts("Ranking", "td:first-child"));
    }
}
