package dev.burnplan.design.tour.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.burnplan.design.tour.BodySequence;
import dev.burnplan.mission.Window;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the model of a tour to the values of ESA's own code for its GTOP problems, and the search to their records. */
class GtopTest {

    private static final ObjectMapper JSON = new ObjectMapper();

    /** ESA's Lambert solver rounds to single precision, so its values are given both with that and without. */
    @ParameterizedTest
    @EnumSource(Gtop.class)
    void givesEsasValues(Gtop problem) throws IOException {
        List<JsonNode> points = new ArrayList<>(List.of(published(problem).get("best")));
        published(problem).get("random").forEach(points::add);
        assertEquals(6, points.size());
        for (JsonNode point : points) {
            double value = problem.objective(JSON.treeToValue(point.get("x"), double[].class));
            assertEquals(1, value / point.get("objective_double").asDouble(), 1e-6);
            assertEquals(1, value / point.get("objective").asDouble(), 1e-4);
        }
    }

    @ParameterizedTest
    @EnumSource(Gtop.class)
    void searchesThePublishedWindows(Gtop problem) throws IOException {
        JsonNode published = published(problem);
        BodySequence sequence = problem.sequence();
        int first = problem == Gtop.CASSINI1 ? 1 : 4;
        assertEquals(published.get("published_best").asDouble(), problem.record());
        assertEquals(days(published, 0), sequence.schedule().depart());
        for (int k = 0; k < sequence.legs().size(); k++) {
            assertEquals(days(published, first + k), sequence.legs().get(k).duration());
        }
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource(Gtop.class)
    void reachesTheRecordAndDoesNotPassIt(Gtop problem) {
        GtopBenchmark.Run run = GtopBenchmark.run(problem, 2, 2, 600);
        assertTrue(run.succeeds(), run::toString);
        assertTrue(run.best() > problem.record() - 1e-3, "a value under the record would be a fault of the model");
    }

    private static Window days(JsonNode published, int index) {
        return new Window(
                published.get("lower").get(index).asDouble() * GtopBody.DAY,
                published.get("upper").get(index).asDouble() * GtopBody.DAY);
    }

    private static JsonNode published(Gtop problem) throws IOException {
        return JSON.readTree(Path.of("src/test/resources/gtop/vectors.json").toFile())
                .get("problems")
                .get(problem.key());
    }
}
