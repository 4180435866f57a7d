package dev.burnplan.planner;

import static dev.burnplan.Missions.BURNPLAN;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.burnplan.Missions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Regression values, which are burnplan's own: a change of structure must leave statuses, objectives and prices alone. */
@Tag("long")
class PinnedResultsTest {

    /** An objective is quadratic at its optimum, and so is known far more closely than the multipliers. */
    private static final double OBJECTIVE = 1e-7;

    private static final double PRICE = 1e-4;

    private static final ObjectMapper JSON = new ObjectMapper();

    static Stream<Arguments> missions() throws IOException {
        return JSON.readTree(Path.of("src/test/resources/pinned.json").toFile()).properties().stream()
                .map(entry -> Arguments.of(Path.of(entry.getKey()), entry.getValue()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("missions")
    void isUnchanged(Path mission, JsonNode pinned) throws IOException {
        JsonNode plan = JSON.readTree(BURNPLAN.toJson(Missions.plan(BURNPLAN.readMission(mission))));
        assertEquals(pinned.get("status"), plan.get("status"));
        if (pinned.has("objective")) {
            assertEquals(
                    1,
                    plan.get("objective").asDouble() / pinned.get("objective").asDouble(),
                    OBJECTIVE);
            Map<String, Double> prices = prices(plan);
            assertEquals(pinned.get("prices").size(), prices.size(), prices::toString);
            prices.forEach((limit, price) ->
                    assertEquals(1, price / pinned.get("prices").path(limit).asDouble(), PRICE, limit));
        }
    }

    private static Map<String, Double> prices(JsonNode plan) {
        Map<String, Double> prices = new TreeMap<>();
        for (JsonNode limit : plan.path("limits")) {
            limit.properties().stream()
                    .filter(entry -> entry.getKey().startsWith("price")
                            && entry.getValue().asDouble() != 0)
                    .forEach(entry -> prices.put(
                            limit.get("key").asText() + " " + limit.get("side").asText(),
                            entry.getValue().asDouble()));
        }
        return prices;
    }
}
