package dev.burnplan.format;

import static dev.burnplan.Missions.BURNPLAN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.burnplan.mission.InputException;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.SolverReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a plan file must hold, what it may hold, and how a fault in it is reported. */
class PlanFilesTest {

    private static final Path STORED = Path.of("src/test/resources/format-1");
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    /** The value at a pointer is replaced. The error must name a path, and the line on which that path stands. */
    @ParameterizedTest(name = "{0}: {1} = {2}")
    @CsvSource(delimiter = '|', textBlock = """
            transfer     | /status                      | "good"      | status                   | use one of
            transfer     | /burns                       | {}          | burns                    | expected a list
            transfer     | /burns/1                     | null        | burns[1]                 | in braces
            transfer     | /burns/1/t_s                 | null        | burns[1]                 | "t_s" is missing
            transfer     | /burns/1/t_s                 | 1e30        | burns[1].t_s             | 10000 years
            transfer     | /burns/1/cost_km_s           | [1]         | burns[1].cost_km_s       | a single value
            transfer     | /burns/1/dv_km_s             | [1, 2]      | burns[1].dv_km_s         | a list of 3
            transfer     | /burns/1/dv_km_s/2           | "x"         | burns[1].dv_km_s[2]      | a plain number
            transfer     | /burns/1/dv_km_s/2           | [1]         | burns[1].dv_km_s[2]      | a single value
            transfer     | /burns/1/before/position_km  | [0, 0, 0]   | burns[1].before          | no orbit
            transfer     | /end/velocity_km_s           | [0, 0, 0]   | end                      | no orbit
            transfer     | /end/velocity_km_s           | 7           | end.velocity_km_s        | a list of 3
            transfer     | /solver/starts               | -1          | solver.starts            | from 0 to
            transfer     | /solver/history/violation    | []          | solver.history.violation | a list of
            finite-burns | /segments/1/frame            | "RTN"       | segments[1].frame        | inertial
            finite-burns | /segments/1/after            | null        | segments[1]              | "after" is missing
            low_thrust   | /segments/2/mass_kg          | 0           | segments[2].mass_kg      | greater than zero
            low_thrust   | /segments/2/duration_s       | -1          | segments[2].duration_s   | greater than zero
            low_thrust   | /segments/2/thrust_n         | [1e9, 0, 0] | segments[2]              | not all of it
            tour         | /flybys/0/body               | "venis"     | flybys[0].body           | "venus"
            ascent       | /arcs                        | []          | arcs                     | from 1 to 1000
            ascent       | /arcs/3/stage                | 2           | arcs[3].stage            | from 0 to 1
            ascent       | /stages                      | []          | stages                   | a list of 2
            segments     | /durations_s                 | [1]         | durations_s              | a list of 6
            problem      | /variables                   | {}          | variables                | is missing
            """)
    void aFaultIsReportedAtItsLineAndPath(String kind, String pointer, String value, String path, String cure)
            throws IOException {
        JsonNode plan = stored(kind);
        JsonPointer at = JsonPointer.compile(pointer);
        if (plan.at(at.head()) instanceof ArrayNode list) {
            list.set(at.last().getMatchingIndex(), JSON.readTree(value));
        } else {
            ((ObjectNode) plan.at(at.head())).set(at.last().getMatchingProperty(), JSON.readTree(value));
        }
        Path file = write(plan);
        String message = assertThrows(InputException.class, () -> BURNPLAN.readPlan(file))
                .getMessage();
        String place = file + ":" + lineOf("/" + path.replace("]", "").replaceAll("[.\\[]", "/"), file) + ": " + path;
        assertTrue(message.startsWith(place + ":") || message.startsWith(place + " = "), message);
        assertTrue(message.contains(cure), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"geostationary", "finite-burns", "tour", "low_thrust", "ascent", "segments", "problem"})
    void keysKeepTheOrderOfRelease1(String kind) throws IOException {
        List<String> then = keys(stored(kind).toString());
        List<String> now = keys(BURNPLAN.toJson(BURNPLAN.readPlan(STORED.resolve(kind + "/plan.json"))));
        now.retainAll(then);
        assertEquals(then, now);
    }

    @Test
    void unknownKeysAndMissingDerivedKeysChangeNothing() throws IOException {
        ObjectNode plan = (ObjectNode) stored("tour");
        String expected = BURNPLAN.toJson(BURNPLAN.readPlan(write(plan)));
        for (String owner : List.of("", "/start", "/burns/0", "/flybys/0", "/flybys/0/before", "/solver")) {
            ((ObjectNode) plan.at(owner))
                    .remove(List.of("utc", "total_dv_km_s", "orbit_after", "turn_deg", "center"))
                    .put("at", 1)
                    .put("state", "unknown")
                    .set("of_a_later_version", JSON.readTree("{\"t_s\": [\"text\", {}]}"));
        }
        assertEquals(expected, BURNPLAN.toJson(BURNPLAN.readPlan(write(plan))));
    }

    @Test
    void aNameInAnotherCaseIsNoContradiction() throws IOException {
        JsonNode plan = stored("finite-burns");
        ((ObjectNode) plan.at("/segments/0")).put("frame", " Inertial ");
        assertEquals(List.of(), BURNPLAN.verify(write(plan)).faults());
    }

    @Test
    void theMethodAndTheStagesOfASearchAreKept() throws IOException {
        Plan plan = BURNPLAN.plan(BURNPLAN.readMission(STORED.resolve("problem/mission.json")));
        JsonNode file = JSON.readTree(BURNPLAN.toJson(plan));
        assertFalse(plan.solver().stages().isEmpty());
        assertEquals(plan.solver().method(), file.at("/solver/method").asText());
        assertEquals(JSON.readTree(JSON.writeValueAsString(plan.solver().stages())), file.at("/solver/stages"));
        SolverReport read = BURNPLAN.readPlan(write(file)).solver();
        assertEquals(plan.solver().method(), read.method());
        assertEquals(plan.solver().stages(), read.stages());
    }

    @Test
    void aPlanOfRelease1HasNoMethodAndNoStages() {
        SolverReport report =
                BURNPLAN.readPlan(STORED.resolve("problem/plan.json")).solver();
        assertNull(report.method());
        assertEquals(List.of(), report.stages());
    }

    /** Returns the pointer to each key outside the mission, in the text's order. */
    private static List<String> keys(String text) throws IOException {
        List<String> keys = new ArrayList<>();
        try (JsonParser parser = JSON.createParser(text)) {
            while (parser.nextToken() != null && !pointer(parser).equals("/mission")) {
                if (parser.hasToken(JsonToken.FIELD_NAME)) {
                    keys.add(pointer(parser));
                }
            }
        }
        return keys;
    }

    private static int lineOf(String pointer, Path file) throws IOException {
        try (JsonParser parser = JSON.createParser(file.toFile())) {
            while (parser.nextToken() != null) {
                if (pointer(parser).equals(pointer)) {
                    return parser.currentTokenLocation().getLineNr();
                }
            }
        }
        throw new AssertionError("the file has no " + pointer);
    }

    private static String pointer(JsonParser parser) {
        return parser.getParsingContext().pathAsPointer().toString();
    }

    private static JsonNode stored(String kind) throws IOException {
        return JSON.readTree(STORED.resolve(kind + "/plan.json").toFile());
    }

    private Path write(JsonNode plan) throws IOException {
        return Files.writeString(folder.resolve("plan.json"), plan.toPrettyString());
    }
}
