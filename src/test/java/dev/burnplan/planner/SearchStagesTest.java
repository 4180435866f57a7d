package dev.burnplan.planner;

import static dev.burnplan.Missions.BURNPLAN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.Missions;
import dev.burnplan.mission.Mission;
import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.SearchStage;
import dev.burnplan.plan.SolverReport;
import dev.burnplan.plan.Verdict.Cause;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plan lists every method that had a part in it, with counts that do not depend on the threads. */
class SearchStagesTest {

    @ParameterizedTest
    @CsvSource({
        "mars-2026,          sampling projection",
        "leo-to-geo,         sampling basin-hopping projection",
        "orbit-raising,      feedback-law augmented-lagrangian projection",
        "delta-iii-gto,      grid-search projection",
        "park-1975,          projection",
        "three-stage-rocket, sqp"
    })
    void theStagesAddUpOnAnyNumberOfThreads(String name, String methods) {
        Mission mission = BURNPLAN.readMission(Path.of("missions", name + ".json"));
        SolverReport report =
                BURNPLAN.plan(mission, new SearchOptions(1, 1, Monitor.NONE)).solver();
        List<SearchStage> stages = report.stages();
        assertEquals(
                List.of(methods.split(" ", -1)),
                stages.stream().map(SearchStage::method).toList());
        assertEquals(
                report.evaluations(),
                stages.stream().mapToLong(SearchStage::evaluations).sum());
        assertEquals(
                report.starts(), stages.stream().mapToInt(SearchStage::starts).sum());
        assertEquals(methods.substring(methods.lastIndexOf(' ') + 1), report.method());
        assertEquals(
                stages,
                BURNPLAN.plan(mission, new SearchOptions(1, 2, Monitor.NONE))
                        .solver()
                        .stages());
    }

    @Test
    void theLimitsAreRelaxedOnlyIfTheSearchHasNotBeenStopped() {
        Mission mission = Missions.read(
                "{kind: transfer, from: {altitude: 400 km}, to: {altitude: 4000 km}, burns: 2, limits: {total_dv: 100 m/s}}");
        Plan whole = BURNPLAN.plan(mission);
        Plan stopped = BURNPLAN.plan(mission, new SearchOptions(1, 1, () -> true));
        assertEquals(Cause.LIMIT, whole.verdict().cause());
        assertEquals(Cause.TIME_LIMIT, stopped.verdict().cause());
        assertTrue(relaxes(whole));
        assertFalse(relaxes(stopped));
    }

    private static boolean relaxes(Plan plan) {
        return plan.solver().stages().stream().anyMatch(stage -> stage.name().equals("relaxed limits"));
    }
}
