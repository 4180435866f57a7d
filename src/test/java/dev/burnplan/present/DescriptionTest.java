package dev.burnplan.present;

import static dev.burnplan.Missions.BURNPLAN;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.SearchStage;
import dev.burnplan.plan.SegmentsPlan;
import dev.burnplan.plan.SolverReport;
import dev.burnplan.plan.Verdict;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class DescriptionTest {

    private static final SegmentsPlan PLAN =
            (SegmentsPlan) BURNPLAN.plan(BURNPLAN.readMission(Path.of("missions/park-1975.json")));

    @Test
    void aReflightThatFailsOverrulesThePlansOwnStatus() {
        Description description = Description.of(PLAN, new Reflight(9, 0, List.of("misses")), BURNPLAN.environment());

        assertEquals(Verdict.OPTIMAL, PLAN.verdict());
        assertEquals(Verdict.Cause.REFLIGHT, description.verdict().cause());
        assertEquals("failed", description.facts(Description.STATUS).get(0).value());
    }

    @Test
    void theSearchAddsUpTheMethodsOfEachStage() {
        List<SearchStage> stages = List.of(
                new SearchStage("guesses", "lambert", 1200, 0),
                new SearchStage("solves", "sqp", 30, 2),
                new SearchStage("solves", "projection", 4, 1));

        assertEquals(
                "sqp (auto), 1,234 evaluations in 3 local solves: guesses 1,200, solves 34",
                search(new SolverReport("auto", "sqp", 1234, 3, stages, 1, false, null, List.of())));
    }

    @Test
    void aStoredPlanMayNameNeitherMethodNorStages() {
        assertEquals(
                "auto, 8 evaluations in 1 local solve",
                search(new SolverReport("auto", null, 8, 1, List.of(), 1, false, null, List.of())));
    }

    private static String search(SolverReport solver) {
        SegmentsPlan plan =
                new SegmentsPlan(PLAN.mission(), PLAN.verdict(), PLAN.legs(), PLAN.limits(), solver, List.of());
        return Description.of(plan, BURNPLAN.environment())
                .facts("Search")
                .get(0)
                .text();
    }
}
