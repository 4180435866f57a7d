package dev.burnplan.cli;

import static dev.burnplan.Missions.BURNPLAN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.export.ExportFormat;
import dev.burnplan.format.parts.Kind;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.Mission;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Java 17 cannot check that a table lists every case of a sealed type, so this takes each kind through every layer. */
class KindsTest {

    /** The kinds with no path about a body. Any other must have an ephemeris. */
    private static final Set<Kind> PATHLESS = EnumSet.of(Kind.SEGMENTS, Kind.PROBLEM);

    @TempDir
    Path folder;

    @Test
    void everyModelIsReadFromSomeKindOfFile() throws IOException {
        Set<Class<?>> read = new HashSet<>();
        for (Kind kind : Kind.values()) {
            read.add(BURNPLAN.readMission(newMission(kind)).getClass());
        }
        assertEquals(records(Mission.class).collect(Collectors.toSet()), read);
        assertEquals(read.size(), records(Plan.class).count(), "each model has one record of its plans");
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void everyNewMissionIsSolvedShownReadBackAndExported(Kind kind) throws IOException {
        Path mission = newMission(kind);
        assertEquals("", succeed("check", mission).err());

        String summary = succeed("run", mission, "--out", folder).out();
        assertTrue(summary.matches("(?s).*\\nStatus +optimal[ \\n].*"), summary);

        Path plan = folder.resolve("plan.json");
        assertEquals(Verdict.OPTIMAL, BURNPLAN.readPlan(plan).verdict());
        assertTrue(BURNPLAN.export(plan, ExportFormat.HTML).contains("Planned by burnplan"));
        if (PATHLESS.contains(kind)) {
            assertThrows(InputException.class, () -> BURNPLAN.export(plan, ExportFormat.OEM));
        } else {
            assertTrue(BURNPLAN.export(plan, ExportFormat.OEM).startsWith("CCSDS_OEM_VERS"));
        }
    }

    private Path newMission(Kind kind) throws IOException {
        return Files.writeString(
                folder.resolve("new.json"), succeed("new", kind.key()).out());
    }

    private static Cli succeed(Object... arguments) {
        Cli run = Cli.run(arguments);
        assertEquals(0, run.exit(), run.err());
        return run;
    }

    private static Stream<Class<?>> records(Class<?> type) {
        return type.isSealed() ? Stream.of(type.getPermittedSubclasses()).flatMap(KindsTest::records) : Stream.of(type);
    }
}
