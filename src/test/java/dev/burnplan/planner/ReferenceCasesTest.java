package dev.burnplan.planner;

import static dev.burnplan.Missions.optimal;
import static dev.burnplan.Missions.plan;
import static dev.burnplan.Missions.reference;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.Verdict;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Missions whose best known cost, and the source of that figure, stand in {@code cases/expected.json}. */
class ReferenceCasesTest {

    static Stream<Arguments> cases() throws IOException {
        return new ObjectMapper()
                .readTree(reference("expected").toFile()).properties().stream()
                        .map(entry -> Arguments.of(entry.getKey(), entry.getValue()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void isNoWorseThanTheBestKnown(String name, JsonNode expected) {
        ImpulsivePlan plan = plan(reference(name));
        if (expected.has("infeasible")) {
            assertEquals(Verdict.Status.INFEASIBLE, plan.verdict().status());
            return;
        }
        double unit = plan.mission().minimize() == ImpulsiveMission.Objective.DV ? 1000 : 1;
        double ratio =
                optimal(plan).objective() / unit / expected.get("objective").asDouble();
        double tolerance = expected.path("tolerance").asDouble(1e-4);
        assertTrue(ratio <= 1 + tolerance, "costs " + ratio + " times the best known");
        if (expected.get("source").asText().startsWith("closed form")) {
            assertEquals(1, ratio, 1e-6);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"projection", "easy-r", "dfp-penalty", "transform"})
    void everySolverFindsEncke(String solver) {
        ImpulsivePlan plan = optimal(plan(reference("seed-encke"), "solver=" + solver));
        assertEquals(solver, plan.solver().name());
        assertEquals(16898.0957, plan.objective(), 0.01);
    }

    /** Engersbach and Gruver, example 6, from their own start. They print 9.87 and 7.05 km/s, to 0.02 of our optimum. */
    @Test
    void projectionSolvesEnckeFromThePapersGuess() {
        ImpulsivePlan plan = optimal(plan(
                reference("seed-encke"),
                "solver=projection",
                "guess=[{time: 0 d, dv: [-5.9 km/s, -5.9 km/s, 0]}, {time: 100 d, dv: [-11 km/s, -13 km/s, 4 km/s]}]"));
        assertEquals(1, plan.solver().starts());
        assertEquals(9870, plan.trajectory().burns().get(0).cost(), 20);
        assertEquals(7050, plan.trajectory().burns().get(1).cost(), 20);
    }
}
