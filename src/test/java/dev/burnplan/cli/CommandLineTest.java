package dev.burnplan.cli;

import static dev.burnplan.Missions.BURNPLAN;
import static dev.burnplan.Missions.reference;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.burnplan.Missions;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {

    private static final Path ENCKE = Path.of("missions/encke-1980.json");

    @TempDir
    Path folder;

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("missions"))) {
            return files.filter(file -> file.toString().matches(".*\\.(json|yaml)"))
                    .sorted()
                    .toList();
        }
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleIsSolvedAndItsPlanStandsAlone(Path example) throws IOException {
        // Other tests need these plans too, and the searches are most of the time.
        String json = BURNPLAN.toJson(Missions.plan(BURNPLAN.readMission(example)));
        JsonNode written = new Cli(0, json, "").json();
        assertEquals("optimal", written.get("status").asText());
        Path plan = Files.writeString(folder.resolve("plan.json"), json);
        Cli verify = Cli.run("verify", plan);
        assertEquals(0, verify.exit(), verify.out());
        Cli report = Cli.run("export", plan, "--format", "html");
        assertEquals(0, report.exit(), report.err());
        assertSameNumbers(written, new Cli(0, BURNPLAN.toJson(BURNPLAN.readPlan(plan)), "").json(), "");
    }

    /** A change of unit and back may move the last digit, and on a circular orbit the angles are then noise. */
    private static void assertSameNumbers(JsonNode written, JsonNode rewritten, String path) {
        if (written.isNumber()) {
            assertEquals(
                    written.asDouble(), rewritten.asDouble(), 1e-9 * Math.max(1, Math.abs(written.asDouble())), path);
        } else if (path.equals("/mission/from/argp")) {
            assertEquals(degrees(written), degrees(rewritten), 1e-9 * Math.max(1, Math.abs(degrees(written))), path);
        } else if (written.isValueNode()) {
            assertEquals(written, rewritten, path);
        } else if (!path.endsWith("orbit_after")) {
            assertEquals(written.size(), rewritten.size(), path);
            written.properties()
                    .forEach(key ->
                            assertSameNumbers(key.getValue(), rewritten.path(key.getKey()), path + "/" + key.getKey()));
            for (int i = 0; written.isArray() && i < written.size(); i++) {
                assertSameNumbers(written.get(i), rewritten.get(i), path + "/" + i);
            }
        }
    }

    private static double degrees(JsonNode angle) {
        return Double.parseDouble(angle.asText().replace(" deg", ""));
    }

    /** The burns of a Hohmann transfer and its time of flight, in closed form; the propellant by the rocket equation. */
    @Test
    void theTableShowsTheBurnsAndTheWaitApartFromTheFlight() {
        String out = Cli.run(
                        "run",
                        reference("transfer-hohmann"),
                        "--set=epoch=2027-03-01",
                        "--set=depart=[2 d, 3 d]",
                        "--set=spacecraft={mass: 1000 kg, isp: 300 s}")
                .out()
                .replaceAll(" +", " ");
        assertTrue(out.contains("1 2027-03-03 00:00:00 2454.59 0.00 2454.59 0.00 565.83 200.0 35786.0 0.000"), out);
        assertTrue(out.contains("Wait 2 d after the epoch"), out);
        // Half the period of the ellipse from 200 to 35,786 km is 5.258867 h.
        assertTrue(out.contains("Flight 5.25887 h"), out);
        assertTrue(out.contains("Status optimal") && out.contains("Re-flight misses by 0."), out);
    }

    @Test
    void aPriceIsShownInTheUsersUnits() {
        String out = Cli.run("run", reference("transfer-bi-elliptic")).out();
        assertTrue(out.matches("(?s).*limits.max_radius: 1000 km more saves 0\\.\\d+ m/s.*"), out);
    }

    @Test
    void theNumberOfThreadsChangesNothing() {
        Path mission = reference("seed-geostationary");
        String one =
                Cli.run("run", mission, "--json", "--seed", 7, "--threads", 1).out();
        assertEquals(
                one,
                Cli.run("run", mission, "--json", "--seed", 7, "--threads", 5).out());
        assertFalse(one.equals(Cli.run("run", mission, "--json", "--seed", 8).out()));
    }

    @ParameterizedTest
    @CsvSource({
        "/burns/0/dv_km_s, 0",
        "/burns/1/dv_km_s, 2",
        "/burns/1, t_s",
        "/burns/0, cost_km_s",
        "/start/position_km, 1",
        "/end/velocity_km_s, 0",
        "'', total_dv_km_s",
        "'', objective"
    })
    void anEditedPlanFailsVerify(String owner, String key) throws IOException {
        JsonNode plan = Cli.run("run", ENCKE, "--json").json();
        if (plan.at(owner) instanceof ArrayNode vector) {
            vector.set(
                    Integer.parseInt(key),
                    1.001 * vector.get(Integer.parseInt(key)).asDouble());
        } else {
            ((ObjectNode) plan.at(owner))
                    .put(key, 1.001 * plan.at(owner).get(key).asDouble());
        }
        Path file = folder.resolve("edited.json");
        new ObjectMapper().writeValue(file.toFile(), plan);
        Cli verify = Cli.run("verify", file, "--json");
        assertEquals(1, verify.exit(), verify.err());
        assertFalse(verify.json().get("passes").asBoolean());
        assertEquals(1, Cli.run("export", file, "--format", "opm").exit());
    }

    @Test
    void anInfeasibleMissionExitsWithOneAndStillPrintsItsJson() {
        Cli run = Cli.run("run", reference("transfer-too-little-fuel"), "--json");
        assertEquals(1, run.exit());
        assertEquals("infeasible", run.json().get("status").asText());
    }

    @Test
    void anUnboundedProblemFails() throws IOException {
        Path file =
                Files.writeString(folder.resolve("p.yaml"), "{kind: problem, variables: {x: {start: 1}}, minimize: x}");
        Cli run = Cli.run("run", file, "--json");
        assertEquals(1, run.exit());
        assertEquals("failed", run.json().get("status").asText());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "rnu",
                "run",
                "run nowhere.json",
                "run missions",
                "run pom.xml",
                "run missions/mars-2026.json --solver newton",
                "run missions/mars-2026.json --threads 0",
                "run missions/mars-2026.json --time-limit 30",
                "run missions/mars-2026.json --set burns",
                "run missions/mars-2026.json --set depart[1]=2070-01-01",
                "run missions/mars-2026.json --set arrive=2026-01-01",
                "run missions/mars-2026.json --out pom.xml",
                "run missions/three-stage-rocket.json --set maximize=m1+*2",
                "verify missions/mars-2026.json",
                "state mars --at 2070-01-01",
                "new orbit"
            })
    void badInputExitsWithTwoAndNoStackTrace(String command) {
        Cli run = Cli.run(command.isEmpty() ? new Object[0] : (Object[]) command.split(" ", -1));
        assertEquals(2, run.exit(), run.err());
        assertEquals("", run.out());
        assertTrue(run.err().startsWith("error: ") && !run.err().contains("\tat "), run.err());
    }

    /** Mars came within 55.758 million km of the Earth on 2003-08-27 at 09:51 UTC (JPL). */
    @Test
    void stateGivesAPlanet() {
        JsonNode state = Cli.run("state", "mars", "--at", "2003-08-27T09:51:00Z", "--center", "earth", "--json")
                .json();
        JsonNode position = state.get("position_km");
        assertEquals("EME2000", state.get("frame").asText());
        assertEquals(
                55.758e6,
                Math.hypot(
                        Math.hypot(position.get(0).asDouble(), position.get(1).asDouble()),
                        position.get(2).asDouble()),
                1e3);
    }

    @Test
    void aTimeLimitKeepsTheBestPlanSoFar() {
        Cli run = Cli.run("run", reference("rendezvous-leo"), "--json", "--time-limit", "1e-6s");
        assertEquals(0, run.exit(), run.err());
        assertTrue(run.json().at("/solver/cut_short").asBoolean());
        assertTrue(run.err().contains("cut short") && !run.err().contains("\r"), run.err());
    }

    /** The first sign of the progress bar shows that the search is under way. SIGTERM is handled as Ctrl-C is. */
    @Test
    void anInterruptKeepsTheBestPlanSoFar() throws IOException, InterruptedException {
        Path out = folder.resolve("out.json");
        Process process = Cli.process(
                        List.of("-Dburnplan.terminal=true"),
                        "run",
                        reference("rendezvous-leo"),
                        "--json",
                        "--set=arrive=[0 h, 30 h]",
                        "--solver=dfp-penalty")
                .redirectOutput(out.toFile())
                .start();
        try (BufferedReader err = process.errorReader(StandardCharsets.UTF_8)) {
            String line = err.readLine();
            while (!line.matches(".*burns \\[[#-]+] \\d+/\\d+.*")) {
                line = err.readLine();
            }
            process.toHandle().destroy();
            assertEquals(0, process.waitFor());
        } finally {
            process.destroyForcibly();
        }
        assertTrue(new ObjectMapper()
                .readTree(out.toFile())
                .at("/solver/cut_short")
                .asBoolean());
        assertEquals(0, Cli.run("verify", out).exit());
    }
}
