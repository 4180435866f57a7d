package dev.burnplan;

import static dev.burnplan.Missions.BURNPLAN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.burnplan.export.ExportFormat;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.Mission;
import dev.burnplan.plan.Reflight;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plan that states anything but what its flight gives must fail {@code verify}. */
class EditedPlansTest {

    /** What only another search could recompute, and what the plan was made from. */
    private static final Pattern NOT_RECOMPUTED = Pattern.compile(String.join(
            "|",
            "/(format|mission|models|solver|primer|multipliers)(/.*)?",
            "/limits/\\d+/price_per.*",
            "/alternatives/\\d+/(arrival_speed_km_s|(start|end|flybys/\\d+/before)/(position|velocity).*)"));

    /** No measure of speed: only a flight that would never end takes this long. */
    private static final Duration HANG = Duration.ofMinutes(3);

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String HOHMANN =
            "{kind: transfer, epoch: 2027-03-01, from: {radius: 7000 km}, to: {radius: 9000 km}, burns: 2";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "geostationary",
                "rendezvous",
                "finite-burns",
                "tour",
                "low_thrust",
                "ascent",
                "segments",
                "problem"
            })
    void everyNumberAndDateOfAStoredPlanIsChecked(String kind) throws IOException {
        assertEquals(List.of(), unnoticedEdits(stored(kind)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{kind: rendezvous, center: sun, from: earth, to: mars, depart: [2026-10-01, 2026-12-01], flight_time: [200 d, 330 d],"
                        + " burns: 1, departure: {max_c3: 20 km2/s2, max_declination: 40 deg}, arrival: { max_speed: 5 km/s}}",
                "{kind: geostationary, epoch: 2027-03-01, from: {longitude: 10 deg E}, longitude: 20 deg E, arrive: [0, 2 d],"
                        + " burns: [{max: 30 m/s}, {time: [1 d, 3 d]}], burn_model: finite,"
                        + " limits: {gap: 1 h, burn: 40 m/s, total_dv: 50 m/s, max_radius: 43000 km},"
                        + " spacecraft: {mass: 2000 kg, dry_mass: 1500 kg, isp: 300 s, thrust: 20 N}}"
            })
    void everyNumberAndDateOfANewPlanIsChecked(String mission) throws IOException {
        assertEquals(List.of(), unnoticedEdits(planned(mission)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"geostationary", "rendezvous", "finite-burns", "tour", "low_thrust", "segments"})
    void aLimitIsCheckedThoughItsMarginIsEditedToMatch(String kind) throws IOException {
        assertLimitsAreChecked(stored(kind));
    }

    @Test
    void soIsEachLimitOfAnAscent() throws IOException {
        Mission mission = BURNPLAN.readMission(
                Path.of("missions/delta-iii-gto.json"),
                "limits={dynamic_pressure: 200 kPa, acceleration: 20 g, max_altitude: 900 km, liftoff_mass: 400 t}");
        assertLimitsAreChecked(JSON.readTree(BURNPLAN.toJson(BURNPLAN.plan(mission))));
    }

    private void assertLimitsAreChecked(JsonNode plan) throws IOException {
        assertEquals(List.of(), verify(plan).faults());
        assertFalse(plan.get("limits").isEmpty());
        for (int i = 0; i < plan.get("limits").size(); i++) {
            JsonNode limit = plan.get("limits").get(i);
            boolean isSet = !limit.get("default").asBoolean()
                    && !limit.get("side").asText().equals("fixed");
            for (String part : isSet ? List.of("value", "bound") : List.of("value")) {
                JsonNode edited = plan.deepCopy();
                ObjectNode row = (ObjectNode) edited.get("limits").get(i);
                limit.properties().forEach(field -> {
                    if (field.getKey().startsWith("margin")) {
                        row.remove(field.getKey());
                    } else if (field.getKey().startsWith(part)) {
                        row.set(
                                field.getKey(),
                                DoubleNode.valueOf(field.getValue().asDouble() * 1.01 + 1e4));
                    }
                });
                assertEquals(1, verify(edited).faults().size(), row::toString);
            }
        }
    }

    @Test
    void aLimitThatTheFlightCannotMeasureIsNoFault() throws IOException {
        JsonNode plan = stored("rendezvous");
        ((ObjectNode) plan.at("/limits/0")).put("key", "limits.of_a_later_version");
        assertEquals(List.of(), verify(plan).faults());
    }

    @Test
    void theCutoffLongitudeThatRelease1GaveAFiniteBurnStillPasses() throws IOException {
        JsonNode plan = planned(
                "{kind: geostationary, epoch: 2027-03-01, from: {longitude: 10 deg E}, longitude: 20 deg E,"
                        + " arrive: [0, 2 d], burns: 2, burn_model: finite, spacecraft: {mass: 2000 kg, isp: 300 s, thrust: 10 N}}");
        // The first burn lights in the old slot, and the last ends in the new one.
        assertEquals(10, plan.at("/segments/0/longitude_deg").asDouble(), 1e-5);
        assertEquals(20, plan.at("/segments/1/cutoff_longitude_deg").asDouble(), 1e-5);
        for (JsonNode burn : plan.get("segments")) {
            ((ObjectNode) burn).set("longitude_deg", burn.get("cutoff_longitude_deg"));
        }
        assertFalse(verify(plan).passes());
        plan.get("segments").forEach(burn -> ((ObjectNode) burn).remove("cutoff_longitude_deg"));
        assertEquals(List.of(), verify(plan).faults());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "}",
                ", dynamics: j2}",
                ", burn_model: finite, spacecraft: {mass: 500 kg, isp: 300 s, thrust: 2 kN}}"
            })
    void aFlightThatWouldNeverEndFails(String rest) throws IOException {
        JsonNode plan = planned(HOHMANN + rest);
        String lastBurn = plan.get("burns").isEmpty() ? "/segments/1" : "/burns/1";
        List<JsonNode> edits = new ArrayList<>();
        for (double x : new double[] {1e-3, 1, 100, 3000}) {
            edits.add(with(plan, "/start/position_km", JSON.valueToTree(List.of(x, 0, 0))));
        }
        edits.add(with(plan, "/start/velocity_km_s", JSON.valueToTree(List.of(0, 1e-6, 0))));
        edits.add(with(plan, lastBurn + "/t_s", DoubleNode.valueOf(1e8)));
        edits.add(with(plan, "/end/t_s", DoubleNode.valueOf(1e11)));
        for (JsonNode edited : edits) {
            assertFalse(assertTimeoutPreemptively(HANG, () -> verify(edited)).passes());
        }
        String report = assertTimeoutPreemptively(HANG, () -> BURNPLAN.export(write(edits.get(2)), ExportFormat.HTML));
        assertTrue(report.contains("Do not use"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1971-12-31T23:59:60.05Z",
                "2016-12-31T23:59:60.5Z",
                "1965-06-01T12:00:00.123456789Z",
                "MJD -1e7",
                "MJD 1e7",
                "JD 0",
                "JD 1730000"
            })
    void anUneditedPlanPassesAtAnyEpoch(String epoch) throws IOException {
        assertEquals(
                List.of(),
                verify(planned(HOHMANN.replace("2027-03-01", "'" + epoch + "'") + "}"))
                        .faults());
    }

    /** Edits one value at a time. Of the items of a list of objects, the first and the last stand for all. */
    private List<String> unnoticedEdits(JsonNode plan) throws IOException {
        assertEquals(List.of(), verify(plan).faults());
        List<String> leaves = new ArrayList<>();
        addLeaves(plan, "", leaves);
        assertTrue(leaves.size() > 2);
        List<String> unnoticed = new ArrayList<>();
        for (String leaf : leaves) {
            JsonNode value = plan.at(leaf);
            JsonNode changed = value.isNumber()
                    ? DoubleNode.valueOf(value.asDouble() + 0.01 * size(plan, leaf))
                    : TextNode.valueOf(
                            Instant.parse(value.asText()).plusMillis(1).toString());
            try {
                if (verify(with(plan, leaf, changed)).passes()) {
                    unnoticed.add(leaf);
                }
            } catch (InputException refusal) {
                assertTrue(refusal.getMessage().contains("plan.json"), refusal::getMessage);
            }
        }
        return unnoticed;
    }

    /** Returns the scale of a number: that of its vector if it is a part of one, and of the orbit if it is a miss. */
    private static double size(JsonNode plan, String leaf) {
        JsonNode owner = leaf.equals("/reflight/position_miss_km")
                ? plan.at("/end/position_km")
                : plan.at(JsonPointer.compile(leaf).head());
        double size = Math.max(1, Math.abs(plan.at(leaf).asDouble()));
        for (int i = 0; owner.isArray() && i < owner.size(); i++) {
            size = Math.max(size, Math.abs(owner.get(i).asDouble()));
        }
        return size;
    }

    private static void addLeaves(JsonNode node, String path, List<String> leaves) {
        if (NOT_RECOMPUTED.matcher(path).matches()) {
            return;
        }
        if (node.isNumber() || path.endsWith("/utc") || path.endsWith("/epoch")) {
            leaves.add(path);
        }
        node.properties().forEach(field -> addLeaves(field.getValue(), path + "/" + field.getKey(), leaves));
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            if (i == 0 || i == node.size() - 1 || node.get(i).isNumber() || path.equals("/limits")) {
                addLeaves(node.get(i), path + "/" + i, leaves);
            }
        }
    }

    private static JsonNode with(JsonNode plan, String leaf, JsonNode value) {
        JsonNode copy = plan.deepCopy();
        JsonPointer pointer = JsonPointer.compile(leaf);
        if (copy.at(pointer.head()) instanceof ArrayNode list) {
            list.set(pointer.last().getMatchingIndex(), value);
        } else {
            ((ObjectNode) copy.at(pointer.head())).set(pointer.last().getMatchingProperty(), value);
        }
        return copy;
    }

    private static JsonNode stored(String kind) throws IOException {
        return JSON.readTree(
                Path.of("src/test/resources/format-1", kind, "plan.json").toFile());
    }

    private static JsonNode planned(String mission) throws IOException {
        return JSON.readTree(BURNPLAN.toJson(Missions.plan(mission)));
    }

    private Reflight verify(JsonNode plan) throws IOException {
        return BURNPLAN.verify(write(plan));
    }

    private Path write(JsonNode plan) throws IOException {
        return Files.writeString(folder.resolve("plan.json"), plan.toString());
    }
}
