package dev.burnplan.sweep;

import static dev.burnplan.sweep.Folders.MARS;
import static dev.burnplan.sweep.Folders.arguments;
import static dev.burnplan.sweep.Folders.assertRefused;
import static dev.burnplan.sweep.Folders.assertSameFiles;
import static dev.burnplan.sweep.Folders.column;
import static dev.burnplan.sweep.Folders.rows;
import static dev.burnplan.sweep.Folders.sweep;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.burnplan.Missions;
import dev.burnplan.cli.Cli;
import dev.burnplan.format.parts.Kind;
import dev.burnplan.sweep.run.SweepFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {

    private static final String CATALOG = """
            full_name,epoch,e,a,i,om,w,ma
            Far,2461000.5,0.2,2.7,11,80,73,20
            "=HYPERLINK(""x""), near",2461000.5,0.05,1.05,1,10,20,30
            Broken,2461000.5,zero,1.3,2,3,4,5
            -Middle,2461000.5,0.2,1.4,4,100,200,300
            """;

    @TempDir
    Path folder;

    /** 5.6128 km/s is the reference case's optimum. */
    @Test
    void marsEndsInTheKnownPlanAndTheSummaryAgreesWithTheTable() throws IOException {
        JsonNode json = sweep(MARS, folder, "--grid", "185x31", "--launch-period", "21d", "--json")
                .json();
        List<Map<String, String>> rows = rows(folder.resolve("sweep.csv"));
        assertEquals(185 * 31, json.get("cells").asInt());
        assertEquals(185 * 31, rows.size());
        assertEquals("2026-08-01T00:00:00.000Z", rows.get(0).get("depart_utc"));
        assertEquals("2027-02-01T00:00:00.000Z", rows.get(rows.size() - 1).get("depart_utc"));
        assertEquals("420.00000000", rows.get(rows.size() - 1).get("flight_time_d"));
        Map<String, Double> daily = new TreeMap<>();
        rows.forEach(row -> daily.merge(row.get("depart_utc"), Double.valueOf(row.get("total_dv_km_s")), Math::min));
        List<Double> costs = List.copyOf(daily.values());
        assertEquals(Collections.min(costs), json.at("/best/total_dv_km_s").asDouble());
        double worst = IntStream.range(0, 185 - 21)
                .mapToDouble(day -> Collections.max(costs.subList(day, day + 22)))
                .min()
                .orElseThrow();
        assertEquals(worst, json.at("/launch_period/worst_dv_km_s").asDouble(), 1e-6);
        assertEquals(
                5612.8,
                Missions.BURNPLAN.readPlan(folder.resolve("best.plan.json")).objective(),
                0.05);
        assertEquals(0, Cli.run("verify", folder.resolve("best.plan.json")).exit());
    }

    /** Mars comes round every 780 days on average; its eccentricity moves each season by up to three months. */
    @Test
    void aDecadeHasOneOpportunityForEachSynodicPeriod() {
        JsonNode json = sweep(
                        MARS,
                        folder,
                        "--set",
                        "depart=[2026-01-01, 2036-01-01]",
                        "--grid",
                        "400x40",
                        "--keep",
                        "best",
                        "--json")
                .json();
        List<Instant> dates = new ArrayList<>();
        json.get("opportunities")
                .forEach(one ->
                        dates.add(Instant.parse(one.at("/best/depart_utc").asText())));
        assertEquals(5, dates.size());
        for (int i = 1; i < dates.size(); i++) {
            assertEquals(
                    780,
                    (double) Duration.between(dates.get(i - 1), dates.get(i)).toDays(),
                    90);
        }
    }

    @Test
    void betweenTwoOrbitsTheSummaryShowsBurnsThatAddUp() {
        String out = Cli.run("sweep", "missions/station-rendezvous.json", "--grid", "20x20", "--out", folder)
                .out();
        assertTrue(out.contains("First burn") && !out.contains("C3"), out);
        List<String> row = List.of(out.lines().toList().get(4).split(" +", -1));
        List<Double> last = row.subList(row.size() - 4, row.size()).stream()
                .map(Double::valueOf)
                .toList();
        // Each of the three is rounded to 1e-4 km/s.
        assertEquals(last.get(3), last.get(0) + last.get(1), 1.5e-4, out);
    }

    @Test
    void withNoAnswerEachRowSaysWhyAndThereIsNoPlan() throws IOException {
        Cli run =
                Cli.run(arguments(MARS, folder, "--grid", "3x9", "--keep", "best", "--set", "limits.total_dv=1 km/s"));
        assertEquals(1, run.exit());
        assertEquals(Collections.nCopies(3, "limits.total_dv"), column(folder.resolve("sweep.csv"), "status"));
        assertEquals(Collections.nCopies(3, ""), column(folder.resolve("sweep.csv"), "total_dv_km_s"));
        assertFalse(Files.exists(folder.resolve("best.plan.json")));
    }

    @Test
    void whenTimeIsMinimizedTheBestCellIsTheFirstToArrive() throws IOException {
        JsonNode json = sweep(
                        MARS,
                        folder,
                        "--grid",
                        "20x20",
                        "--json",
                        "--set",
                        "minimize=time",
                        "--set",
                        "limits.total_dv=8 km/s")
                .json();
        Optional<String> first = rows(folder.resolve("sweep.csv")).stream()
                .filter(row -> row.get("status").equals("ok"))
                .map(row -> row.get("arrive_utc"))
                .min(Comparator.naturalOrder());
        assertEquals(first.orElseThrow(), json.at("/best/arrive_utc").asText());
    }

    @Test
    void aCatalogIsRankedWithItsBadRowsSkippedAndItsNamesKeptAsText() throws IOException {
        Path catalog = Files.writeString(folder.resolve("catalog.csv"), CATALOG);
        Path best = folder.resolve("best");
        Cli run = sweep(MARS, best, "--targets", catalog, "--grid", "9x8", "--set", "to=null", "--json");
        assertTrue(
                run.err().contains("catalog.csv:4: Broken") && run.err().contains("1 of 4 objects skipped"), run.err());
        String formula = "'=HYPERLINK(\"x\"), near";
        assertEquals(List.of("Far", formula, "'-Middle"), column(best.resolve("sweep.csv"), "target"));
        List<Double> ranked = column(best.resolve("ranking.csv"), "total_dv_km_s").stream()
                .map(Double::valueOf)
                .toList();
        assertEquals(ranked.stream().sorted().toList(), ranked);
        assertEquals(ranked.get(0), run.json().at("/best/total_dv_km_s").asDouble());
        assertTrue(run.json().at("/plan/total_dv_km_s").asDouble() <= ranked.get(0));

        Path all = folder.resolve("all");
        sweep(MARS, all, "--targets", catalog, "--grid", "9x8", "--keep", "all");
        assertEquals(3 * 72, rows(all.resolve("sweep.csv")).size());
        assertEquals(-1, Files.mismatch(best.resolve("ranking.csv"), all.resolve("ranking.csv")));

        Path alone = folder.resolve("alone");
        sweep(MARS, alone, "--grid", "9x8", "--set", "to={file: '" + catalog + "', object: Far}");
        assertEquals(
                column(alone.resolve("sweep.csv"), "total_dv_km_s"),
                column(all.resolve("sweep.csv"), "total_dv_km_s").subList(0, 72));
    }

    @Test
    void aCatalogNeverChangesTheMissionsCentre() throws IOException {
        Path catalog = Files.writeString(folder.resolve("catalog.csv"), CATALOG);
        Cli run = Cli.run(
                arguments(MARS, folder.resolve("out"), "--targets", catalog, "--set", "from={altitude: 500 km}"));
        assertRefused("cannot coast about earth", run);
    }

    /** The reference is Hohmann's transfer, in closed form. */
    @Test
    void eachRowOfAStudyIsAnOptimumOnAnyNumberOfThreads() throws IOException {
        Path mission = Files.writeString(
                folder.resolve("up.yaml"),
                "{kind: transfer, from: {radius: 7000 km}, to: {radius: 8000 km}, burns: 2}");
        for (int threads : List.of(1, 3)) {
            sweep(
                    mission,
                    folder.resolve("on" + threads),
                    "--vary",
                    "to.radius=20000..-4000 km:5",
                    "--threads",
                    threads);
        }
        assertSameFiles(folder.resolve("on1"), folder.resolve("on3"));
        List<Map<String, String>> rows = rows(folder.resolve("on1/sweep.csv"));
        for (Map<String, String> row : rows.subList(0, 3)) {
            double ratio = Double.parseDouble(row.get("to.radius")) / 7000;
            double hohmann = Math.sqrt(398600.4418 / 7000)
                    * (Math.sqrt(2 * ratio / (1 + ratio)) - 1 + (1 - Math.sqrt(2 / (1 + ratio))) / Math.sqrt(ratio));
            assertEquals(hohmann, Double.parseDouble(row.get("objective")), 1e-7);
        }
        assertEquals("invalid", rows.get(4).get("status"));
        assertTrue(rows.get(4).get("reason").contains("to.radius"), rows.get(4).get("reason"));
    }

    @Test
    void aStudyOfAProblemListsItsVariablesAndKnowsWhichWayIsBetter() throws IOException {
        Path mission = Files.writeString(
                folder.resolve("box.yaml"),
                "{kind: problem, variables: {x: {start: 0, max: 1}, y: {start: 0, max: 1}}, maximize: x + 2*y}");
        Path out = folder.resolve("out");
        JsonNode json = sweep(
                        mission, out, "--vary", "variables.x.max=1..2:2", "--vary", "variables.y.max=5..1:3", "--json")
                .json();
        assertEquals(List.of("5", "3", "1", "5", "3", "1"), column(out.resolve("sweep.csv"), "variables.y.max"));
        assertEquals(12, json.at("/best/objective").asDouble(), 1e-9);
        assertEquals(2, json.at("/best/variables.x").asDouble(), 1e-9);
    }

    /** A rocket carries less to a higher orbit, and more is better. */
    @Test
    @Tag("long")
    void theBestRowOfAnAscentCarriesTheMost() throws IOException {
        Path mission = Files.writeString(folder.resolve("rocket.json"), Kind.ASCENT.template());
        JsonNode json = sweep(mission, folder.resolve("out"), "--vary", "to.apoapsis_altitude=900..400 km:2", "--json")
                .json();
        assertEquals(400, json.at("/best/to.apoapsis_altitude").asInt());
        assertEquals(
                json.at("/best/objective").asDouble(),
                json.at("/best/payload_kg").asDouble());
    }

    /** The two pass each other once in about 108 days, which is some 1700 revolutions. */
    @Test
    void aBestCellBeyondTheReachOfOneSearchIsStillFinished() throws IOException {
        Path mission = Files.writeString(
                folder.resolve("slow.yaml"),
                "{kind: rendezvous, from: {altitude: 400 km}, to: {altitude: 402.7 km, true_anomaly: -60 deg}, depart: [0, 100 d], flight_time: [40 min, 80 min], burns: 2}");
        JsonNode json = sweep(mission, folder.resolve("out"), "--grid", "500x10", "--json")
                .json();
        assertTrue(
                json.at("/plan/total_dv_km_s").asDouble()
                        <= json.at("/best/total_dv_km_s").asDouble(),
                json.toString());
        assertTrue(json.get("warnings").toString().contains("narrower windows"), json.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --grid=100000x100000                  | at most 1000000000 cells
            --grid=99999999999999999999x1         | at most 1000000000 cells
            --grid=0x5                            | from 1 to
            --grid=200                            | such as 200x100
            --keep=some                           | all, best
            --launch-period=300d                  | is longer than the 184 d
            --launch-period=21                    | has no unit
            --vary=limit.burn=1..2km/s:2          | did you mean "limits"
            --vary=burns=2..3:2 --grid=5x5        | does not go with
            --targets=missing.csv                 | missing.csv
            --set=kind=transfer                   | --vary
            --spark=local                         | this build has no Spark
            """)
    void aBadQuestionIsRefusedAndLeavesTheFolderFreeForAGoodOne(String options, String cause) throws IOException {
        assertRefused(cause, Cli.run(arguments(MARS, folder, (Object[]) options.split(" ", -1))));
        SweepFolder.open(folder, "another").close();
    }
}
