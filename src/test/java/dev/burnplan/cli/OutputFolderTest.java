package dev.burnplan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code run --out} replaces both the plan and its report, or neither. */
class OutputFolderTest {

    @TempDir
    Path folder;

    @Test
    void aReportThatCannotBeWrittenLeavesTheOldPlan() throws IOException {
        Files.writeString(folder.resolve("plan.json"), "old");
        Files.writeString(folder.resolve("report.html"), "old");
        // A folder in the place of the report's draft stops it where a full disk would.
        Path obstacle = folder.resolve(".report.html." + ProcessHandle.current().pid() + ".part");
        Files.createDirectory(obstacle);
        assertEquals(2, run());
        assertEquals(List.of("old", "old"), texts());

        Files.deleteIfExists(obstacle);
        assertEquals(0, run());
        texts().forEach(text -> assertNotEquals("old", text));
    }

    @Test
    void norDoesItLeaveANewPlanAlone() throws IOException {
        Files.createDirectory(folder.resolve("report.html"));
        assertEquals(2, run());
        assertEquals(List.of("report.html"), names());
    }

    private int run() {
        return Cli.run("run", "missions/leo-to-geo.json", "--out", folder).exit();
    }

    private List<String> texts() throws IOException {
        assertEquals(List.of("plan.json", "report.html"), names());
        return List.of(Files.readString(folder.resolve("plan.json")), Files.readString(folder.resolve("report.html")));
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
