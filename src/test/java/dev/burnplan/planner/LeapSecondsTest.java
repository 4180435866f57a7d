package dev.burnplan.planner;

import static dev.burnplan.Missions.BURNPLAN;
import static dev.burnplan.Missions.optimal;
import static dev.burnplan.Missions.plan;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.burnplan.plan.ImpulsivePlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Earth turns steadily through a leap second, so a move between slots costs what it does on any other day. */
class LeapSecondsTest {

    private static final Path MOVE = Path.of("src/test/resources/faults/leap-second.json");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2016-12-31",
                "2016-12-30T00:53:58Z",
                "2016-12-31T23:59:60.5Z",
                "2017-01-01",
                "2015-06-30T12:00:00Z",
                "1971-12-31T12:00:00Z"
            })
    void aMoveCostsTheSameAtALeapSecond(String epoch, @TempDir Path folder) throws IOException {
        ImpulsivePlan plan = optimal(plan(MOVE, "epoch=" + epoch));
        assertEquals(plan(MOVE, "epoch=2016-12-20").objective(), plan.objective(), 1e-3);
        assertEquals(28.86, plan.objective(), 0.005);
        Path file = Files.writeString(folder.resolve("plan.json"), BURNPLAN.toJson(plan));
        assertEquals(List.of(), BURNPLAN.verify(file).faults());
    }

    @Test
    void andSoItDoesUnderPerturbations() {
        assertEquals(
                optimal(plan(MOVE, "dynamics=j2", "epoch=2016-12-20")).objective(),
                optimal(plan(MOVE, "dynamics=j2")).objective(),
                2e-3);
    }

    /** Release 1.0.0 wrote this plan, in which the slot steps back by 3 km. */
    @Test
    void aStoredPlanOverALeapSecondStillPasses() {
        assertEquals(
                List.of(),
                BURNPLAN.verify(Path.of("src/test/resources/faults/leap-second-plan.json"))
                        .faults());
    }
}
