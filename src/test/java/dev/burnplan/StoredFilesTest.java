package dev.burnplan;

import static dev.burnplan.Missions.BURNPLAN;
import static dev.burnplan.Missions.ENVIRONMENT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.burnplan.cli.Cli;
import dev.burnplan.format.MissionWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Files that version 1.0.0 stored, which every later one must open. They are never made again: if one of these tests
 * fails, the code needs a migration. Each folder has a mission, its plan, and a sweep that was stopped part of the way.
 */
class StoredFilesTest {

    private static final Path STORED = Path.of("src/test/resources/format-1");
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    static List<Path> cases() throws IOException {
        try (Stream<Path> folders = Files.list(STORED)) {
            return folders.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aMissionMeansWhatItMeant(Path stored) throws IOException {
        JsonNode resolved =
                JSON.readTree(MissionWriter.write(BURNPLAN.readMission(stored.resolve("mission.json")), ENVIRONMENT)
                        .write());
        JsonNode then = JSON.readTree(stored.resolve("plan.json").toFile()).get("mission");
        // A plan holds only its own span of a table.
        then.findParents("table").forEach(orbit -> ((ObjectNode) orbit.get("table")).remove("segments"));
        assertKept(then, resolved, "");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aPlanOpensWholeAndStillFlies(Path stored) throws IOException {
        Path file = stored.resolve("plan.json");
        assertKept(JSON.readTree(file.toFile()), JSON.readTree(BURNPLAN.toJson(BURNPLAN.readPlan(file))), "");
        assertEquals(List.of(), BURNPLAN.verify(file).faults());
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("cases")
    void aSweepGoesOnWhereItStopped(Path stored) throws IOException {
        try (Stream<Path> files = Files.walk(stored)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(stored.relativize(file)));
            }
        }
        Path out = folder.resolve("sweep");
        String done = Files.readString(out.resolve(".sweep/rows.part"));
        assertFalse(Files.exists(out.resolve("sweep.csv")));
        List<Object> command =
                new ArrayList<>(List.of("sweep", folder.resolve("mission.json"), "--json", "--out", out));
        Files.readAllLines(folder.resolve("sweep-options.txt"))
                .forEach(option -> command.add(option.replace("FOLDER", folder.toString())));
        Cli run = Cli.run(command.toArray());
        assertEquals(0, run.exit(), run.err());
        long resumed = run.json().get("resumed_cells").asLong();
        assertTrue(0 < resumed && resumed < run.json().get("cells").asLong(), run.out());
        String table = Files.readString(out.resolve("sweep.csv"));
        assertTrue(table.startsWith(done) && table.length() > done.length());
        assertEquals(List.of(), BURNPLAN.verify(out.resolve("best.plan.json")).faults());
    }

    @Test
    void aNewerFormatIsRefusedByName() throws IOException {
        Path mission = STORED.resolve("rendezvous/mission.json");
        String text = Files.readString(STORED.resolve("rendezvous/plan.json"));
        Path plan = Files.writeString(folder.resolve("plan.json"), text.replaceFirst("\"format\": 1", "\"format\": 7"));
        Files.writeString(Files.createDirectory(folder.resolve(".sweep")).resolve("format"), "7");
        for (Cli run : List.of(
                Cli.run("check", mission, "--set", "format=7"),
                Cli.run("verify", plan),
                Cli.run("sweep", mission, "--grid", "2x2", "--out", folder))) {
            assertEquals(2, run.exit());
            assertTrue(run.err().matches("(?s).*format.{0,4}7.*newer than this burnplan.*"), run.err());
        }
    }

    /** Later versions may add keys. A change of unit may move a last digit, and on a circle the angles are then noise. */
    private static void assertKept(JsonNode stored, JsonNode read, String path) {
        if (stored.isNumber()) {
            assertTrue(read.isNumber(), path);
            assertEquals(stored.asDouble(), read.asDouble(), 1e-9 * Math.max(1, Math.abs(stored.asDouble())), path);
        } else if (stored.isValueNode()) {
            assertEquals(stored, read, path);
        } else if (stored.isArray()) {
            assertEquals(stored.size(), read.size(), path);
            for (int i = 0; i < stored.size(); i++) {
                assertKept(stored.get(i), read.get(i), path + "/" + i);
            }
        } else if (!path.endsWith("orbit_after")) {
            stored.properties()
                    .forEach(key -> assertKept(key.getValue(), read.path(key.getKey()), path + "/" + key.getKey()));
        }
    }
}
