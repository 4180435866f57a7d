package dev.burnplan.planner;

import static dev.burnplan.Missions.BURNPLAN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.optim.SearchOptions;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.SearchStage;
import dev.burnplan.plan.Verdict.Status;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tours, low thrust, ascents and segments do little more work once they are told to stop. */
class StoppedSearchTest {

    @ParameterizedTest
    @CsvSource({
        "cassini,       solver=dfp-penalty, 0,   true,  2500",
        "cassini,       solver=dfp-penalty, 400, true,  5000",
        "orbit-raising, segments=600,       0,   false, 0",
        "orbit-raising, segments=600,       30,  false, 60",
        "stage-sizing,  steering.pieces=12, 0,   false, 0",
        "stage-sizing,  steering.pieces=12, 3,   false, 21",
        "park-1975,     solver=dfp-penalty, 2,   false, 10"
    })
    void stopsAfterACountOfPolls(String name, String setting, int polls, boolean hasPlan, int mostEvaluations) {
        AtomicInteger asked = new AtomicInteger();
        Plan plan = BURNPLAN.plan(
                BURNPLAN.readMission(Path.of("missions", name + ".json"), setting),
                new SearchOptions(1, 1, () -> asked.incrementAndGet() > polls));
        assertTrue(plan.solver().cutShort());
        assertNotEquals(Status.FAILED, plan.verdict().status());
        // A tour's date grid counts single Lambert arcs, hundreds between two polls.
        long evaluations = plan.solver().stages().stream()
                .filter(stage -> !stage.method().equals("dynamic-programming"))
                .mapToLong(SearchStage::evaluations)
                .sum();
        assertTrue(evaluations <= mostEvaluations, plan.solver().stages()::toString);
        if (hasPlan) {
            assertTrue(plan.verdict().isUsable(), plan.verdict()::toString);
            assertEquals("projection", plan.solver().method());
        }
    }
}
