package dev.burnplan.verify;

import static dev.burnplan.Missions.BURNPLAN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.cli.Cli;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.Reflight;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The plans in {@code degenerate-burns} were written by release 1.0.0, and cannot be made again. */
class DegenerateBurnsTest {

    private static final Path STORED = Path.of("src/test/resources/degenerate-burns");

    @ParameterizedTest
    @CsvSource({
        "inside-sphere.json, burn 2 is .* from earth.*sphere of influence.*",
        "twice-at-once.json, burns 1 to 2 .* 1099.4.* limits.burn .*",
        "brief-firing.json,  burn 1 fires for .*"
    })
    void aStoredPlanPassesWithItsReasonAsAWarning(String file, String reason) {
        Reflight flown = BURNPLAN.verify(STORED.resolve(file));
        assertEquals(List.of(), flown.faults());
        assertEquals(1, flown.warnings().size(), flown.warnings()::toString);
        assertTrue(flown.warnings().get(0).matches(reason), flown.warnings()::toString);
    }

    @Test
    void verifyExportAndTheReportShowTheWarning() {
        Path file = STORED.resolve("twice-at-once.json");
        String warning = BURNPLAN.verify(file).warnings().get(0);
        Cli report = Cli.run("export", file, "--format", "html");
        for (Cli run : List.of(Cli.run("verify", file), Cli.run("export", file, "--format", "opm"), report)) {
            assertEquals(0, run.exit(), run.err());
            assertTrue(run.err().contains(warning), run.err());
        }
        assertTrue(report.out().contains(warning));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mars-c3-limit-evaded.json", "twice-at-once.yaml"})
    void aNewPlanOfTheSameMissionDrawsNone(String mission) {
        Plan plan = BURNPLAN.plan(BURNPLAN.readMission(Path.of("src/test/resources/faults", mission)));
        Reflight flown = BURNPLAN.verify(plan);
        assertEquals(List.of(), flown.faults());
        assertEquals(List.of(), flown.warnings());
    }
}
